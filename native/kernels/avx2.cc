#include "kernels/target.h"

#ifdef ICU_STRINGS_X64
#include <immintrin.h>

ICU_STRINGS_BEGIN_TARGET("avx2")
#include "kernels/algorithms.h"
#include "kernels/byte_algorithm.h"

namespace icu_strings {
namespace {

struct Avx2 {
  using Vector = __m256i;
  using Mask = __m256i;
  static constexpr size_t kLanes = 16;
  static constexpr size_t kBitsPerLane = 2;
  static constexpr size_t kMostRules = 10;
  static constexpr char16_t kWindow = 0;

  static Vector load(const char16_t* units) {
    return _mm256_loadu_si256(reinterpret_cast<const Vector*>(units));
  }
  static void store(char16_t* units, Vector v) {
    _mm256_storeu_si256(reinterpret_cast<Vector*>(units), v);
  }
  static Vector splat(char16_t unit) { return _mm256_set1_epi16(static_cast<int16_t>(unit)); }
  static Vector add(Vector a, Vector b) { return _mm256_add_epi16(a, b); }
  static Vector subtract(Vector a, Vector b) { return _mm256_sub_epi16(a, b); }
  static Vector bitOr(Vector a, Vector b) { return _mm256_or_si256(a, b); }
  static Vector min(Vector a, Vector b) { return _mm256_min_epu16(a, b); }
  static Vector max(Vector a, Vector b) { return _mm256_max_epu16(a, b); }
  static Mask equal(Vector a, Vector b) { return _mm256_cmpeq_epi16(a, b); }
  static Mask atMost(Vector a, Vector b) { return equal(min(a, b), a); }
  static Mask both(Mask a, Mask b) { return _mm256_and_si256(a, b); }
  static Mask either(Mask a, Mask b) { return _mm256_or_si256(a, b); }
  static Vector select(Mask mask, Vector yes, Vector no) {
    return _mm256_blendv_epi8(no, yes, mask);
  }
  static uint64_t laneBits(Mask low, Mask high) {
    const uint64_t highBits = static_cast<uint32_t>(_mm256_movemask_epi8(high));
    return static_cast<uint32_t>(_mm256_movemask_epi8(low)) | (highBits << 32U);
  }

  using ByteVector = Vector;
  static constexpr size_t kByteLanes = 32;
  static Vector loadBytes(const uint8_t* bytes) {
    return _mm256_loadu_si256(reinterpret_cast<const Vector*>(bytes));
  }
  static Vector widen(const uint8_t* bytes) {
    return _mm256_cvtepu8_epi16(_mm_loadu_si128(reinterpret_cast<const __m128i*>(bytes)));
  }
  template <int kBits>
  static Vector shiftLeft(Vector v) {
    return _mm256_slli_epi16(v, kBits);
  }
  static char16_t* storeEight(char16_t* units, __m128i v, uint64_t bits) {
    const auto* shuffle = reinterpret_cast<const __m128i*>(kLaneShuffles.bytes[bits].data());
    _mm_storeu_si128(reinterpret_cast<__m128i*>(units),
                     _mm_shuffle_epi8(v, _mm_loadu_si128(shuffle)));
    return units + kLaneShuffles.counts[bits];
  }
  static char16_t* storeChosen(char16_t* units, Vector v, uint64_t bits) {
    char16_t* middle = storeEight(units, _mm256_castsi256_si128(v), bits & 0xFFU);
    return storeEight(middle, _mm256_extracti128_si256(v, 1), bits >> 8U);
  }
  static Vector splatByte(uint8_t byte) { return _mm256_set1_epi8(static_cast<char>(byte)); }
  static Vector byteOr(Vector a, Vector b) { return _mm256_or_si256(a, b); }
  static Vector byteAnd(Vector a, Vector b) { return _mm256_and_si256(a, b); }
  static Vector byteAndNot(Vector a, Vector b) { return _mm256_andnot_si256(b, a); }
  static Vector byteXor(Vector a, Vector b) { return _mm256_xor_si256(a, b); }
  static Vector byteAdd(Vector a, Vector b) { return _mm256_add_epi8(a, b); }
  static Vector byteSubtract(Vector a, Vector b) { return _mm256_subs_epu8(a, b); }
  static Vector byteMin(Vector a, Vector b) { return _mm256_min_epu8(a, b); }
  static Vector byteMax(Vector a, Vector b) { return _mm256_max_epu8(a, b); }
  static uint64_t topBits(Vector v) { return static_cast<uint32_t>(_mm256_movemask_epi8(v)); }
};

}  // namespace

const Kernel kAvx2Kernel{"avx2",
                         Algorithms<Avx2>::fold,
                         Algorithms<Avx2>::collapseSpaces,
                         Algorithms<Avx2>::equalPrefix,
                         Algorithms<Avx2>::probe,
                         ByteAlgorithm<Avx2>::decode,
                         Algorithms<Avx2>::utf8Length,
                         ByteAlgorithm<Avx2>::skipBytes};

}  // namespace icu_strings

ICU_STRINGS_END_TARGET
#endif
