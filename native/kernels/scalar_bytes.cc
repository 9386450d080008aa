#include "kernels/scalar.h"

#include <algorithm>

namespace icu_strings::scalar {
namespace {

// The length of the sequence at `start` by table 3-7 of the Unicode Standard, or 0 if it is
// malformed.
size_t sequenceLength(Bytes bytes, size_t start) {
  const uint8_t lead = bytes.data[start];
  if (lead < 0x80) return 1;
  const size_t length = 2 + (lead >= 0xE0 ? 1 : 0) + (lead >= 0xF0 ? 1 : 0);
  if (lead < 0xC2 || lead > 0xF4 || length > bytes.size - start) return 0;
  for (size_t index = start + 1; index < start + length; ++index) {
    if ((bytes.data[index] & 0xC0U) != 0x80) return 0;
  }
  const uint8_t second = bytes.data[start + 1];
  const bool isOverlong = (lead == 0xE0 && second < 0xA0) || (lead == 0xF0 && second < 0x90);
  const bool isNoScalar = (lead == 0xED && second >= 0xA0) || (lead == 0xF4 && second >= 0x90);
  return isOverlong || isNoScalar ? 0 : length;
}

bool isAlarm(const uint8_t* pair, const ByteFilter& filter) {
  for (size_t index = 0; index < filter.alarmCount; ++index) {
    if (pair[1] == filter.alarms[index][1] && pair[0] == filter.alarms[index][0]) return true;
  }
  return false;
}

}  // namespace

size_t skipBytes(Bytes bytes, size_t from, size_t until, const ByteFilter& filter) {
  size_t index = from;
  while (index < std::min(until, bytes.size)) {
    const size_t length = sequenceLength(bytes, index);
    if (length == 0 || (length > 1 && isAlarm(bytes.data + index + length - 2, filter))) break;
    if (filter.length <= bytes.size - index && filter.matches(bytes.data + index)) break;
    index += length;
  }
  return index;
}

}  // namespace icu_strings::scalar
