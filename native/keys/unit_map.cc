#include "keys/unit_map.h"

#include <algorithm>
#include <utility>

namespace icu_strings {

UnitMap::UnitMap(char16_t first, std::vector<char16_t> units)
    : first_(first), units_(std::move(units)), runIndexes_(units_.size()) {
  for (size_t start = 0; start < units_.size();) {
    if (units_[start] == kIrregular) {
      ++start;
      continue;
    }
    const uint16_t pairBit = runLength(start, 1) > runLength(start, 0) ? 1 : 0;
    const size_t length = runLength(start, pairBit);
    std::fill_n(&runIndexes_[start], length, static_cast<uint16_t>(runs_.size()));
    runs_.push_back({static_cast<char16_t>(first + start), static_cast<uint16_t>(length - 1),
                     pairBit, static_cast<char16_t>(units_[start] - pairBit)});
    start += length;
  }
}

size_t UnitMap::runLength(size_t start, uint16_t pairBit) const {
  const size_t target = static_cast<size_t>(units_[start]) - pairBit;
  size_t length = 1;
  while (start + length < units_.size() && units_[start + length] != kIrregular &&
         units_[start + length] == (length | pairBit) + target) {
    ++length;
  }
  return length;
}

}  // namespace icu_strings
