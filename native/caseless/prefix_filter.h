// Finds where in a key any of a list of prefixes may stand.
//
// For long prefixes it hashes four units at every so many positions, and looks further only where
// some prefix has those. The stride is the longest at which no prefix can lie between two samples.
// Short prefixes get a pass of their own, which is Shift-Or on pairs of units.
//
// Either pass gives suspects. Each is followed from the hash of its head, which is the units that
// the pass knows a prefix to have, for as long as some prefix seems to go on.
//
// The tables are plain bytes that JavaScript keeps, so nothing has to be freed. Whatever bytes
// follow the header are safe to read.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "kernels/kernel.h"

namespace icu_strings {

class PrefixFilter {
 public:
  // The tables for `prefixes`, each of which has 1 to kLongestPrefix units.
  static std::vector<uint8_t> build(const std::vector<std::u16string>& prefixes);

  // Nothing if `tables` are not as large as their header says. They must outlive the result.
  static std::optional<PrefixFilter> of(Bytes tables);

  // Appends to `hits`, in ascending order, each position of `key` at which a prefix stands, and
  // hardly any other. `key` lies in a Buffer.
  void find(Text key, std::vector<uint32_t>& hits) const;

 private:
  // The first bytes of the tables.
  struct Header {
    uint8_t hasLong;
    uint8_t hasShort;
    uint8_t stride;
    // The samples and the starts have 2 ** hashBits cells each, and the pairs 2 ** pairBits.
    uint8_t hashBits;
    uint8_t pairBits;

    [[nodiscard]] size_t startsOffset() const { return sizeof(Header) + (size_t{1} << hashBits); }
    [[nodiscard]] size_t pairsOffset() const { return startsOffset() + (size_t{1} << hashBits); }
    [[nodiscard]] size_t size() const { return pairsOffset() + (size_t{8} << pairBits) + 4; }
  };

  // Where a prefix may start, and how many units it is sure to have. A start before the key has
  // wrapped around.
  struct Head {
    size_t start;
    size_t length;
  };

  PrefixFilter(Bytes tables, Header header);

  void findLong(Text key, std::vector<uint32_t>& hits) const;
  void findShort(Text key, std::vector<uint32_t>& hits) const;
  template <typename SuspectsAt, typename HeadOf>
  void runPass(Text key, size_t stepCount, SuspectsAt suspectsAt, HeadOf headOf,
               std::vector<uint32_t>& hits) const;
  [[nodiscard]] bool seemsPrefix(Text key, Head head) const;

  Header header_;
  // By the hash of a sample, a bit for each offset at which some long prefix has it.
  const uint8_t* samples_;
  // By the hash of the start of a prefix, whether one goes on from there, and whether one ends.
  const uint8_t* starts_;
  // By a pair of units, a byte for each of four offsets, with a bit for each group of short
  // prefixes that does not have the pair there. Four zeros lie on either side, so that a word read
  // from further back has the cell shifted.
  const uint8_t* pairs_;
};

}  // namespace icu_strings
