// The hot pass of redaction. It knows no term, no key and no escape, but reads three tables that
// lib/redact fills. Whatever they do not have yet is a stop, and is filled in there.
//
// The entries have a word for each code unit: up to three digests of its letters, from the lowest
// byte, or kNoLetter, and kOpener if it can start an escape. They are 0 where nothing is known.
//
// The spellings are a trie of the text that starts with an opener, whose root is at 0. The first
// word of an inner node is 0. Then it has the offset of a child, or 0, for each unit below U+00A0,
// for all others, and for U+200B. The first word of a leaf is not 0. Then it has how many escapes
// start at the opener, and the length and the code point of each.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "utf16.h"

namespace icu_strings {

// An array that belongs to the caller.
struct Words {
  const uint32_t* data;
  size_t size;
};

constexpr size_t kEntryCount = 0x10000;

// The letters that are looked for. Their array has the mask of the shortest head and the shift of
// each table, and then the tables: a bit for each head, a bit for each prefix, and the hashes of
// the anchors in an open-addressed table, in which 0 is an empty slot.
class Anchors {
 public:
  // Empty if the size of `words` is not what its header says.
  static std::optional<Anchors> of(Words words);

  // `head` is the rolling hash of the last few digests.
  [[nodiscard]] bool hasHead(uint32_t head) const;
  [[nodiscard]] bool hasPrefix(uint32_t hash) const;
  [[nodiscard]] bool has(uint32_t hash) const;

 private:
  struct Table {
    const uint32_t* data;
    uint32_t shift;

    [[nodiscard]] uint32_t indexOf(uint32_t hash) const;
    [[nodiscard]] uint32_t bitOf(uint32_t hash) const;
  };

  uint32_t shortMask_ = 0;
  Table heads_{};
  Table prefixes_{};
  Table slots_{};
};

class StopFinder {
 public:
  // The positions in `text`, in order, at which an anchor may be under way. Unless `isLast`, the
  // text may end inside one. `entries` has kEntryCount words. The result lasts until the next call.
  const std::vector<uint32_t>& find(Text text, bool isLast, Words entries, Words spellings,
                                    Anchors anchors);

 private:
  // The digests of the text, and the position of the unit that each comes from.
  std::vector<uint8_t> digests_;
  std::vector<uint32_t> sources_;
  std::vector<uint32_t> stops_;
};

}  // namespace icu_strings
