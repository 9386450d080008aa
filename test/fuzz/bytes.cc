// Kernel::decode and Kernel::skipBytes against ICU's reading of UTF-8, and a plain test of the
// filter at each position.
#include <unicode/utf8.h>

#include <algorithm>
#include <cstdlib>
#include <iostream>
#include <vector>

#include "input.h"
#include "kernels/kernel.h"

namespace icu_strings::fuzz {
namespace {

// Mostly valid, so that a fault can lie deep in the bytes.
std::vector<uint8_t> bytesFrom(Input& input) {
  std::vector<uint8_t> bytes;
  forEachCodePoint(input.text(), [&](char32_t codePoint) {
    std::array<uint8_t, U8_MAX_LENGTH> sequence{};
    size_t length = 0;
    U8_APPEND_UNSAFE(sequence, length, codePoint);
    bytes.insert(bytes.end(), sequence.begin(), sequence.begin() + length);
  });
  if (bytes.empty()) return bytes;
  size_t index = input.below(bytes.size());
  for (size_t count = input.byte() % 5; count > 0 && index < bytes.size(); --count) {
    bytes[index++] = input.byte();
  }
  return bytes;
}

// It is cut from the bytes, so that there are hits.
ByteFilter filterFrom(Input& input, const std::vector<uint8_t>& bytes) {
  const auto byteAt = [&](size_t index) {
    return index < bytes.size() ? bytes[index] : input.byte();
  };
  ByteFilter filter{};
  filter.length = 1 + (input.byte() % ByteFilter::kLongest);
  const size_t start = input.below(bytes.size() + 1);
  for (size_t index = 0; index < filter.length; ++index) {
    filter.values[index] = byteAt(start + index);
    filter.ignored[index] = input.byte() & 0x3FU;
  }
  for (uint8_t& probe : filter.probes) probe = input.byte() % filter.length;
  filter.alarmCount = input.byte() % (ByteFilter::kMostAlarms + 1);
  for (auto& alarm : filter.alarms) {
    const size_t index = input.below(bytes.size() + 1);
    alarm = {static_cast<uint8_t>(byteAt(index) | 0x80U),
             static_cast<uint8_t>(byteAt(index + 1) | 0x80U)};
  }
  return filter;
}

bool fits(const std::vector<uint8_t>& bytes, size_t start, const ByteFilter& filter) {
  for (size_t index = 0; index < filter.length; ++index) {
    if (start + index == bytes.size()) return false;
    const uint8_t ignored = filter.ignored[index];
    if ((bytes[start + index] | ignored) != (filter.values[index] | ignored)) return false;
  }
  return true;
}

// Moves `index` past one sequence, and says whether that was well formed.
bool readSequence(const std::vector<uint8_t>& bytes, size_t& index) {
  UChar32 codePoint = 0;
  U8_NEXT(bytes, index, bytes.size(), codePoint);
  return codePoint >= 0;
}

// The start of the first sequence that is malformed, begins a hit or ends in an alarm.
size_t firstStop(const std::vector<uint8_t>& bytes, const ByteFilter& filter) {
  for (size_t end = 0; end < bytes.size();) {
    const size_t start = end;
    if (!readSequence(bytes, end) || fits(bytes, start, filter)) return start;
    for (size_t index = 0; index < filter.alarmCount && end - start > 1; ++index) {
      if (filter.alarms[index] == std::array{bytes[end - 2], bytes[end - 1]}) return start;
    }
  }
  return bytes.size();
}

// A vector also sees a hit that begins inside a sequence, up to and including the one at `last`. No
// needle's filter has such a hit, since none begins with a continuation byte.
bool isInnerHit(const std::vector<uint8_t>& bytes, size_t index, size_t last,
                const ByteFilter& filter) {
  size_t end = last;
  if (end < bytes.size()) readSequence(bytes, end);
  return index < end && U8_IS_TRAIL(bytes[index]) && fits(bytes, index, filter);
}

// Whether `kernel` decodes what ICU does before the first fault, and each offset leads back.
bool decodesRightly(const Kernel& kernel, Bytes bytes) {
  std::u16string expected;
  std::vector<Offsets> ends{{0, 0}};
  for (size_t index = 0; index < bytes.size;) {
    UChar32 codePoint = 0;
    U8_NEXT(bytes.data, index, bytes.size, codePoint);
    if (codePoint < 0) break;
    appendCodePoint(expected, static_cast<char32_t>(codePoint));
    ends.push_back({expected.size(), index});
  }
  Buffer text(1);
  if (kernel.decode(bytes, text) != ends.back().b || text.text() != expected) return false;
  return std::all_of(ends.begin(), ends.end(), [&](const Offsets& end) {
    return kernel.utf8Length(text.text().substr(0, end.a)) == end.b;
  });
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  Input input(data, size);
  const std::vector<uint8_t> bytes = bytesFrom(input);
  const ByteFilter filter = filterFrom(input, bytes);
  const size_t expected = firstStop(bytes, filter);

  // The copy ends where its allocation does, so that ASan sees any read past it.
  const size_t offset = input.byte() % 64;
  std::vector<uint8_t> copy(offset + bytes.size());
  std::copy(bytes.begin(), bytes.end(), copy.data() + offset);

  static const std::vector<const Kernel*> kernels = supportedKernels();
  for (const Kernel* kernel : kernels) {
    if (!decodesRightly(*kernel, {copy.data() + offset, bytes.size()})) {
      std::cerr << kernel->name << " decodes wrongly\n";
      std::abort();
    }
    const size_t stop = kernel->skipBytes({copy.data() + offset, bytes.size()}, filter);
    if (stop == expected || isInnerHit(bytes, stop, expected, filter)) continue;
    std::cerr << kernel->name << " stops at " << stop << ", and not at " << expected << "\n";
    std::abort();
  }
  return 0;
}

}  // namespace icu_strings::fuzz
