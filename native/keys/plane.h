// The keys of single code points, laid out for the kernels and loaded a page at a time.
#pragma once

#include <bitset>
#include <string>

#include "keys/source.h"
#include "keys/unit_map.h"
#include "utf16.h"

namespace icu_strings {

// The BMP, or the 1,024 code points that share a lead surrogate, indexed by their last unit.
// A code point is regular if its key differs from it in that unit at most, whatever comes before.
class Plane {
 public:
  static constexpr char16_t kBmp = 0;
  static constexpr size_t kPadding = 8;

  // `lead` is a lead surrogate, or kBmp. `source` must outlive this.
  Plane(KeySource& source, char16_t lead);

  // Loads the page of `unit`, if it is new.
  void load(char16_t unit) {  // NOLINT(misc-no-recursion): see loadPage.
    if (!loaded_[unit / kKeyPageLength]) loadPage(unit);
  }
  void loadAll();

  [[nodiscard]] UnitMap& keys() { return keys_; }
  [[nodiscard]] const UnitMap& keys() const { return keys_; }
  // For each unit, the likeliest lower unit with the same key, or the unit itself. One look-up of
  // the higher of two units then shows most pairs equal, where their keys would take two.
  [[nodiscard]] UnitMap& partners() { return partners_; }

  // The run around `unit` in `map`, which is one of the two above. It may load the pages nearby.
  Run runOf(UnitMap& map, char16_t unit) {
    return map.runOf(unit, [this](char16_t other) { load(other); });
  }

  [[nodiscard]] Joining joining(char16_t unit) const { return joinings_[unit - first_]; }
  // Empty if `unit` is regular, or not loaded. At least kPadding units can be read from its start.
  [[nodiscard]] Text irregularKey(char16_t unit) const {
    const Span span = irregularSpans_[unit - first_];
    return {irregularKeys_.data() + span.start, span.length};
  }
  // Whether all that has been loaded is its own key, and joins nothing.
  [[nodiscard]] bool isIdentity() const { return identity_; }

 private:
  struct Span {
    uint32_t start;
    uint32_t length;
  };

  void loadPage(char16_t unit);
  [[nodiscard]] std::u16string codePointsFrom(char16_t start) const;
  [[nodiscard]] bool hasShapeOfEntry(Text key) const;
  void recordIdentity(char16_t start);
  void record(char16_t unit, Text key, Joining joining);
  void findPartner(char16_t unit, Text uppercase);

  KeySource* source_;
  char16_t lead_;
  char16_t first_;
  size_t size_;
  bool identity_ = true;
  std::bitset<kFirstSupplementary / kKeyPageLength> loaded_;
  ZeroedArray<Joining> joinings_;
  ZeroedArray<Span> irregularSpans_;
  // All of them in a row, and then the padding.
  std::u16string irregularKeys_;
  UnitMap keys_;
  UnitMap partners_;
};

}  // namespace icu_strings
