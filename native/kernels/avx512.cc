#include "kernels/target.h"

#ifdef ICU_STRINGS_X64
#include <immintrin.h>

ICU_STRINGS_BEGIN_TARGET("avx512f,avx512bw,avx512vbmi2,popcnt")
#include "kernels/algorithms.h"
#include "kernels/byte_algorithm.h"

namespace icu_strings {
namespace {

struct Avx512 {
  using Vector = __m512i;
  using Mask = __mmask32;
  static constexpr size_t kLanes = 32;
  static constexpr size_t kBitsPerLane = 1;
  static constexpr size_t kMostRules = 20;
  static constexpr char16_t kWindow = 64;

  static Vector load(const char16_t* units) { return _mm512_loadu_si512(units); }
  static void store(char16_t* units, Vector v) { _mm512_storeu_si512(units, v); }
  static Vector splat(char16_t unit) { return _mm512_set1_epi16(static_cast<int16_t>(unit)); }
  static Vector add(Vector a, Vector b) { return _mm512_add_epi16(a, b); }
  static Vector subtract(Vector a, Vector b) { return _mm512_sub_epi16(a, b); }
  static Vector bitOr(Vector a, Vector b) { return _mm512_or_si512(a, b); }
  static Vector min(Vector a, Vector b) { return _mm512_min_epu16(a, b); }
  static Vector max(Vector a, Vector b) { return _mm512_max_epu16(a, b); }
  static Mask equal(Vector a, Vector b) { return _mm512_cmpeq_epi16_mask(a, b); }
  static Mask atMost(Vector a, Vector b) { return _mm512_cmple_epu16_mask(a, b); }
  static Mask both(Mask a, Mask b) { return a & b; }
  static Mask either(Mask a, Mask b) { return a | b; }
  static Vector select(Mask mask, Vector yes, Vector no) {
    return _mm512_mask_mov_epi16(no, mask, yes);
  }
  static uint64_t laneBits(Mask low, Mask high) { return low | (uint64_t{high} << 32U); }
  // Only the low six bits of an index count.
  static Vector lookUp(const char16_t* table, Vector indexes) {
    return _mm512_permutex2var_epi16(load(table), indexes, load(table + kLanes));
  }

  using ByteVector = Vector;
  static constexpr size_t kByteLanes = 64;
  static Vector loadBytes(const uint8_t* bytes) { return _mm512_loadu_si512(bytes); }
  static Vector widen(const uint8_t* bytes) {
    return _mm512_cvtepu8_epi16(_mm256_loadu_si256(reinterpret_cast<const __m256i*>(bytes)));
  }
  template <int kBits>
  static Vector shiftLeft(Vector v) {
    return _mm512_slli_epi16(v, kBits);
  }
  // Compressing straight to memory is very slow on Zen 4.
  static char16_t* storeChosen(char16_t* units, Vector v, uint64_t bits) {
    store(units, _mm512_maskz_compress_epi16(static_cast<Mask>(bits), v));
    return units + _mm_popcnt_u32(static_cast<Mask>(bits));
  }
  static Vector splatByte(uint8_t byte) { return _mm512_set1_epi8(static_cast<char>(byte)); }
  static Vector byteOr(Vector a, Vector b) { return _mm512_or_si512(a, b); }
  static Vector byteAnd(Vector a, Vector b) { return _mm512_and_si512(a, b); }
  // GCC 12 warns, wrongly, of an uninitialised value in the intrinsic for this.
  static Vector byteAndNot(Vector a, Vector b) { return _mm512_xor_si512(a, byteAnd(a, b)); }
  static Vector byteXor(Vector a, Vector b) { return _mm512_xor_si512(a, b); }
  static Vector byteAdd(Vector a, Vector b) { return _mm512_add_epi8(a, b); }
  static Vector byteSubtract(Vector a, Vector b) { return _mm512_subs_epu8(a, b); }
  static Vector byteMin(Vector a, Vector b) { return _mm512_min_epu8(a, b); }
  static Vector byteMax(Vector a, Vector b) { return _mm512_max_epu8(a, b); }
  static uint64_t topBits(Vector v) { return _mm512_movepi8_mask(v); }
};

}  // namespace

const Kernel kAvx512Kernel{"avx512",
                           Algorithms<Avx512>::fold,
                           Algorithms<Avx512>::collapseSpaces,
                           Algorithms<Avx512>::equalPrefix,
                           Algorithms<Avx512>::probe,
                           ByteAlgorithm<Avx512>::decode,
                           Algorithms<Avx512>::utf8Length,
                           ByteAlgorithm<Avx512>::skipBytes};

}  // namespace icu_strings

ICU_STRINGS_END_TARGET
#endif
