#include "input.h"

#include <unicode/uchar.h>
#include <unicode/ustring.h>

#include <array>
#include <vector>

#include "subjects.h"

namespace icu_strings::fuzz {
namespace {

// Long enough to cross many blocks.
constexpr size_t kLongestText = 1200;
constexpr char32_t kWindowLength = 64;

std::vector<char32_t> findCodePoints(bool (*wanted)(UChar32)) {
  std::vector<char32_t> found;
  for (UChar32 codePoint = 0; codePoint <= UCHAR_MAX_VALUE; ++codePoint) {
    if (wanted(codePoint)) found.push_back(static_cast<char32_t>(codePoint));
  }
  return found;
}

bool isCased(UChar32 codePoint) {
  return u_hasBinaryProperty(codePoint, UCHAR_CHANGES_WHEN_CASEMAPPED) != 0;
}

bool isNormalizable(UChar32 codePoint) {
  const bool isSyllable = u_getIntPropertyValue(codePoint, UCHAR_BLOCK) == UBLOCK_HANGUL_SYLLABLES;
  return !isSyllable && (u_hasBinaryProperty(codePoint, UCHAR_NFKC_INERT) == 0 ||
                         (U_GET_GC_MASK(codePoint) & (U_GC_M_MASK | U_GC_CF_MASK)) != 0);
}

template <typename Convert>
void appendConverted(std::u16string& out, Text text, Convert convert) {
  std::array<char16_t, 8> units{};
  UErrorCode status = U_ZERO_ERROR;
  const int32_t length = convert(units.data(), static_cast<int32_t>(units.size()), text.data(),
                                 static_cast<int32_t>(text.size()), "", &status);
  icu().check(status);
  out.append(units.data(), static_cast<size_t>(length));
}

}  // namespace

size_t Input::below(size_t limit) {
  const size_t high = byte();
  return ((high << 8U) | byte()) % limit;
}

std::u16string Input::text() {
  static const std::vector<char32_t> cased = findCodePoints(isCased);
  static const std::vector<char32_t> normalizable = findCodePoints(isNormalizable);

  std::u16string text;
  for (uint8_t code = byte(); code != 0 && text.size() < kLongestText; code = byte()) {
    if (code < 8) {
      text.push_back(u' ');
    } else if (code < 160) {
      appendCodePoint(text, window_ + (code % kWindowLength));
    } else if (code < 208) {
      const std::vector<char32_t>& choices = code < 192 ? cased : normalizable;
      const char32_t codePoint = choices[below(choices.size())];
      appendCodePoint(text, codePoint);
      window_ = codePoint - (codePoint % kWindowLength);
    } else if (code < 216) {
      text.push_back(static_cast<char16_t>(kFirstLead + below(2 * kSurrogateCount)));
    } else if (code < 232) {
      text.push_back(static_cast<char16_t>(below(kFirstSupplementary)));
    } else {
      text += text.substr(below(text.size() + 1));
    }
  }
  return text.substr(0, kLongestText);
}

std::u16string Input::respell(Text text) {
  // One short pattern serves the whole text, so that a few bytes can vary a long one.
  const std::array<uint8_t, 5> pattern{byte(), byte(), byte(), byte(), byte()};
  std::u16string spelling;
  size_t count = 0;
  forEachCodePoint(text, [&](char32_t codePoint) {
    std::u16string character;
    appendCodePoint(character, codePoint);
    switch (pattern[count++ % pattern.size()] % 6) {
      case 0:
        return appendConverted(spelling, character, u_strToUpper);
      case 1:
        return appendConverted(spelling, character, u_strToLower);
      case 2:
        return appendCodePoint(spelling, u_totitle(static_cast<UChar32>(codePoint)));
      case 3:
        character = icu().fold(character, U_FOLD_CASE_EXCLUDE_SPECIAL_I);
        break;
      case 4:
        character = icu().normalize(character, icu().forms().nfd);
        break;
      default:
        break;
    }
    spelling += character;
  });
  return spelling;
}

}  // namespace icu_strings::fuzz
