// Finds where in a chunk a match may start. The caller confirms it, and so owns the rules for
// what a match may cover.
#pragma once

#include <bitset>
#include <optional>
#include <string>
#include <vector>

#include "caseless/folder.h"

namespace icu_strings {

struct Candidate {
  // No match starts before this.
  size_t index;
  // False if the chunk merely ran out.
  bool found;
};

// Belongs to one thread. Every Text given to it lies in a Buffer.
class Finder {
 public:
  // `folder` must outlive this.
  explicit Finder(Folder& folder) : folder_(&folder) {}

  // Where a run of `text` whose key starts with `prefix` may first begin. `prefix` has 1 to
  // kLongestPrefix units.
  Candidate find(Text text, Text prefix, Buffer& scratch);

 private:
  void learnAnchors();
  // The most units of text that can give so many of key, without normalisation.
  [[nodiscard]] size_t mostUnitsFor(size_t count) const {
    return keysOfPairs_.empty() ? count : 2 * count;
  }
  [[nodiscard]] Text anchorOf(Text prefix) const;
  std::optional<size_t> findByAnchor(Text text, Text prefix, Buffer& scratch);
  [[nodiscard]] size_t findInKey(Text key, Text prefix) const;
  size_t sourceIndex(Text text, size_t keyIndex);
  size_t characterStart(Text text, size_t index);
  size_t backOverCharacters(Text text, size_t count);

  static constexpr size_t kPairHashes = 0x10000;
  static size_t hashPair(char16_t first, char16_t second) {
    return ((first * size_t{251}) + second) % kPairHashes;
  }

  Folder* folder_;
  // For each key of one unit, the bits in which the units with that key differ from it. It is
  // empty until anchors are in use.
  std::vector<char16_t> caseBits_;
  // The units that stand side by side in some expansion, such as s and s.
  std::bitset<kPairHashes> expandedPairs_;
  // The units that are the whole key of some surrogate pair, as ß is from Unicode 18.0 on.
  std::u16string keysOfPairs_;
  size_t unitsFolded_ = 0;
};

}  // namespace icu_strings
