#include "kernels/scalar.h"

#include <algorithm>
#include <cstring>

namespace icu_strings {
namespace scalar {
namespace {

// Units looked up between two branches, since which of them change is too random to predict.
constexpr size_t kGroup = 8;

// Reads the key of a text one unit at a time.
class KeyReader {
 public:
  KeyReader(KeyTable& table, Text text, size_t index) : table_(&table), text_(text), end_(index) {}

  // Returns false at the end of the text.
  bool next(char16_t& unit) {
    if (isBetweenCodePoints()) {
      if (end_ == text_.size()) return false;
      entry_ = table_->entryAt(text_, end_);
      // Under normalisation, what follows an irregular code point can change its key.
      if (!entry_.isRegular() && table_->normalizes()) return false;
      end_ += entry_.length();
      unread_ = entry_.key().size();
    }
    const Text key = entry_.key();
    unit = key[key.size() - unread_--];
    return true;
  }

  [[nodiscard]] bool isBetweenCodePoints() const { return unread_ == 0; }
  [[nodiscard]] size_t end() const { return end_; }

 private:
  KeyTable* table_;
  Text text_;
  size_t end_;
  Entry entry_;
  size_t unread_ = 0;
};

size_t foldRegular(KeyTable& table, Text text, char16_t* out) {
  const char16_t* keys = table.bmp().keys().entry(0);
  const size_t size = text.size();
  size_t index = 0;
  for (; index + kGroup <= size; index += kGroup) {
    // Adding one carries into bit 16 for kIrregular alone.
    uint32_t carries = 0;
    for (size_t lane = index; lane < index + kGroup; ++lane) {
      const char16_t key = keys[text[lane]];
      out[lane] = key;
      carries |= key + 1U;
    }
    if (carries > kIrregular) break;
  }
  for (; index < size; ++index) {
    char16_t key = keys[text[index]];
    if (key == kIrregular) {
      if (splitsPair(text, index)) {
        key = table.supplementary(text[index - 1]).keys()[text[index]];
      } else if (table.stablePairs().has(&text[index])) {
        key = text[index];
      }
      if (key == kIrregular) break;
    }
    out[index] = key;
  }
  return index;
}

size_t skipRegular(const char16_t* keys, const char16_t* a, const char16_t* b, size_t size) {
  size_t index = 0;
  for (; index + kGroup <= size; index += kGroup) {
    uint32_t differences = 0;
    uint32_t carries = 0;
    for (size_t lane = index; lane < index + kGroup; ++lane) {
      const uint32_t key = keys[a[lane]];
      differences |= key ^ keys[b[lane]];
      carries |= key + 1;
    }
    if (differences != 0 || carries > kIrregular) break;
  }
  while (index < size && (a[index] == b[index] ||
                          (keys[a[index]] == keys[b[index]] && keys[a[index]] != kIrregular))) {
    ++index;
  }
  return index;
}

// The usual irregular piece: one unit of `a` that expands to the keys of regular units of `b`.
bool skipExpansion(const Plane& bmp, Text a, size_t& atA, Text b, size_t& atB) {
  const char16_t unit = a[atA];
  if (bmp.keys()[unit] != kIrregular) return false;
  const Text key = bmp.irregularKey(unit);
  if (key.size() < 2 || key.size() > b.size() - atB) return false;
  for (size_t index = 0; index < key.size(); ++index) {
    if (bmp.keys()[b[atB + index]] != key[index]) return false;
  }
  atA += 1;
  atB += key.size();
  return true;
}

// Takes back the key of the character that the code point at `index` joins, and appends the key of
// the whole. Returns its end.
size_t foldCharacter(KeyTable& table, Text text, size_t index, KeyBuffer& key) {
  size_t start = index;
  while (start > 0) {
    start = previousCodePoint(text, start);
    const Entry entry = table.entryAt(text, start);
    key.setSize(key.size() - entry.key().size());
    if (entry.joining() == Joining::kNone) break;
  }
  const size_t end = table.characterEnd(text, index);
  key.append(table.keyOfCharacter(text.substr(start, end - start)));
  return end;
}

// Folds a run of short expansions, as Korean is under the search key, with the single regular units
// between them. Copying a fixed length saves a branch that cannot be predicted.
size_t foldExpansions(const Plane& bmp, Text text, size_t index, KeyBuffer& key) {
  const auto expands = [&](size_t at) {
    return at < text.size() && bmp.irregularKey(text[at]).size() - 2 <= Plane::kPadding - 2 &&
           bmp.joining(text[at]) == Joining::kNone && !isTrail(text[at]);
  };
  while (expands(index)) {
    const Text expansion = bmp.irregularKey(text[index++]);
    key.reserve(key.size() + Plane::kPadding + 1);
    std::memcpy(key.data() + key.size(), expansion.data(), Plane::kPadding * sizeof(char16_t));
    key.setSize(key.size() + expansion.size());
    key.align(index);
    if (expands(index + 1) && bmp.keys()[text[index]] != kIrregular) {
      key.append(Text(bmp.keys().entry(text[index++]), 1));
    }
  }
  return index;
}

void fold(KeyTable& table, Text text, KeyBuffer& key) { foldFrom(table, text, 0, key); }

void collapseSpaces(Text text, KeyBuffer& key) {
  key.reserve(text.size());
  for (size_t index = 0; index < text.size(); ++index) {
    if (text[index] == u' ' && index > 0 && text[index - 1] == u' ') {
      key.align(index + 1);
    } else {
      key.data()[key.size()] = text[index];
      key.setSize(key.size() + 1);
    }
  }
}

Offsets equalPrefix(KeyTable& table, Text a, Text b) {
  return equalPrefixFrom(table, a, b, {0, 0});
}

size_t decode(Bytes bytes, Buffer& text) {
  text.reserve(bytes.size);
  return decodeFrom(bytes, 0, text.data(), text);
}

size_t utf8Length(Text text) {
  size_t length = text.size();
  for (const char16_t unit : text) {
    length += static_cast<size_t>(unit >= 0x80);
    length += static_cast<size_t>(unit >= 0x800 && !isLead(unit) && !isTrail(unit));
  }
  return length;
}

size_t skipAllBytes(Bytes bytes, const ByteFilter& filter) {
  return skipBytes(bytes, 0, bytes.size, filter);
}

size_t probe(Text starts, const Probes& probes) {
  const auto passes = [&](size_t index) {
    return std::all_of(probes.begin(), probes.end(),
                       [&](const Probe& each) { return each.passes(&starts[index]); });
  };
  size_t index = 0;
  while (index < starts.size() && !passes(index)) ++index;
  return index;
}

}  // namespace

size_t foldIrregular(KeyTable& table, Text text, size_t index, KeyBuffer& key) {
  if (splitsPair(text, index)) {
    --index;
    key.setSize(key.size() - 1);
  }
  // Where one such code point follows another, going back to the caller's loop would be a waste.
  do {
    const Entry entry = table.entryAt(text, index);
    if (!mayChange(entry.joining()) ||
        (entry.joining() == Joining::kMovable && index > 0 && table.learnPair(text, index))) {
      key.append(entry.key());
      index += entry.length();
    } else {
      index = foldCharacter(table, text, index, key);
    }
    key.align(index);
    index = foldExpansions(table.bmp(), text, index, key);
  } while (index < text.size() && table.bmp().keys()[text[index]] == kIrregular);
  key.reserve(key.size() + text.size() - index);
  return index;
}

void foldFrom(KeyTable& table, Text text, size_t index, KeyBuffer& key) {
  key.reserve(key.size() + text.size() - index);
  while (index < text.size()) {
    const size_t count = foldRegular(table, text.substr(index), key.data() + key.size());
    index += count;
    key.setSize(key.size() + count);
    if (index < text.size()) index = foldIrregular(table, text, index, key);
  }
}

bool skipEqualPieces(KeyTable& table, Text a, Text b, Offsets& at) {
  if (!table.normalizes() && (skipExpansion(table.bmp(), a, at.a, b, at.b) ||
                              skipExpansion(table.bmp(), b, at.b, a, at.a))) {
    return true;
  }
  if (splitsPair(a, at.a) || splitsPair(b, at.b)) at = {at.a - 1, at.b - 1};
  KeyReader readerA(table, a, at.a);
  KeyReader readerB(table, b, at.b);
  do {
    char16_t unitA = 0;
    char16_t unitB = 0;
    if (!readerA.next(unitA) || !readerB.next(unitB) || unitA != unitB) return false;
  } while (!readerA.isBetweenCodePoints() || !readerB.isBetweenCodePoints());
  at = {readerA.end(), readerB.end()};
  return true;
}

Offsets equalPrefixFrom(KeyTable& table, Text a, Text b, Offsets at) {
  const char16_t* keys = table.bmp().keys().entry(0);
  do {
    const size_t size = std::min(a.size() - at.a, b.size() - at.b);
    const size_t count = skipRegular(keys, a.data() + at.a, b.data() + at.b, size);
    at = {at.a + count, at.b + count};
    if (count == size) break;
  } while (skipEqualPieces(table, a, b, at));
  return at;
}

}  // namespace scalar

const Kernel kScalarKernel{
    "scalar",      scalar::fold,   scalar::collapseSpaces, scalar::equalPrefix,
    scalar::probe, scalar::decode, scalar::utf8Length,     scalar::skipAllBytes};

}  // namespace icu_strings
