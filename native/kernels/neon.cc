#include "kernels/target.h"

#ifdef ICU_STRINGS_ARM64
#include <arm_neon.h>

#include "kernels/algorithms.h"
#include "kernels/byte_algorithm.h"

namespace icu_strings {
namespace {

struct Neon {
  using Vector = uint16x8_t;
  using Mask = uint16x8_t;
  static constexpr size_t kLanes = 8;
  static constexpr size_t kBitsPerLane = 4;
  static constexpr size_t kMostRules = 6;
  static constexpr char16_t kWindow = 0;

  static Vector load(const char16_t* units) {
    return vld1q_u16(reinterpret_cast<const uint16_t*>(units));
  }
  static void store(char16_t* units, Vector v) { vst1q_u16(reinterpret_cast<uint16_t*>(units), v); }
  static Vector splat(char16_t unit) { return vdupq_n_u16(unit); }
  static Vector add(Vector a, Vector b) { return vaddq_u16(a, b); }
  static Vector subtract(Vector a, Vector b) { return vsubq_u16(a, b); }
  static Vector bitOr(Vector a, Vector b) { return vorrq_u16(a, b); }
  static Vector min(Vector a, Vector b) { return vminq_u16(a, b); }
  static Vector max(Vector a, Vector b) { return vmaxq_u16(a, b); }
  static Mask equal(Vector a, Vector b) { return vceqq_u16(a, b); }
  static Mask atMost(Vector a, Vector b) { return vcleq_u16(a, b); }
  static Mask both(Mask a, Mask b) { return vandq_u16(a, b); }
  static Mask either(Mask a, Mask b) { return vorrq_u16(a, b); }
  static Vector select(Mask mask, Vector yes, Vector no) { return vbslq_u16(mask, yes, no); }
  // NEON has no movemask. Narrowing twice leaves a nibble of each lane.
  static uint64_t laneBits(Mask low, Mask high) {
    const uint8x16_t bytes = vuzp1q_u8(vreinterpretq_u8_u16(low), vreinterpretq_u8_u16(high));
    return vget_lane_u64(vreinterpret_u64_u8(vshrn_n_u16(vreinterpretq_u16_u8(bytes), 4)), 0);
  }

  using ByteVector = uint8x16_t;
  static constexpr size_t kByteLanes = 16;
  static ByteVector loadBytes(const uint8_t* bytes) { return vld1q_u8(bytes); }
  static Vector widen(const uint8_t* bytes) { return vmovl_u8(vld1_u8(bytes)); }
  template <int kBits>
  static Vector shiftLeft(Vector v) {
    return vshlq_n_u16(v, kBits);
  }
  static char16_t* storeChosen(char16_t* units, Vector v, uint64_t bits) {
    const ByteVector shuffle = vld1q_u8(kLaneShuffles.bytes[bits].data());
    store(units, vreinterpretq_u16_u8(vqtbl1q_u8(vreinterpretq_u8_u16(v), shuffle)));
    return units + kLaneShuffles.counts[bits];
  }
  static ByteVector splatByte(uint8_t byte) { return vdupq_n_u8(byte); }
  static ByteVector byteOr(ByteVector a, ByteVector b) { return vorrq_u8(a, b); }
  static ByteVector byteAnd(ByteVector a, ByteVector b) { return vandq_u8(a, b); }
  static ByteVector byteAndNot(ByteVector a, ByteVector b) { return vbicq_u8(a, b); }
  static ByteVector byteXor(ByteVector a, ByteVector b) { return veorq_u8(a, b); }
  static ByteVector byteAdd(ByteVector a, ByteVector b) { return vaddq_u8(a, b); }
  static ByteVector byteSubtract(ByteVector a, ByteVector b) { return vqsubq_u8(a, b); }
  static ByteVector byteMin(ByteVector a, ByteVector b) { return vminq_u8(a, b); }
  static ByteVector byteMax(ByteVector a, ByteVector b) { return vmaxq_u8(a, b); }
  // Each lane keeps the bit of its place, so the sum of each half is eight bits of the result.
  static uint64_t topBits(ByteVector v) {
    if (vmaxvq_u8(v) < 0x80) return 0;
    const ByteVector places = vreinterpretq_u8_u64(vdupq_n_u64(0x8040201008040201));
    const ByteVector bits = vandq_u8(vcgeq_u8(v, splatByte(0x80)), places);
    return vaddv_u8(vget_low_u8(bits)) | (uint64_t{vaddv_u8(vget_high_u8(bits))} << 8U);
  }
};

}  // namespace

const Kernel kNeonKernel{"neon",
                         Algorithms<Neon>::fold,
                         Algorithms<Neon>::collapseSpaces,
                         Algorithms<Neon>::equalPrefix,
                         Algorithms<Neon>::probe,
                         ByteAlgorithm<Neon>::decode,
                         Algorithms<Neon>::utf8Length,
                         ByteAlgorithm<Neon>::skipBytes};

}  // namespace icu_strings

#endif
