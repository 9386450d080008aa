// A map from code unit to code unit, in the two shapes that the kernels read: flat, and as runs.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace icu_strings {

// Stands for "no single unit will do". U+FFFF itself just takes the slow path.
constexpr char16_t kIrregular = 0xFFFF;

// Maps each unit of [first, first + span] to ((unit - first) | pairBit) + target. That covers
// text with no case, an alphabet at a fixed distance from its other case, and, with `pairBit`
// set, alternating upper and lower case.
struct Run {
  char16_t first;
  uint16_t span;
  uint16_t pairBit;
  char16_t target;
};

class UnitMap {
 public:
  UnitMap() = default;
  // `units[i]` is what `first + i` maps to.
  UnitMap(char16_t first, std::vector<char16_t> units);

  [[nodiscard]] char16_t operator[](char16_t unit) const { return *entry(unit); }
  [[nodiscard]] const char16_t* entry(char16_t unit) const { return &units_[unit - first_]; }
  // The run that holds `unit`, which must not be irregular.
  [[nodiscard]] const Run& runOf(char16_t unit) const { return runs_[runIndexes_[unit - first_]]; }

 private:
  [[nodiscard]] size_t runLength(size_t start, uint16_t pairBit) const;

  char16_t first_ = 0;
  std::vector<char16_t> units_;
  std::vector<uint16_t> runIndexes_;
  std::vector<Run> runs_;
};

}  // namespace icu_strings
