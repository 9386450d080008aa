#include "caseless/finder.h"

#include <algorithm>

namespace icu_strings {
namespace {

// Folding this many units costs about as much as looking into one false hit.
constexpr size_t kUnitsPerFalseHit = 128;
constexpr size_t kFreeFalseHits = 4;

// Anchors need the whole table, which takes milliseconds. A short run does better without.
constexpr size_t kUnitsBeforeAnchors = size_t{1} << 20U;

// Tests the first, middle and last unit of `needle`, which are the least likely to go together.
template <typename Ignored>
Probes probesOf(Text needle, Ignored ignored) {
  const auto at = [&](size_t offset) {
    return Probe{offset, needle[offset], ignored(needle[offset])};
  };
  return {at(0), at(needle.size() / 2), at(needle.size() - 1)};
}

// Calls `accept` with each position of `text` that passes the probes, until it returns true.
template <typename Accept>
size_t firstAccepted(const Kernel& kernel, Text text, const Probes& probes, Accept accept) {
  const Text starts = text.substr(0, text.size() - std::min(text.size(), probes.back().offset));
  for (size_t index = 0; index < starts.size(); ++index) {
    index += kernel.probe(starts.substr(index), probes);
    if (index < starts.size() && accept(index)) return index;
  }
  return Text::npos;
}

}  // namespace

// Reads the keys of all the code points that have case, which only the first two planes hold.
void Finder::learnAnchors() {
  KeyTable& table = folder_->table();
  const auto noteIrregular = [&](Text key) {
    for (size_t index = 1; index < key.size(); ++index) {
      expandedPairs_.set(hashPair(key[index - 1], key[index]));
    }
  };
  for (char16_t lead = kFirstLead; lead < leadOf(2 * kFirstSupplementary); ++lead) {
    const Plane& plane = table.supplementary(lead);
    for (char16_t trail = kFirstTrail; trail < kFirstTrail + kSurrogateCount; ++trail) {
      const Text key = plane.irregularKey(trail);
      noteIrregular(key);
      if (key.size() == 1) keysOfPairs_.push_back(key.front());
    }
  }
  Plane& bmp = table.bmp();
  bmp.loadAll();
  caseBits_.resize(kFirstSupplementary);
  for (char32_t codePoint = 0; codePoint < kFirstSupplementary; ++codePoint) {
    const auto unit = static_cast<char16_t>(codePoint);
    const char16_t key = bmp.keys()[unit];
    if (key == kIrregular) {
      noteIrregular(bmp.irregularKey(unit));
    } else {
      caseBits_[key] |= key ^ unit;
    }
  }
}

Candidate Finder::find(Text text, Text prefix, Buffer& scratch) {
  if (caseBits_.empty() && !folder_->table().normalizes()) {
    unitsFolded_ += text.size();
    if (unitsFolded_ > kUnitsBeforeAnchors) learnAnchors();
  }
  std::optional<size_t> index = findByAnchor(text, prefix, scratch);
  if (!index) {
    folder_->fold(text, scratch);
    const size_t hit = findInKey(scratch.text(), prefix);
    index = hit == Text::npos ? hit : sourceIndex(text, hit);
  }
  // The last character may be cut short, and each one before it gives at least one unit of key.
  const size_t reach = prefix.size() + 1;
  const size_t unsure =
      caseBits_.empty()
          ? backOverCharacters(text, reach)
          : codePointStart(text, text.size() - std::min(text.size(), mostUnitsFor(reach)));
  return {std::min(*index, unsure), *index != Text::npos};
}

// The longest part of `prefix` that can only come from regular BMP units, one for one.
Text Finder::anchorOf(Text prefix) const {
  const auto expanded = [&](size_t index) {
    // An expansion may run on into the part of the needle that was cut off.
    if (index == prefix.size()) return index == kLongestPrefix;
    return index > 0 && expandedPairs_[hashPair(prefix[index - 1], prefix[index])];
  };
  Text anchor;
  size_t start = 0;
  for (size_t index = 0; index < prefix.size(); ++index) {
    const char16_t unit = prefix[index];
    if (isLead(unit) || isTrail(unit) || unit == kIrregular ||
        keysOfPairs_.find(unit) != Text::npos || expanded(index) || expanded(index + 1)) {
      start = index + 1;
    } else if (index + 1 - start > anchor.size()) {
      anchor = prefix.substr(start, index + 1 - start);
    }
  }
  return anchor;
}

// Probes the text as it is, and folds only around a hit. Gives up where there is no anchor, or
// once false hits have cost more than folding everything would.
std::optional<size_t> Finder::findByAnchor(Text text, Text prefix, Buffer& scratch) {
  const Text anchor = caseBits_.empty() ? Text() : anchorOf(prefix);
  if (anchor.empty()) return std::nullopt;
  const auto before = static_cast<size_t>(anchor.data() - prefix.data());
  const UnitMap& keys = folder_->table().bmp().keys();

  size_t falseHits = 0;
  std::optional<size_t> result = Text::npos;
  const Probes probes = probesOf(anchor, [&](char16_t unit) { return caseBits_[unit]; });
  firstAccepted(folder_->kernel(), text, probes, [&](size_t hit) {
    const auto hasKey = [&](char16_t key, char16_t unit) { return keys[unit] == key; };
    if (std::equal(anchor.begin(), anchor.end(), &text[hit], hasKey)) {
      // A match that holds the anchor lies within these.
      const size_t start = codePointStart(text, hit - std::min(hit, mostUnitsFor(before)));
      if (anchor.size() < prefix.size()) {
        folder_->fold(text.substr(start, hit - start + mostUnitsFor(prefix.size() - before) + 1),
                      scratch);
      }
      if (anchor.size() == prefix.size() || findInKey(scratch.text(), prefix) != Text::npos) {
        result = start;
        return true;
      }
    }
    if (++falseHits > kFreeFalseHits + (hit / kUnitsPerFalseHit)) result = std::nullopt;
    return !result;
  });
  return result;
}

size_t Finder::findInKey(Text key, Text prefix) const {
  const Probes probes = probesOf(prefix, [](char16_t /*unit*/) { return u'\0'; });
  return firstAccepted(folder_->kernel(), key, probes, [&](size_t hit) {
    return sameUnits(key.substr(hit, prefix.size()), prefix);
  });
}

// The start of the character of `text` that gave unit `keyIndex` of its key. Where spaces have
// been collapsed, it is that of an earlier one.
size_t Finder::sourceIndex(Text text, size_t keyIndex) {
  KeyTable& table = folder_->table();
  const UnitMap& keys = table.bmp().keys();
  for (size_t index = 0; index < text.size();) {
    size_t plain = index;
    while (plain - index < keyIndex && plain + 1 < text.size() && keys[text[plain]] != kIrregular) {
      ++plain;
    }
    const size_t start = std::max(index, characterStart(text, plain));
    keyIndex -= start - index;

    const Entry first = table.entryAt(text, start);
    index = table.characterEnd(text, start + first.length());
    const size_t keyLength = index == start + first.length()
                                 ? first.key().size()
                                 : table.keyOfCharacter(text.substr(start, index - start)).size();
    if (keyLength > keyIndex) return start;
    keyIndex -= keyLength;
  }
  return text.size();
}

// The start of the character that holds `text[index]`.
size_t Finder::characterStart(Text text, size_t index) {
  return backOverCharacters(text.substr(0, splitsPair(text, index + 1) ? index + 2 : index + 1), 1);
}

// The start of the `count`-th last code point of `text` that joins nothing, not even a run of
// spaces, or 0.
size_t Finder::backOverCharacters(Text text, size_t count) {
  size_t index = text.size();
  while (index > 0 && count > 0) {
    index = previousCodePoint(text, index);
    const Entry entry = folder_->table().entryAt(text, index);
    if (entry.joining() != Joining::kNone) continue;
    if (!folder_->collapsesSpaces() || entry.key().front() != u' ') --count;
  }
  return index;
}

}  // namespace icu_strings
