#include "kernels/scalar.h"

#include <algorithm>

namespace icu_strings::scalar {
namespace {

bool isAlarm(const uint8_t* pair, const ByteFilter& filter) {
  for (size_t index = 0; index < filter.alarmCount; ++index) {
    if (pair[1] == filter.alarms[index][1] && pair[0] == filter.alarms[index][0]) return true;
  }
  return false;
}

// The length of the sequence at `index`, or 0 if it is malformed or raises an alarm.
size_t usualLength(Bytes bytes, size_t index, const ByteFilter& filter) {
  const size_t length = sequenceAt(bytes, index).length;
  return length > 1 && isAlarm(bytes.data + index + length - 2, filter) ? 0 : length;
}

}  // namespace

size_t decodeFrom(Bytes bytes, size_t index, char16_t* out, Buffer& text) {
  while (index < bytes.size && decodeSequence(bytes, index, out)) {
  }
  text.setSize(static_cast<size_t>(out - text.data()));
  return index;
}

size_t skipBytes(Bytes bytes, size_t from, size_t until, const ByteFilter& filter) {
  size_t index = from;
  while (index < std::min(until, bytes.size)) {
    const size_t length = usualLength(bytes, index, filter);
    if (length == 0) break;
    if (filter.length <= bytes.size - index && filter.matches(bytes.data + index)) break;
    index += length;
  }
  return index;
}

Stretch stretchAt(Bytes bytes, size_t stop, const ByteFilter& filter) {
  size_t index = stop;
  while (index < std::min(stop + filter.length, bytes.size)) {
    const size_t length = usualLength(bytes, index, filter);
    if (length == 0) break;
    index += length;
  }
  if (index >= stop + filter.length) return {stop, stop + 1};
  // An alarm, a fault or the end may lie anywhere in a match, which is then no hit.
  size_t start = stop - std::min<size_t>(stop, filter.length);
  while (start > 0 && (bytes.data[start] & 0xC0U) == 0x80) --start;
  return {start, stop + 1};
}

}  // namespace icu_strings::scalar
