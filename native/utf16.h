// UTF-16 as JavaScript has it: a lone surrogate is a code point of its own.
#pragma once

#include <cstddef>
#include <cstring>
#include <string>
#include <string_view>

namespace icu_strings {

using Text = std::u16string_view;

constexpr char16_t kFirstLead = 0xD800;
constexpr char16_t kFirstTrail = 0xDC00;
constexpr size_t kSurrogateCount = 0x400;
constexpr char32_t kFirstSupplementary = 0x10000;
constexpr char32_t kLastCodePoint = 0x10FFFF;

constexpr bool isLead(char16_t unit) { return (unit & 0xFC00U) == kFirstLead; }
constexpr bool isTrail(char16_t unit) { return (unit & 0xFC00U) == kFirstTrail; }
constexpr size_t unitCount(char32_t codePoint) { return codePoint < kFirstSupplementary ? 1 : 2; }

constexpr char32_t fromSurrogates(char16_t lead, char16_t trail) {
  return kFirstSupplementary + ((lead & 0x3FFU) << 10U) + (trail & 0x3FFU);
}

constexpr char16_t leadOf(char32_t codePoint) {
  return static_cast<char16_t>(kFirstLead + ((codePoint - kFirstSupplementary) >> 10U));
}

constexpr char16_t trailOf(char32_t codePoint) {
  return static_cast<char16_t>(kFirstTrail + (codePoint & 0x3FFU));
}

// Whether `index` lies between the halves of a surrogate pair.
constexpr bool splitsPair(Text text, size_t index) {
  return index > 0 && index < text.size() && isTrail(text[index]) && isLead(text[index - 1]);
}

// The start of the code point that holds the unit at `index`.
constexpr size_t codePointStart(Text text, size_t index) {
  return splitsPair(text, index) ? index - 1 : index;
}

// The start of the code point that ends at `index`.
constexpr size_t previousCodePoint(Text text, size_t index) {
  return codePointStart(text, index - 1);
}

constexpr char32_t codePointAt(Text text, size_t index) {
  return splitsPair(text, index + 1) ? fromSurrogates(text[index], text[index + 1]) : text[index];
}

// The standard library compares char16_t one at a time.
inline bool sameUnits(Text a, Text b) {
  return a.size() == b.size() && std::memcmp(a.data(), b.data(), a.size() * sizeof(char16_t)) == 0;
}

inline void appendCodePoint(std::u16string& text, char32_t codePoint) {
  if (codePoint < kFirstSupplementary) {
    text.push_back(static_cast<char16_t>(codePoint));
  } else {
    text.push_back(leadOf(codePoint));
    text.push_back(trailOf(codePoint));
  }
}

template <typename Visitor>
void forEachCodePoint(Text text, Visitor visit) {
  for (size_t index = 0; index < text.size();) {
    const char32_t codePoint = codePointAt(text, index);
    visit(codePoint);
    index += unitCount(codePoint);
  }
}

}  // namespace icu_strings
