// The keys of single code points under one mode, laid out for the kernels.
#pragma once

#include <array>
#include <memory>
#include <string>
#include <vector>

#include "keys/definition.h"
#include "keys/unit_map.h"
#include "utf16.h"

namespace icu_strings {

// The BMP, or the 1,024 code points that share a lead surrogate, indexed by their last unit.
// A code point is regular if its key differs from it in that unit at most, and it joins nothing.
class Plane {
 public:
  struct Irregular {
    std::u16string key;
    bool joins;
    // Whether it is its own key, and stays so in any text that is already composed.
    bool stable;
  };

  static constexpr char16_t kBmp = 0;

  // `lead` is a lead surrogate, or kBmp.
  Plane(const KeyDefinition& definition, char16_t lead);

  [[nodiscard]] const UnitMap& keys() const { return keys_; }
  // For each unit, the likeliest lower unit with the same key, or the unit itself. One look-up of
  // the higher of two units then shows most pairs equal, where their keys would take two.
  [[nodiscard]] const UnitMap& partners() const { return partners_; }
  // `unit` must be irregular.
  [[nodiscard]] const Irregular& irregular(char16_t unit) const {
    return irregulars_[irregularIndexes_[unit - first_]];
  }
  [[nodiscard]] bool isIdentity() const { return identity_; }

 private:
  [[nodiscard]] char32_t codePointOf(size_t index) const;
  [[nodiscard]] std::vector<char16_t> findKeys(const KeyDefinition& definition);
  [[nodiscard]] std::vector<char16_t> findPartners(const KeyDefinition& definition) const;
  char16_t record(const KeyDefinition& definition, size_t index, Text text, Text key);

  char16_t lead_;
  char16_t first_;
  bool identity_ = true;
  std::vector<uint16_t> irregularIndexes_;
  std::vector<Irregular> irregulars_;
  UnitMap keys_;
  UnitMap partners_;
};

// One code point of a text, looked up.
struct Character {
  // The units that it takes in the text.
  size_t length;
  // Null if it is regular.
  const Plane::Irregular* irregular;
  std::array<char16_t, 2> regularKey;

  [[nodiscard]] Text key() const {
    return irregular != nullptr ? Text(irregular->key) : Text(regularKey.data(), length);
  }
  [[nodiscard]] bool joins() const { return irregular != nullptr && irregular->joins; }
};

// Supplementary planes are filled on first use, so a table belongs to one thread.
class KeyTable {
 public:
  explicit KeyTable(const KeyDefinition& definition)
      : definition_(definition), bmp_(definition, Plane::kBmp) {}

  [[nodiscard]] const KeyDefinition& definition() const { return definition_; }
  [[nodiscard]] const Plane& bmp() const { return bmp_; }

  const Plane& supplementary(char16_t lead) {
    const Plane* plane = planes_[lead - kFirstLead];
    return plane != nullptr ? *plane : load(lead);
  }

  Character characterAt(Text text, size_t index) {
    const char16_t unit = text[index];
    if (!splitsPair(text, index + 1)) {
      const char16_t key = bmp_.keys()[unit];
      return {1, key == kIrregular ? &bmp_.irregular(unit) : nullptr, {key, 0}};
    }
    const Plane& plane = supplementary(unit);
    const char16_t trail = text[index + 1];
    const char16_t key = plane.keys()[trail];
    return {2, key == kIrregular ? &plane.irregular(trail) : nullptr, {unit, key}};
  }

 private:
  const Plane& load(char16_t lead);

  KeyDefinition definition_;
  Plane bmp_;
  std::array<const Plane*, kSurrogateCount> planes_{};
  std::vector<std::unique_ptr<Plane>> loaded_;
  // Nearly every supplementary plane maps to itself, and those share this one.
  const Plane* identity_ = nullptr;
};

}  // namespace icu_strings
