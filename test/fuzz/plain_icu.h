// Keys in plain calls to ICU, with no table and no kernel. They are both the source of the tables
// under test and the answers that those must give.
#pragma once

#include <string>

#include "icu/icu.h"
#include "keys/source.h"

namespace icu_strings::fuzz {

enum class Folding : uint8_t { kFull, kSimple, kAscii, kJava };
enum class Normalization : uint8_t { kNone, kCanonical, kCompatibility, kIdentifier };

struct Mode {
  Folding folding = Folding::kFull;
  Normalization normalization = Normalization::kNone;
  bool turkic = false;
  bool ignoresAccents = false;
  bool collapsesSpaces = false;
};

class PlainIcu final : public KeySource {
 public:
  PlainIcu(const Icu& icu, Mode mode) : icu_(&icu), mode_(mode) {}

  [[nodiscard]] Mode mode() const { return mode_; }
  [[nodiscard]] bool normalizes() const override {
    return mode_.normalization != Normalization::kNone;
  }
  [[nodiscard]] bool collapsesSpaces() const override { return mode_.collapsesSpaces; }
  std::optional<KeyPage> page(Text codePoints) override;
  std::u16string key(Text text) override;

  std::u16string keyOf(char32_t codePoint);
  Joining joining(char32_t codePoint);

 private:
  [[nodiscard]] char32_t foldSimply(char32_t codePoint) const;
  [[nodiscard]] std::u16string normalizedKey(Text text) const;
  [[nodiscard]] std::u16string withTurkicI(Text text) const;
  [[nodiscard]] std::u16string withoutAccents(Text text) const;

  const Icu* icu_;
  Mode mode_;
};

}  // namespace icu_strings::fuzz
