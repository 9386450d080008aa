// Keys and equal prefixes of chunks under one mode. lib/backend/kernels.ts states the same
// contracts from the caller's side.
#pragma once

#include "kernels/kernel.h"
#include "keys/table.h"

namespace icu_strings {

// Belongs to one thread. Every Text given to it lies in a Buffer.
class Folder {
 public:
  // `source` must outlive this.
  Folder(KeySource& source, const Kernel& kernel)
      : table_(source), kernel_(&kernel), collapsesSpaces_(source.collapsesSpaces()) {}

  [[nodiscard]] KeyTable& table() { return table_; }
  [[nodiscard]] const Kernel& kernel() const { return *kernel_; }
  [[nodiscard]] bool collapsesSpaces() const { return collapsesSpaces_; }

  // Puts the key of `text` in `key`.
  void fold(Text text, Buffer& key);

  // The ends of prefixes of `a` and `b` that have the same key, neither ending in a lead surrogate.
  Offsets equalPrefix(Text a, Text b);

 private:
  [[nodiscard]] const Kernel& kernelFor(Text text) const;
  void collapseSpaces(Buffer& key) const;

  KeyTable table_;
  const Kernel* kernel_;
  bool collapsesSpaces_;
};

}  // namespace icu_strings
