// Two vectors of code units, the step of every algorithm.
//
// `V` is an instruction set. It supplies:
//   Vector, kLanes        a register of 16-bit lanes
//   Mask                  a truth value for each lane
//   load, store, splat, add, subtract, bitOr, min, max
//   equal, atMost         unsigned comparisons, giving a Mask
//   both, either, select  operations on Masks
//   laneBits(low, high)   two Masks as an integer, with kBitsPerLane bits for each lane
//   kMostRules            how many rules it applies before a scalar loop would be faster
//   kWindow, lookUp       if kWindow is not 0, a look-up in a table of that many units
#pragma once

#include "kernels/target.h"

namespace icu_strings {

template <typename V>
struct Block {
  static constexpr size_t kSize = 2 * V::kLanes;

  typename V::Vector low;
  typename V::Vector high;

  static ICU_STRINGS_INLINE Block load(const char16_t* units) {
    return {V::load(units), V::load(units + V::kLanes)};
  }

  static ICU_STRINGS_INLINE Block splat(char16_t unit) { return {V::splat(unit), V::splat(unit)}; }

  ICU_STRINGS_INLINE void store(char16_t* units) const {
    V::store(units, low);
    V::store(units + V::kLanes, high);
  }

  [[nodiscard]] ICU_STRINGS_INLINE Block bitOr(const Block& other) const {
    return {V::bitOr(low, other.low), V::bitOr(high, other.high)};
  }

  [[nodiscard]] ICU_STRINGS_INLINE Block min(const Block& other) const {
    return {V::min(low, other.low), V::min(high, other.high)};
  }

  [[nodiscard]] ICU_STRINGS_INLINE Block max(const Block& other) const {
    return {V::max(low, other.low), V::max(high, other.high)};
  }
};

// A truth value for each lane of a Block.
template <typename V>
struct Lanes {
  typename V::Mask low;
  typename V::Mask high;

  static ICU_STRINGS_INLINE Lanes equal(const Block<V>& a, const Block<V>& b) {
    return {V::equal(a.low, b.low), V::equal(a.high, b.high)};
  }

  [[nodiscard]] ICU_STRINGS_INLINE Lanes both(const Lanes& other) const {
    return {V::both(low, other.low), V::both(high, other.high)};
  }

  [[nodiscard]] ICU_STRINGS_INLINE Lanes either(const Lanes& other) const {
    return {V::either(low, other.low), V::either(high, other.high)};
  }

  // One bit for each lane that is true, or that is false. `first` turns the lowest into a lane.
  [[nodiscard]] ICU_STRINGS_INLINE uint64_t trueBits() const {
    return V::laneBits(low, high) & kOneBitPerLane;
  }
  [[nodiscard]] ICU_STRINGS_INLINE uint64_t falseBits() const {
    return trueBits() ^ kOneBitPerLane;
  }

  // The bits of the first `count` lanes, which may be more than there are.
  static ICU_STRINGS_INLINE uint64_t firstBits(size_t count) {
    return count < Block<V>::kSize ? (uint64_t{1} << (count * V::kBitsPerLane)) - 1 : ~uint64_t{0};
  }

  static ICU_STRINGS_INLINE size_t first(uint64_t bits) {
    return lowestSetBit(bits) / V::kBitsPerLane;
  }

 private:
  static constexpr uint64_t kOneBitPerLane =
      (~uint64_t{0} >> (64 - (Block<V>::kSize * V::kBitsPerLane))) / ((1U << V::kBitsPerLane) - 1);
};

}  // namespace icu_strings
