// Keys, comparison and search over one chunk of text: the kernels for its regular stretches, and
// ICU for the rest. lib/backend/backend.ts states the same contracts from the caller's side.
#pragma once

#include <array>
#include <memory>
#include <optional>

#include "icu/icu.h"
#include "kernels/kernel.h"
#include "keys/table.h"

namespace icu_strings {

// Keeps tables and scratch space between calls, so it belongs to one thread.
// Every Text given to it lies in a Buffer.
class Caseless {
 public:
  struct Candidate {
    // No match starts before this.
    size_t index;
    // False if the chunk merely ran out.
    bool found;
  };

  // `icu` must outlive this.
  Caseless(const Icu& icu, const Kernel& kernel) : icu_(&icu), kernel_(&kernel) {}

  // Valid until the next call. Empty if the text has a run longer than kLongestJoiningRun.
  std::optional<Text> key(Text text, Mode mode);

  // The ends of prefixes of `a` and `b` that have the same key, neither ending in a lead surrogate.
  Offsets equalPrefix(Text a, Text b, Mode mode);

  // Where a run of `text` whose key starts with `prefix` may first begin.
  Candidate findCandidate(Text text, Text prefix, Mode mode);

 private:
  [[nodiscard]] const Kernel& kernelFor(Text text) const;
  KeyTable& tableFor(Mode mode);
  size_t appendKey(KeyTable& table, Text text);
  size_t appendJoined(KeyTable& table, Text text, size_t index);

  const Icu* icu_;
  const Kernel* kernel_;
  std::array<std::unique_ptr<KeyTable>, Mode::kCount> tables_;
  Buffer key_{kSlack};
};

}  // namespace icu_strings
