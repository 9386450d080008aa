#include "caseless.h"

#include <algorithm>

namespace icu_strings {
namespace {

// A call to ICU costs as much as this many code points inside one, so marks that lie closer
// together share a call.
constexpr size_t kSpanGap = 24;

// Below this many units, the scalar loop is done before a vector kernel has learnt its rules.
constexpr size_t kShortestVectorText = 80;

size_t previousCodePoint(Text text, size_t index) { return codePointStart(text, index - 1); }

// The start of the `count`-th last code point of `text` that joins nothing, or 0.
size_t backOverCharacters(KeyTable& table, Text text, size_t count) {
  size_t index = text.size();
  while (index > 0 && count > 0) {
    index = previousCodePoint(text, index);
    if (!table.characterAt(text, index).joins()) --count;
  }
  return index;
}

// An index of `text` at or before the character that gave unit `keyIndex` of its key. It is exact
// unless a joining code point comes first.
size_t sourceIndex(KeyTable& table, Text text, size_t keyIndex) {
  const char16_t* keys = table.bmp().keys().entry(0);
  size_t index = 0;
  while (true) {
    for (; keyIndex > 0 && keys[text[index]] != kIrregular; --keyIndex) ++index;
    keyIndex += index - codePointStart(text, index);
    index = codePointStart(text, index);
    const Character character = table.characterAt(text, index);
    if (character.joins()) return backOverCharacters(table, text.substr(0, index), 1);
    if (character.key().size() > keyIndex || index + character.length == text.size()) return index;
    keyIndex -= character.key().size();
    index += character.length;
  }
}

}  // namespace

const Kernel& Caseless::kernelFor(Text text) const {
  return text.size() < kShortestVectorText ? kScalarKernel : *kernel_;
}

KeyTable& Caseless::tableFor(Mode mode) {
  std::unique_ptr<KeyTable>& table = tables_[mode.bits()];
  if (!table) table = std::make_unique<KeyTable>(KeyDefinition(*icu_, mode));
  return *table;
}

std::optional<Text> Caseless::key(Text text, Mode mode) {
  if (appendKey(tableFor(mode), text) < text.size()) return std::nullopt;
  return key_.text();
}

// Fills `key_`. Returns the units read, which are fewer than all only before an overlong run.
size_t Caseless::appendKey(KeyTable& table, Text text) {
  key_.setSize(0);
  size_t index = kernelFor(text).fold(table, text, key_);
  while (index < text.size()) {
    const size_t end = appendJoined(table, text, index);
    if (end == Text::npos) return index;
    index = end + kernel_->fold(table, text.substr(end), key_);
  }
  return index;
}

// Has ICU normalise the span that starts with the character that `text[index]` joins. Returns the
// end of the span, or npos if it holds an overlong run.
size_t Caseless::appendJoined(KeyTable& table, Text text, size_t index) {
  const size_t start = index == 0 ? 0 : previousCodePoint(text, index);
  if (start < index) key_.setSize(key_.size() - table.characterAt(text, start).key().size());

  size_t end = start;
  size_t run = 0;
  size_t firstUnstable = text.size();
  for (size_t at = start; at < text.size() && at - end < kSpanGap;) {
    const Character character = table.characterAt(text, at);
    const bool stable = character.irregular != nullptr
                            ? character.irregular->stable
                            : character.key().back() == text[at + character.length - 1];
    if (!stable) firstUnstable = std::min(firstUnstable, at);
    at += character.length;
    run = character.joins() ? run + 1 : 0;
    if (run > kLongestJoiningRun) return Text::npos;
    if (run > 0) end = at;
  }

  // Scripts that write vowels as marks are mostly their own key, which a quick check can show.
  const Text span = text.substr(start, end - start);
  if (firstUnstable >= end && table.definition().isComposed(span)) {
    key_.append(span);
  } else {
    key_.append(table.definition().key(span));
  }
  return end;
}

Offsets Caseless::equalPrefix(Text a, Text b, Mode mode) {
  const Offsets at = kernelFor(a).equalPrefix(tableFor(mode), a, b);
  // A lead may have its trail in the next chunk, or in one of the two texts only.
  return at.a > 0 && isLead(a[at.a - 1]) ? Offsets{at.a - 1, at.b - 1} : at;
}

Caseless::Candidate Caseless::findCandidate(Text text, Text prefix, Mode mode) {
  KeyTable& table = tableFor(mode);
  const size_t read = appendKey(table, text);
  // The last character may be cut short, and each one before it gives at least one unit of key.
  const size_t unsure = backOverCharacters(table, text.substr(0, read), prefix.size() + 1);
  const size_t hit = kernel_->find(key_.text(), prefix);
  if (hit == Text::npos) return {unsure, read < text.size()};

  const bool aligned = !mode.normalizes() && key_.size() == text.size();
  const size_t index = aligned ? codePointStart(text, hit) : sourceIndex(table, text, hit);
  return {std::min(index, unsure), true};
}

}  // namespace icu_strings
