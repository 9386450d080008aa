// The kernel's functions on UTF-8, written once over an instruction set `V`.
//
// A truth value is the top bit of a byte, or its being zero. That needs only arithmetic, which
// every instruction set has, and leaves the registers once in a step. `V` supplies, on a register
// of bytes:
//   ByteVector, kByteLanes
//   loadBytes, splatByte, byteOr, byteAnd, byteAndNot(a, b) = a & ~b, byteXor, byteAdd, byteMin,
//   byteMax
//   byteSubtract   unsigned, stopping at zero
//   widen          a Vector of the next kLanes bytes
//   shiftLeft<n>   on each lane of a Vector
//   storeChosen    stores the lanes of a Vector that have a bit, and returns the end of those. It
//                  may write a whole Vector.
//   topBits        the top bit of each lane, as an integer
#pragma once

#include "kernels/target.h"

namespace icu_strings {

template <typename V>
class ByteAlgorithm {
 public:
  static size_t decode(Bytes bytes, Buffer& text) {
    text.reserve(bytes.size);
    char16_t* out = text.data();
    size_t index = 0;
    while (index + V::kByteLanes + kLongestSequence <= bytes.size) {
      const uint8_t* step = bytes.data + index;
      const uint64_t others = V::topBits(V::loadBytes(step));
      if (others != 0 && index >= kLongestSequence && isAllOfBmp(step)) {
        index += decodeBmp(step, out);
        continue;
      }
      V::store(out, V::widen(step));
      V::store(out + V::kLanes, V::widen(step + V::kLanes));
      if (others == 0) {
        index += V::kByteLanes;
        out += V::kByteLanes;
        continue;
      }
      index += lowestSetBit(others);
      out += lowestSetBit(others);
      // A fault, or a word with a longer sequence, is decoded a sequence at a time.
      do {
        if (!decodeSequence(bytes, index, out)) return scalar::decodeFrom(bytes, index, out, text);
      } while (index < bytes.size && bytes.data[index] >= 0x80);
    }
    return scalar::decodeFrom(bytes, index, out, text);
  }

  static size_t skipBytes(Bytes bytes, const ByteFilter& filter) {
    // The vector loop looks back a few bytes, and is quicker if it starts on a cache line.
    size_t start = kLongestSequence;
    if (bytes.size >= kWorthAligning)
      start += (0 - reinterpret_cast<uintptr_t>(bytes.data + start)) % 64;
    const size_t head = scalar::skipBytes(bytes, 0, start, filter);
    if (head < start) return head;

    const WideFilter wide(filter);
    for (; start + kStep + ByteFilter::kLongest <= bytes.size; start += kStep) {
      const uint8_t* step = bytes.data + start;
      if (mustStop(step, wide)) break;
      if (!wide.mayHit(step)) continue;
      for (size_t offset = 0; offset < kStep; offset += V::kByteLanes) {
        for (uint64_t hits = zeroBits(wide.probe(step + offset)); hits != 0; hits &= hits - 1) {
          const size_t index = start + offset + lowestSetBit(hits);
          if (filter.matches(bytes.data + index)) return index;
        }
      }
    }
    // The scalar loop finds the exact place, or reads the end. It starts with a whole sequence.
    const size_t earliest = start - kLongestSequence;
    do {
      --start;
    } while (start > earliest && (bytes.data[start] & 0xC0U) == 0x80);
    return scalar::skipBytes(bytes, start, bytes.size, filter);
  }

 private:
  using Vector = typename V::ByteVector;

  static constexpr size_t kLongestSequence = 4;
  // In French, whether the next 64 bytes are ASCII is too random to predict.
  static constexpr size_t kStep = 256;
  static constexpr size_t kWorthAligning = 4 * kStep;

  static ICU_STRINGS_INLINE uint64_t zeroBits(Vector v) {
    return V::topBits(V::byteSubtract(V::splatByte(0x80), v));
  }

  // Sets the top bit of the lanes that are `value` or more, which is 0x80 or more.
  static ICU_STRINGS_INLINE Vector atLeast(Vector v, uint8_t value) {
    return V::byteSubtract(v, V::splatByte(value - 0x80));
  }

