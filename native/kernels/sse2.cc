#include "kernels/target.h"

#ifdef ICU_STRINGS_X64
#include <emmintrin.h>

#include "kernels/algorithms.h"
#include "kernels/byte_algorithm.h"

namespace icu_strings {
namespace {

struct Sse2 {
  using Vector = __m128i;
  using Mask = __m128i;
  static constexpr size_t kLanes = 8;
  static constexpr size_t kBitsPerLane = 1;
  static constexpr size_t kMostRules = 4;
  static constexpr char16_t kWindow = 0;

  static Vector load(const char16_t* units) {
    return _mm_loadu_si128(reinterpret_cast<const Vector*>(units));
  }
  static void store(char16_t* units, Vector v) {
    _mm_storeu_si128(reinterpret_cast<Vector*>(units), v);
  }
  static Vector splat(char16_t unit) { return _mm_set1_epi16(static_cast<int16_t>(unit)); }
  static Vector add(Vector a, Vector b) { return _mm_add_epi16(a, b); }
  static Vector subtract(Vector a, Vector b) { return _mm_sub_epi16(a, b); }
  static Vector bitOr(Vector a, Vector b) { return _mm_or_si128(a, b); }
  // SSE2 orders 16-bit lanes as signed only, but its saturating subtraction is unsigned.
  static Vector min(Vector a, Vector b) { return subtract(a, _mm_subs_epu16(a, b)); }
  static Vector max(Vector a, Vector b) { return add(b, _mm_subs_epu16(a, b)); }
  static Mask equal(Vector a, Vector b) { return _mm_cmpeq_epi16(a, b); }
  static Mask atMost(Vector a, Vector b) {
    return equal(_mm_subs_epu16(a, b), _mm_setzero_si128());
  }
  static Mask both(Mask a, Mask b) { return _mm_and_si128(a, b); }
  static Mask either(Mask a, Mask b) { return _mm_or_si128(a, b); }
  static Vector select(Mask mask, Vector yes, Vector no) {
    return either(both(mask, yes), _mm_andnot_si128(mask, no));
  }
  static uint64_t laneBits(Mask low, Mask high) {
    return static_cast<uint32_t>(_mm_movemask_epi8(_mm_packs_epi16(low, high)));
  }

  using ByteVector = Vector;
  static constexpr size_t kByteLanes = 16;
  static Vector loadBytes(const uint8_t* bytes) {
    return _mm_loadu_si128(reinterpret_cast<const Vector*>(bytes));
  }
  static Vector widen(const uint8_t* bytes) {
    return _mm_unpacklo_epi8(_mm_loadl_epi64(reinterpret_cast<const Vector*>(bytes)),
                             _mm_setzero_si128());
  }
  template <int kBits>
  static Vector shiftLeft(Vector v) {
    return _mm_slli_epi16(v, kBits);
  }
  // SSE2 has no shuffle by a register.
  static char16_t* storeChosen(char16_t* units, Vector v, uint64_t bits) {
    std::array<char16_t, kLanes> lanes{};
    store(lanes.data(), v);
    for (size_t lane = 0; lane < kLanes; ++lane) {
      *units = lanes[lane];
      units += (bits >> lane) & 1U;
    }
    return units;
  }
  static Vector splatByte(uint8_t byte) { return _mm_set1_epi8(static_cast<char>(byte)); }
  static Vector byteOr(Vector a, Vector b) { return _mm_or_si128(a, b); }
  static Vector byteAnd(Vector a, Vector b) { return _mm_and_si128(a, b); }
  static Vector byteAndNot(Vector a, Vector b) { return _mm_andnot_si128(b, a); }
  static Vector byteXor(Vector a, Vector b) { return _mm_xor_si128(a, b); }
  static Vector byteAdd(Vector a, Vector b) { return _mm_add_epi8(a, b); }
  static Vector byteSubtract(Vector a, Vector b) { return _mm_subs_epu8(a, b); }
  static Vector byteMin(Vector a, Vector b) { return _mm_min_epu8(a, b); }
  static Vector byteMax(Vector a, Vector b) { return _mm_max_epu8(a, b); }
  static uint64_t topBits(Vector v) { return static_cast<uint32_t>(_mm_movemask_epi8(v)); }
};

}  // namespace

const Kernel kSse2Kernel{"sse2",
                         Algorithms<Sse2>::fold,
                         Algorithms<Sse2>::collapseSpaces,
                         Algorithms<Sse2>::equalPrefix,
                         Algorithms<Sse2>::probe,
                         ByteAlgorithm<Sse2>::decode,
                         Algorithms<Sse2>::utf8Length,
                         ByteAlgorithm<Sse2>::skipBytes};

}  // namespace icu_strings

#endif
