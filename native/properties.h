// Character properties, read from one ICU.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "icu/icu.h"

namespace icu_strings {

enum class LetterCase : uint8_t { kLower, kTitle, kUpper };

class Properties {
 public:
  explicit Properties(const Icu& icu) : icu_(&icu) {}

  // The property with this name in the UCD, if ICU has it and `number` can read it.
  [[nodiscard]] std::optional<Property> find(const std::string& name) const;

  // The value as lib/backend/icu/bound-icu.ts describes it. `property` comes from `find`.
  [[nodiscard]] double number(Property property, char32_t codePoint) const;

  // Null if the property has no such value.
  [[nodiscard]] const char* valueName(Property property, int32_t code,
                                      ValueNameChoice choice) const;

  [[nodiscard]] std::vector<ScriptCode> scriptExtensions(char32_t codePoint) const;
  [[nodiscard]] std::string name(char32_t codePoint, CharNameChoice choice) const;

  // The full mapping of a code point that stands alone, in no language.
  [[nodiscard]] std::u16string inCase(char32_t codePoint, LetterCase letterCase) const;

 private:
  const Icu* icu_;
};

}  // namespace icu_strings
