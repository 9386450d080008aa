// A map from code unit to code unit, in the two shapes that the kernels read: flat, and as runs.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

#include "keys/zeroed_array.h"

namespace icu_strings {

// Stands for "no single unit will do", or "not loaded yet". U+FFFF itself just takes the slow path.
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
  // Fills in the entry of a unit, if that has not been done.
  using Load = std::function<void(char16_t)>;

  // Maps `count` units from `first` on, all to kIrregular.
  UnitMap(char16_t first, size_t count)
      : first_(first), units_(count, kIrregular), runIndexes_(count), runs_(1) {}

  [[nodiscard]] char16_t operator[](char16_t unit) const { return *entry(unit); }
  [[nodiscard]] const char16_t* entry(char16_t unit) const { return &units_[unit - first_]; }
  // An entry is set once at most, so a run that was found stays true.
  void set(char16_t unit, char16_t value) { units_[unit - first_] = value; }

  // The longest run around `unit`, which must not be irregular.
  template <typename Loader>
  Run runOf(char16_t unit, Loader load) {
    if (runIndexes_[unit - first_] == 0) findRun(unit, load);
    return runs_[runIndexes_[unit - first_]];
  }

 private:
  void findRun(char16_t unit, const Load& load);
  [[nodiscard]] Run grow(size_t index, size_t parity, uint16_t pairBit, const Load& load) const;

  char16_t first_;
  std::vector<char16_t> units_;
  // Zero until the run has been found.
  ZeroedArray<uint16_t> runIndexes_;
  std::vector<Run> runs_;
};

}  // namespace icu_strings
