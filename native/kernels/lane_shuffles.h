// Moves chosen lanes to the front of a register, for the instruction sets that can only shuffle
// bytes.
#pragma once

#include <array>
#include <cstdint>

namespace icu_strings {

// For a choice among eight lanes of 16 bits: the bytes of those lanes in order, and how many they
// are.
struct LaneShuffles {
  std::array<std::array<uint8_t, 16>, 256> bytes;
  std::array<uint8_t, 256> counts;
};

inline constexpr LaneShuffles kLaneShuffles = [] {
  LaneShuffles shuffles{};
  for (unsigned choice = 0; choice < shuffles.counts.size(); ++choice) {
    unsigned size = 0;
    for (uint8_t byte = 0; byte < 16; ++byte) {
      if (((choice >> (byte / 2U)) & 1U) != 0) shuffles.bytes[choice][size++] = byte;
    }
    shuffles.counts[choice] = static_cast<uint8_t>(size / 2);
  }
  return shuffles;
}();

}  // namespace icu_strings
