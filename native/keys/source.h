// Where a table gets its keys. The addon defines none: lib/keys/definition.ts does.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>

#include "utf16.h"

namespace icu_strings {

// Tables are filled this many code points at a time.
constexpr size_t kKeyPageLength = 256;

// Stands between the code points of a page. It is a noncharacter, which no key changes or joins.
constexpr char16_t kSeparator = 0xFFFF;

// How a code point depends on the one before it. Any greater value from a source is kActive too.
enum class Joining : uint8_t {
  // It begins a character.
  kNone,
  // It belongs to the character before it, but keeps its own key there.
  kInert,
  // It is its own key, but a regular code point right before it may change that.
  kMovable,
  // Its character must be looked up as a whole.
  kActive,
};

constexpr bool mayChange(Joining joining) { return joining >= Joining::kMovable; }

// lib/backend/kernels.ts describes the same from the other side.
struct KeyPage {
  // The key of each code point, with kSeparator between them.
  std::u16string keys;
  // Their upper case, laid out alike. It is only a hint, of which units tend to meet.
  std::u16string uppercase;
  // A Joining for each code point, or empty if all are kNone.
  std::u16string joinings;
};

// Its functions may throw, which leaves a table as it was.
class KeySource {
 public:
  KeySource() = default;
  KeySource(const KeySource&) = delete;
  KeySource& operator=(const KeySource&) = delete;
  virtual ~KeySource() = default;

  // Whether any code point joins the one before it.
  [[nodiscard]] virtual bool normalizes() const = 0;
  // Whether a run of spaces in a key becomes one.
  [[nodiscard]] virtual bool collapsesSpaces() const = 0;
  // `codePoints` has kSeparator between them. Gives nothing if each is its own key and joins none.
  virtual std::optional<KeyPage> page(Text codePoints) = 0;
  virtual std::u16string key(Text text) = 0;
};

}  // namespace icu_strings
