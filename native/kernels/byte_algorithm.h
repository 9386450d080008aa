// Kernel::skipBytes, written once over an instruction set `V`.
//
// It takes 64 bytes at a time, as one bit for each. For that, `V` supplies:
//   kByteLanes                       how many bytes a register holds
//   bytesAtLeast(bytes, value)       a bit for each of that many bytes, by an unsigned comparison
//   bytesEqual(bytes, value, ignored)  the same, for equality once the bits of `ignored` are set
#pragma once

#include "kernels/target.h"

namespace icu_strings {

template <typename V>
class ByteAlgorithm {
 public:
  static size_t skipBytes(Bytes bytes, const ByteFilter& filter) {
    const Probe first(filter, 0);
    const Probe second(filter, 1);
    const Probe third(filter, 2);
    // The continuation bytes that the last block has announced for this one.
    uint64_t owed = 0;
    size_t start = 0;
    for (; start + kBlock + ByteFilter::kLongest <= bytes.size; start += kBlock) {
      const uint8_t* block = bytes.data + start;
      const uint64_t high = atLeast(block, 0x80);
      if ((high | owed) != 0 && (!isValid(block, high, owed) || hasAlarm(block, filter))) break;
      uint64_t hits = first.test(block) & second.test(block) & third.test(block);
      for (; hits != 0; hits &= hits - 1) {
        const size_t index = start + lowestSetBit(hits);
        if (filter.matches(bytes.data + index)) return index;
      }
    }
    // The scalar loop finds the exact place, or reads the end. It starts with a whole sequence.
    const size_t earliest = start - std::min<size_t>(start, 4);
    while (start > earliest && (bytes.data[--start] & 0xC0U) == 0x80) {
    }
    return start + scalar::skipBytes({bytes.data + start, bytes.size - start}, filter);
  }

 private:
  static constexpr size_t kBlock = 64;

  class Probe {
   public:
    ICU_STRINGS_INLINE Probe(const ByteFilter& filter, size_t which)
        : offset_(filter.probes[which]),
          ignored_(filter.ignored[offset_]),
          value_(filter.values[offset_] | ignored_) {}

    [[nodiscard]] ICU_STRINGS_INLINE uint64_t test(const uint8_t* block) const {
      return equal(block + offset_, value_, ignored_);
    }

   private:
    size_t offset_;
    uint8_t ignored_;
    uint8_t value_;
  };

  static ICU_STRINGS_INLINE uint64_t atLeast(const uint8_t* block, uint8_t value) {
    uint64_t bits = 0;
    for (size_t lane = 0; lane < kBlock; lane += V::kByteLanes) {
      bits |= V::bytesAtLeast(block + lane, value) << lane;
    }
    return bits;
  }

  static ICU_STRINGS_INLINE uint64_t equal(const uint8_t* block, uint8_t value,
                                           uint8_t ignored = 0) {
    uint64_t bits = 0;
    for (size_t lane = 0; lane < kBlock; lane += V::kByteLanes) {
      bits |= V::bytesEqual(block + lane, value, ignored) << lane;
    }
    return bits;
  }

  // Table 3-7 of the Unicode Standard. `high` marks the bytes that are not ASCII.
  static ICU_STRINGS_INLINE bool isValid(const uint8_t* block, uint64_t high, uint64_t& owed) {
    const uint64_t leads = atLeast(block, 0xC0);
    const uint64_t ofThree = atLeast(block, 0xE0);
    uint64_t announced = owed | (leads << 1U);
    uint64_t faults = leads & ~atLeast(block, 0xC2);
    owed = leads >> 63U;
    if (ofThree != 0) {
      const uint64_t ofFour = atLeast(block, 0xF0);
      const uint64_t nextIsHigh = atLeast(block + 1, 0xA0);
      announced |= (ofThree << 2U) | (ofFour << 3U);
      owed |= (ofThree >> 62U) | (ofFour >> 61U);
      faults |= (equal(block, 0xE0) & ~nextIsHigh) | (equal(block, 0xED) & nextIsHigh);
      if (ofFour != 0) {
        const uint64_t nextIsLow = ~atLeast(block + 1, 0x90);
        faults |= (equal(block, 0xF0) & nextIsLow) | (equal(block, 0xF4) & ~nextIsLow) |
                  atLeast(block, 0xF5);
      }
    }
    return (faults | (announced ^ (high & ~leads))) == 0;
  }

  static ICU_STRINGS_INLINE bool hasAlarm(const uint8_t* block, const ByteFilter& filter) {
    uint64_t found = 0;
    for (size_t index = 0; index < filter.alarmCount; ++index) {
      found |= equal(block, filter.alarms[index][0]) & equal(block + 1, filter.alarms[index][1]);
    }
    return found != 0;
  }
};

}  // namespace icu_strings
