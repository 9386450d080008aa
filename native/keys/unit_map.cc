#include "keys/unit_map.h"

#include <algorithm>

namespace icu_strings {

void UnitMap::findRun(char16_t unit, const Load& load) {
  const size_t index = unit - first_;
  Run longest = grow(index, 0, 0, load);
  for (size_t parity = 0; parity <= std::min<size_t>(index, 1); ++parity) {
    const Run paired = grow(index, parity, 1, load);
    if (paired.span > longest.span) longest = paired;
  }
  runs_.push_back(longest);
  const size_t start = longest.first - first_;
  for (size_t at = start; at <= start + longest.span; ++at) {
    if (runIndexes_[at] == 0) runIndexes_[at] = static_cast<uint16_t>(runs_.size() - 1);
  }
}

// The longest run of one shape that holds the entry at `index`. `parity` is the place of that
// entry in its pair.
Run UnitMap::grow(size_t index, size_t parity, uint16_t pairBit, const Load& load) const {
  const size_t origin = index - parity;
  // Differences below the origin wrap around, which leaves their low bits right.
  const auto expected = [&](size_t at) {
    return static_cast<char16_t>(((at - origin) | pairBit) - pairBit + units_[index]);
  };
  const auto fits = [&](size_t at) {
    if (units_[at] == kIrregular) load(static_cast<char16_t>(first_ + at));
    return units_[at] != kIrregular && units_[at] == expected(at);
  };

  if (!fits(origin)) return {};
  const size_t step = pairBit + 1U;
  size_t start = origin;
  while (start >= step && fits(start - 1) && fits(start - step)) start -= step;
  size_t end = index + 1;
  while (end < units_.size() && fits(end)) ++end;
  return {static_cast<char16_t>(first_ + start), static_cast<uint16_t>(end - start - 1), pairBit,
          static_cast<char16_t>(units_[start] - pairBit)};
}

}  // namespace icu_strings
