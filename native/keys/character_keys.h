// The keys of characters of several code points, such as a consonant with its virama.
//
// A script has some hundreds of them, and asking the source takes a microsecond. So they are
// tabled as code points are, though only up to a fixed number. lib/keys/character-keys.ts does
// the same for the loops in JavaScript.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "keys/source.h"
#include "utf16.h"

namespace icu_strings {

class CharacterKeys {
 public:
  // `source` must outlive this.
  explicit CharacterKeys(KeySource& source) : source_(&source) {}

  // `character` is not empty. The result is valid until the next call.
  Text keyOf(Text character) {
    if (!slots_.empty()) {
      const Slot& slot = slotOf(character);
      if (slot.length != 0) return {units_.data() + slot.start + slot.length, slot.keyLength};
    }
    return fetch(character);
  }

 private:
  static constexpr size_t kSlotBits = 14;
  static constexpr size_t kSlotCount = size_t{1} << kSlotBits;

  // A character lies at `start` in `units_`, with its key after it. A free slot has no length.
  struct Slot {
    uint32_t start;
    uint16_t length;
    uint16_t keyLength;
  };

  // The slot that holds `character`, or the free one that would.
  Slot& slotOf(Text character) {
    uint32_t hash = 0;
    for (const char16_t unit : character) hash = (hash + unit) * 0x9E3779B1U;
    for (size_t index = hash >> (32 - kSlotBits);; index = (index + 1) % kSlotCount) {
      Slot& slot = slots_[index];
      if (slot.length == 0 || Text(units_.data() + slot.start, slot.length) == character) {
        return slot;
      }
    }
  }

  Text fetch(Text character);

  KeySource* source_;
  std::vector<Slot> slots_;
  size_t count_ = 0;
  std::u16string units_;
  std::u16string fetched_;
};

}  // namespace icu_strings
