// The algorithms as compiled for one instruction set, and the choice between the sets.
#pragma once

#include <array>
#include <cstddef>
#include <string_view>
#include <vector>

#include "kernels/byte_filter.h"
#include "kernels/key_buffer.h"
#include "keys/table.h"
#include "utf16.h"

#if defined(__x86_64__) || defined(_M_X64)
#define ICU_STRINGS_X64 1
#elif defined(__aarch64__) || defined(_M_ARM64)
#define ICU_STRINGS_ARM64 1
#endif

namespace icu_strings {

// A position in each of two texts.
struct Offsets {
  size_t a;
  size_t b;
};

// A part of a text in which a match may start.
struct Stretch {
  size_t start;
  size_t end;
};

// A test of the unit that lies `offset` after a position. It ignores the bits of `ignored`.
struct Probe {
  size_t offset;
  char16_t unit;
  char16_t ignored;

  [[nodiscard]] bool passes(const char16_t* position) const {
    return ((position[offset] ^ unit) & ~ignored) == 0;
  }
};
using Probes = std::array<Probe, 3>;

// A search looks for this much of a key at most, which the slack of a Buffer allows for.
constexpr size_t kLongestPrefix = 32;

// Every Text given to a kernel lies in a Buffer.
struct Kernel {
  std::string_view name;
  // Appends the key of `text` to `key`.
  void (*fold)(KeyTable& table, Text text, KeyBuffer& key);
  // Puts `text` in `key`, which is empty, with one space for each run of them.
  void (*collapseSpaces)(Text text, KeyBuffer& key);
  // Returns the ends of prefixes that have the same key, code point by code point. They reach the
  // first difference or the end of a text, give or take an expansion.
  Offsets (*equalPrefix)(KeyTable& table, Text a, Text b);
  // The first position in `starts` that passes every probe, or `starts.size()`. The probes may
  // read past its end.
  size_t (*probe)(Text starts, const Probes& probes);
  // Puts in `text` what comes before the first malformed sequence, and returns the size of that.
  size_t (*decode)(Bytes bytes, Buffer& text);
  // The bytes that `text` takes in UTF-8. A surrogate takes half of those of its pair.
  size_t (*utf8Length)(Text text);
  // An index, at or before the first hit of `filter`, up to which `bytes` are valid UTF-8 but for a
  // sequence that it may cut. It is their size if there is no hit and no fault.
  size_t (*skipBytes)(Bytes bytes, const ByteFilter& filter);
};

extern const Kernel kScalarKernel;
#ifdef ICU_STRINGS_X64
extern const Kernel kSse2Kernel;
extern const Kernel kAvx2Kernel;
extern const Kernel kAvx512Kernel;
#endif
#ifdef ICU_STRINGS_ARM64
extern const Kernel kNeonKernel;
#endif

// The kernels that this CPU can run, fastest first.
std::vector<const Kernel*> supportedKernels();

}  // namespace icu_strings
