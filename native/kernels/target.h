// Compiles a stretch of one file for an instruction set that the rest of the addon must not use.
//
// Include this first. It brings in all that the algorithms need, so that no inline function that
// other files share is compiled inside such a stretch.
#pragma once

#include <algorithm>
#include <array>
#include <bitset>
#include <cstdint>

#include "kernels/kernel.h"
#include "kernels/lane_shuffles.h"
#include "kernels/scalar.h"

#ifdef _MSC_VER
#include <intrin.h>
#endif

#define ICU_STRINGS_PRAGMA(text) _Pragma(#text)

#if defined(__clang__)
#define ICU_STRINGS_BEGIN_TARGET(features) \
  ICU_STRINGS_PRAGMA(clang attribute push(__attribute__((target(features))), apply_to = function))
#define ICU_STRINGS_END_TARGET ICU_STRINGS_PRAGMA(clang attribute pop)
#elif defined(__GNUC__)
#define ICU_STRINGS_BEGIN_TARGET(features) \
  ICU_STRINGS_PRAGMA(GCC push_options) ICU_STRINGS_PRAGMA(GCC target(features))
#define ICU_STRINGS_END_TARGET ICU_STRINGS_PRAGMA(GCC pop_options)
#else
// MSVC allows any intrinsic anywhere.
#define ICU_STRINGS_BEGIN_TARGET(features)
#define ICU_STRINGS_END_TARGET
#endif

#ifdef _MSC_VER
#define ICU_STRINGS_INLINE __forceinline
#else
#define ICU_STRINGS_INLINE inline __attribute__((always_inline))
#endif

namespace icu_strings {

// `bits` must not be zero.
inline size_t lowestSetBit(uint64_t bits) {
#ifdef _MSC_VER
  unsigned long index = 0;
  _BitScanForward64(&index, bits);
  return index;
#else
  return static_cast<size_t>(__builtin_ctzll(bits));
#endif
}

inline size_t countSetBits(uint64_t bits) { return std::bitset<64>(bits).count(); }

}  // namespace icu_strings
