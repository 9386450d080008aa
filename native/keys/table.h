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
  // A bit set: the code point joins the one before it.
  static constexpr uint8_t kJoins = 1;
  // It may differ from its key even in text that is already composed.
  static constexpr uint8_t kChanges = 2;

  static constexpr char16_t kBmp = 0;

  // `lead` is a lead surrogate, or kBmp.
  Plane(const KeyDefinition& definition, char16_t lead);

  [[nodiscard]] const UnitMap& keys() const { return keys_; }
  // For each unit, the likeliest lower unit with the same key, or the unit itself. One look-up of
  // the higher of two units then shows most pairs equal, where their keys would take two.
  [[nodiscard]] const UnitMap& partners() const { return partners_; }
  [[nodiscard]] uint8_t traits(char16_t unit) const { return traits_[unit - first_]; }
  // `unit` must be irregular.
  [[nodiscard]] Text irregularKey(char16_t unit) const {
    return irregularKeys_[irregularIndexes_[unit - first_]];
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
  std::vector<std::u16string> irregularKeys_;
  std::vector<uint8_t> traits_;
  UnitMap keys_;
  UnitMap partners_;
};

// One code point of a text, looked up.
class Character {
 public:
  Character() = default;

  // `lead` is Plane::kBmp unless `unit` is the trail of a pair.
  Character(const Plane& plane, char16_t lead, char16_t unit)
      : plane_(&plane), unit_(unit), regularKey_{lead, plane.keys()[unit]} {}

  // The units that it takes in the text.
  [[nodiscard]] size_t length() const { return regularKey_[0] == Plane::kBmp ? 1 : 2; }
  [[nodiscard]] bool isRegular() const { return regularKey_[1] != kIrregular; }
  [[nodiscard]] bool joins() const { return (plane_->traits(unit_) & Plane::kJoins) != 0; }
  [[nodiscard]] bool changes() const { return (plane_->traits(unit_) & Plane::kChanges) != 0; }

  // Valid for as long as this is.
  [[nodiscard]] Text key() const {
    return isRegular() ? Text(&regularKey_[2 - length()], length()) : plane_->irregularKey(unit_);
  }

 private:
  const Plane* plane_ = nullptr;
  char16_t unit_ = 0;
  std::array<char16_t, 2> regularKey_{};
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
    return splitsPair(text, index + 1) ? Character(supplementary(unit), unit, text[index + 1])
                                       : Character(bmp_, Plane::kBmp, unit);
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
