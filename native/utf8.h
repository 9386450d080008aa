// UTF-8 in the caller's memory.
#pragma once

#include <cstddef>
#include <cstdint>

#include "utf16.h"

namespace icu_strings {

// Bytes that belong to the caller. Nothing may be read beyond them, and they may change meanwhile.
struct Bytes {
  const uint8_t* data;
  size_t size;
};

struct Sequence {
  char32_t codePoint;
  // It is 0 if the sequence is malformed, or cut short.
  size_t length;
};

// The sequence at `start`, by table 3-7 of the Unicode Standard.
inline Sequence sequenceAt(Bytes bytes, size_t start) {
  const uint32_t lead = bytes.data[start];
  if (lead < 0x80) return {lead, 1};
  // It is 0x40 or more for anything but a continuation byte.
  const auto bits = [&](size_t offset) {
    return start + offset < bytes.size ? bytes.data[start + offset] ^ 0x80U : 0xFFU;
  };
  const uint32_t second = bits(1);
  if (lead < 0xE0)
    return {((lead & 0x1FU) << 6U) | second, lead >= 0xC2 && second < 0x40 ? 2U : 0U};
  const uint32_t third = bits(2);
  const uint32_t three = ((lead & 0xFU) << 12U) | (second << 6U) | third;
  if (lead < 0xF0) {
    const bool isValid = (second | third) < 0x40 && three >= 0x800 && (three >> 11U) != 0x1B;
    return {three, isValid ? 3U : 0U};
  }
  const uint32_t fourth = bits(3);
  const uint32_t four = (three << 6U) | fourth;
  const bool isValid =
      (second | third | fourth) < 0x40 && four >= kFirstSupplementary && four <= kLastCodePoint;
  return {four, isValid ? 4U : 0U};
}

// Writes the sequence at `index` to `out` and moves both on, unless it is malformed.
inline bool decodeSequence(Bytes bytes, size_t& index, char16_t*& out) {
  const auto [codePoint, length] = sequenceAt(bytes, index);
  if (length == 0) return false;
  if (length == 4) *out++ = leadOf(codePoint);
  *out++ = length == 4 ? trailOf(codePoint) : static_cast<char16_t>(codePoint);
  index += length;
  return true;
}

}  // namespace icu_strings
