// Keys and equal prefixes of chunks under one mode: the kernels for regular stretches, and ICU for
// the rest. lib/backend/backend.ts states the same contracts from the caller's side.
#pragma once

#include "kernels/kernel.h"
#include "keys/table.h"

namespace icu_strings {

// Belongs to one thread. Every Text given to it lies in a Buffer.
class Folder {
 public:
  Folder(const KeyDefinition& definition, const Kernel& kernel)
      : table_(definition), kernel_(&kernel) {}

  [[nodiscard]] KeyTable& table() { return table_; }
  [[nodiscard]] const Kernel& kernel() const { return *kernel_; }

  // Puts the key of `text` in `key`. Returns the units read, which are fewer than all only if a run
  // longer than kLongestJoiningRun follows them.
  size_t fold(Text text, Buffer& key);

  // The ends of prefixes of `a` and `b` that have the same key, neither ending in a lead surrogate.
  Offsets equalPrefix(Text a, Text b);

 private:
  [[nodiscard]] const Kernel& kernelFor(Text text) const;
  size_t appendJoined(Text text, size_t index, Buffer& key);

  KeyTable table_;
  const Kernel* kernel_;
};

}  // namespace icu_strings