  class WideFilter {
   public:
    // NOLINTNEXTLINE(cppcoreguidelines-pro-type-member-init): only the alarms in use are read.
    explicit ICU_STRINGS_INLINE WideFilter(const ByteFilter& filter)
        : alarmCount_(filter.alarmCount) {
      for (size_t index = 0; index < probes_.size(); ++index) {
        const size_t offset = filter.probes[index];
        probes_[index] = {V::splatByte(filter.values[offset]), V::splatByte(filter.ignored[offset]),
                          offset};
      }
      for (size_t index = 0; index < alarmCount_; ++index) {
        alarms_[index] = {V::splatByte(filter.alarms[index][0]),
                          V::splatByte(filter.alarms[index][1])};
      }
    }

    // Zero for each position from `bytes` on that passes the probes.
    [[nodiscard]] ICU_STRINGS_INLINE Vector probe(const uint8_t* bytes) const {
      const Vector two = V::byteOr(difference(bytes, probes_[0]), difference(bytes, probes_[1]));
      return V::byteOr(two, difference(bytes, probes_[2]));
    }

    [[nodiscard]] ICU_STRINGS_INLINE bool mayHit(const uint8_t* step) const {
      Vector least = probe(step);
      for (size_t offset = V::kByteLanes; offset < kStep; offset += V::kByteLanes) {
        least = V::byteMin(least, probe(step + offset));
      }
      return zeroBits(least) != 0;
    }

    // Makes a lane of `least` zero if an alarm ends in it.
    [[nodiscard]] ICU_STRINGS_INLINE Vector withAlarms(Vector least, Vector previous,
                                                       Vector current) const {
      for (size_t index = 0; index < alarmCount_; ++index) {
        const Alarm& alarm = alarms_[index];
        least = V::byteMin(
            least, V::byteOr(V::byteXor(previous, alarm.first), V::byteXor(current, alarm.second)));
      }
      return least;
    }

   private:
    struct WideProbe {
      Vector value, ignored;
      size_t offset;
    };

    struct Alarm {
      Vector first, second;
    };

    static ICU_STRINGS_INLINE Vector difference(const uint8_t* bytes, const WideProbe& probe) {
      return V::byteAndNot(V::byteXor(V::loadBytes(bytes + probe.offset), probe.value),
                           probe.ignored);
    }

    std::array<WideProbe, 3> probes_;
    std::array<Alarm, ByteFilter::kMostAlarms> alarms_;
    size_t alarmCount_;
  };

  // The greatest of the bytes of a step and the three before it, lane by lane.
  static ICU_STRINGS_INLINE Vector greatestOf(const uint8_t* step) {
    Vector greatest = V::loadBytes(step - 3);
    for (size_t offset = 0; offset < kStep; offset += V::kByteLanes) {
      greatest = V::byteMax(greatest, V::loadBytes(step + offset));
    }
    return greatest;
  }

  static ICU_STRINGS_INLINE Vector isContinuation(Vector v) {
    return V::byteAndNot(v, V::byteAdd(v, v));
  }

  // A fault sets a top bit in the one, or makes a zero in the other.
  struct Faults {
    Vector tops;
    Vector zeros;

    [[nodiscard]] ICU_STRINGS_INLINE bool any() const {
      return (V::topBits(tops) | zeroBits(zeros)) != 0;
    }
  };

