#include "properties.h"

#include <algorithm>
#include <array>
#include <limits>

namespace icu_strings {
namespace {

constexpr std::array kOtherNumbers = {
    kNumericValue,   kAge, kMirroringGlyph, kSimpleFolding, kSimpleLowercase, kSimpleTitlecase,
    kSimpleUppercase};

// Far more than any name, list of scripts or case mapping needs. ICU reports an overflow.
constexpr int32_t kCapacity = 256;

// A null locale would be the process's.
constexpr const char* kRootLocale = "";

}  // namespace

std::optional<Property> Properties::find(const std::string& name) const {
  const Property property = icu_->api().u_getPropertyEnum(name.c_str());
  const bool isEnumerated = property >= 0 && property < kEnumeratedLimit;
  const bool isOther =
      std::find(kOtherNumbers.begin(), kOtherNumbers.end(), property) != kOtherNumbers.end();
  return isEnumerated || isOther ? std::optional(property) : std::nullopt;
}

double Properties::number(Property property, char32_t codePoint) const {
  const IcuApi& api = icu_->api();
  const auto c = static_cast<int32_t>(codePoint);
  if (property < kEnumeratedLimit) return api.u_getIntPropertyValue(c, property);
  if (property == kMirroringGlyph) return api.u_charMirror(c) - c;
  if (property == kSimpleFolding) return api.u_foldCase(c, kFoldDefault) - c;
  if (property == kSimpleLowercase) return api.u_tolower(c) - c;
  if (property == kSimpleTitlecase) return api.u_totitle(c) - c;
  if (property == kSimpleUppercase) return api.u_toupper(c) - c;
  if (property == kAge) {
    std::array<uint8_t, 4> version{};
    api.u_charAge(c, version.data());
    return (version[0] * 256) + version[1];
  }
  const double value = api.u_getNumericValue(c);
  return value == kNoNumericValue ? std::numeric_limits<double>::quiet_NaN() : value;
}

const char* Properties::valueName(Property property, int32_t code, ValueNameChoice choice) const {
  return icu_->api().u_getPropertyValueName(property, code, choice);
}

std::vector<ScriptCode> Properties::scriptExtensions(char32_t codePoint) const {
  std::array<ScriptCode, kCapacity> codes{};
  Status status = kStatusOk;
  const int32_t count = icu_->api().uscript_getScriptExtensions(static_cast<int32_t>(codePoint),
                                                                codes.data(), kCapacity, &status);
  icu_->check(status);
  return {codes.begin(), codes.begin() + count};
}

std::string Properties::name(char32_t codePoint, CharNameChoice choice) const {
  std::array<char, kCapacity> text{};
  Status status = kStatusOk;
  const int32_t length = icu_->api().u_charName(static_cast<int32_t>(codePoint), choice,
                                                text.data(), kCapacity, &status);
  icu_->check(status);
  return {text.data(), static_cast<size_t>(length)};
}

std::u16string Properties::inCase(char32_t codePoint, LetterCase letterCase) const {
  const IcuApi& api = icu_->api();
  std::u16string text;
  appendCodePoint(text, codePoint);
  const auto size = static_cast<int32_t>(text.size());

  std::array<char16_t, kCapacity> mapped{};
  Status status = kStatusOk;
  const auto map = letterCase == LetterCase::kLower ? api.u_strToLower : api.u_strToUpper;
  const int32_t length =
      letterCase == LetterCase::kTitle
          ? api.u_strToTitle(mapped.data(), kCapacity, text.data(), size, nullptr, kRootLocale,
                             &status)
          : map(mapped.data(), kCapacity, text.data(), size, kRootLocale, &status);
  icu_->check(status);
  return {mapped.data(), static_cast<size_t>(length)};
}

}  // namespace icu_strings
