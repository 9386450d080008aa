#include "caseless/folder.h"

namespace icu_strings {
namespace {

// Below this many units, the scalar loop is done before a vector kernel has learnt its rules.
constexpr size_t kShortestVectorText = 80;

// Marks share a call to ICU if they lie within this many units of the first. A longer span would
// spread the cost of the call further, but put more text through ICU for one unnormalised mark.
constexpr size_t kSpanLength = 64;

}  // namespace

const Kernel& Folder::kernelFor(Text text) const {
  return text.size() < kShortestVectorText ? kScalarKernel : *kernel_;
}

size_t Folder::fold(Text text, Buffer& key) {
  key.setSize(0);
  size_t index = kernelFor(text).fold(table_, text, key);
  while (index < text.size()) {
    const size_t end = appendJoined(text, index, key);
    if (end == Text::npos) return index;
    index = end + kernelFor(text).fold(table_, text.substr(end), key);
  }
  return index;
}

// Has ICU normalise a span that starts with the character that `text[index]` joins. Returns the
// end of the span, or npos if it holds an overlong run.
size_t Folder::appendJoined(Text text, size_t index, Buffer& key) {
  const size_t start = index == 0 ? 0 : previousCodePoint(text, index);
  if (start < index) key.setSize(key.size() - table_.characterAt(text, start).key().size());

  size_t end = start;
  size_t run = 0;
  size_t changesSoFar = 0;
  size_t changes = 0;
  for (size_t at = start; at < text.size() && (run > 0 || at - start < kSpanLength);) {
    const Character character = table_.characterAt(text, at);
    at += character.length();
    changesSoFar |= character.changes() ? 1 : 0;
    // Marks come and go too often to branch on.
    const size_t joins = character.joins() ? 1 : 0;
    run = (run + 1) * joins;
    end += (at - end) * joins;
    changes |= changesSoFar & joins;
    if (run > kLongestJoiningRun) return Text::npos;
  }

  // Scripts that write vowels as marks are mostly their own key, which a quick check can show.
  const Text span = text.substr(start, end - start);
  if (changes == 0 && table_.definition().isComposed(span)) {
    key.append(span);
  } else {
    key.append(table_.definition().key(span));
  }
  return end;
}

Offsets Folder::equalPrefix(Text a, Text b) {
  const Offsets at = kernelFor(a).equalPrefix(table_, a, b);
  // A lead may have its trail in the next chunk, or in one of the two texts only.
  return at.a > 0 && isLead(a[at.a - 1]) ? Offsets{at.a - 1, at.b - 1} : at;
}

}  // namespace icu_strings