  // Table 3-7 of the Unicode Standard, judging each of a register of bytes by the three before it.
  template <bool kHasSupplementary>
  static ICU_STRINGS_INLINE void addFaults(const uint8_t* bytes, Faults& faults) {
    auto& [tops, zeros] = faults;
    const Vector current = V::loadBytes(bytes);
    const Vector previous = V::loadBytes(bytes - 1);
    Vector isOwed = V::byteOr(atLeast(previous, 0xC0), atLeast(V::loadBytes(bytes - 2), 0xE0));
    if constexpr (kHasSupplementary) {
      isOwed = V::byteOr(isOwed, atLeast(V::loadBytes(bytes - 3), 0xF0));
      // What must not come before: F0 below 0x90, F4 from there on, and never anything higher.
      const Vector four =
          V::byteMin(V::byteSubtract(V::byteOr(current, V::splatByte(0x0F)), V::splatByte(0x8F)),
                     V::splatByte(4));
      zeros = V::byteMin(zeros, V::byteXor(previous, V::byteXor(four, V::splatByte(0xF0))));
      tops = V::byteOr(tops, atLeast(previous, 0xF5));
    }
    tops = V::byteOr(tops, V::byteXor(isOwed, isContinuation(current)));
    // Nor E0 below 0xA0, nor ED from there on.
    const Vector thirteen =
        V::byteSubtract(V::byteAnd(current, V::splatByte(0xA0)), V::splatByte(0xA0 - 13));
    zeros = V::byteMin(zeros, V::byteXor(previous, V::byteXor(thirteen, V::splatByte(0xE0))));
    // C0 and C1 could only begin an overlong form.
    zeros = V::byteMin(zeros, V::byteXor(V::byteOr(current, V::splatByte(1)), V::splatByte(0xC1)));
  }

  // Whether a register of bytes, which follows a whole sequence, has only valid ones of up to
  // three.
  static ICU_STRINGS_INLINE bool isAllOfBmp(const uint8_t* bytes) {
    Faults faults{atLeast(V::loadBytes(bytes), 0xF0), V::splatByte(0xFF)};
    addFaults<false>(bytes, faults);
    return !faults.any();
  }

  // Each lane has the unit of the sequence that starts there, if one does.
  static ICU_STRINGS_INLINE typename V::Vector unitsAt(const uint8_t* bytes) {
    const auto lead = V::widen(bytes);
    const auto two =
        V::subtract(V::add(V::template shiftLeft<6>(lead), V::widen(bytes + 1)), V::splat(0x3080));
    const auto three =
        V::subtract(V::add(V::template shiftLeft<6>(two), V::widen(bytes + 2)), V::splat(0x80));
    const auto longer = V::select(V::atMost(lead, V::splat(0xDF)), two, three);
    return V::select(V::atMost(lead, V::splat(0x7F)), lead, longer);
  }

  // Decodes such a register up to a sequence that starts in its last three bytes, and so may be cut
  // short. Returns how many bytes that is.
  static ICU_STRINGS_INLINE size_t decodeBmp(const uint8_t* bytes, char16_t*& out) {
    constexpr size_t kSure = V::kByteLanes - 3;
    const uint64_t starts = ~V::topBits(isContinuation(V::loadBytes(bytes)));
    const uint64_t chosen = starts & ((uint64_t{1} << kSure) - 1);
    out = V::storeChosen(out, unitsAt(bytes), chosen & ((uint64_t{1} << V::kLanes) - 1));
    out = V::storeChosen(out, unitsAt(bytes + V::kLanes), chosen >> V::kLanes);
    // The bytes may have changed since they were checked, and have no start there.
    return kSure + lowestSetBit((starts >> kSure) | 4U);
  }

  template <bool kHasSupplementary>
  static ICU_STRINGS_INLINE bool hasFaultOrAlarm(const uint8_t* step, const WideFilter& filter) {
    Faults faults{V::splatByte(0), V::splatByte(0xFF)};
    for (const uint8_t* bytes = step; bytes < step + kStep; bytes += V::kByteLanes) {
      addFaults<kHasSupplementary>(bytes, faults);
      faults.zeros = filter.withAlarms(faults.zeros, V::loadBytes(bytes - 1), V::loadBytes(bytes));
    }
    return faults.any();
  }

  static ICU_STRINGS_INLINE bool mustStop(const uint8_t* step, const WideFilter& filter) {
    const Vector greatest = greatestOf(step);
    if (V::topBits(greatest) == 0) return false;
    return V::topBits(atLeast(greatest, 0xF0)) == 0 ? hasFaultOrAlarm<false>(step, filter)
                                                    : hasFaultOrAlarm<true>(step, filter);
  }
};

}  // namespace icu_strings
