// What a key is, in plain calls to ICU. Every table is filled from here.
#pragma once

#include <string>

#include "icu/icu.h"
#include "keys/mode.h"
#include "utf16.h"

namespace icu_strings {

// How a code point depends on the text before it. The values are those of lib/backend/backend.ts.
enum class Joining : uint8_t { kNone, kMark, kComposing, kIgnorable };

// The longest run of joining code points that is normalised. ICU reorders marks by insertion,
// which is quadratic in the run.
constexpr size_t kLongestJoiningRun = 1000;

class KeyDefinition {
 public:
  KeyDefinition(const Icu& icu, Mode mode) : icu_(&icu), mode_(mode) {}

  [[nodiscard]] Mode mode() const { return mode_; }
  [[nodiscard]] std::u16string key(Text text) const;
  [[nodiscard]] std::u16string key(char32_t codePoint) const;
  // `key` is the key of `codePoint`.
  [[nodiscard]] Joining joining(char32_t codePoint, Text key) const;
  [[nodiscard]] bool isComposed(Text text) const;
  [[nodiscard]] char32_t uppercase(char32_t codePoint) const;

  // Whether `ignoreAccents` drops this mark from a letter.
  static constexpr bool isAccent(char32_t codePoint) {
    return codePoint >= 0x300 && codePoint <= 0x36F;
  }

 private:
  [[nodiscard]] char32_t foldSimply(char32_t codePoint) const;
  [[nodiscard]] std::u16string normalizedKey(Text text) const;
  [[nodiscard]] std::u16string withTurkicI(Text text) const;
  [[nodiscard]] std::u16string withoutAccents(Text text) const;

  const Icu* icu_;
  Mode mode_;
};

}  // namespace icu_strings
