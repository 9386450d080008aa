#include "plain_icu.h"

namespace icu_strings::fuzz {
namespace {

constexpr bool isAccent(char32_t codePoint) { return codePoint >= 0x300 && codePoint <= 0x36F; }

std::u16string withSingleSpaces(Text text) {
  std::u16string result;
  for (const char16_t unit : text) {
    if (unit != u' ' || result.empty() || result.back() != u' ') result.push_back(unit);
  }
  return result;
}

}  // namespace

std::u16string PlainIcu::key(Text text) {
  if (normalizes()) {
    const std::u16string key =
        mode_.turkic ? normalizedKey(withTurkicI(text)) : normalizedKey(text);
    if (mode_.collapsesSpaces) return withSingleSpaces(key);
    return mode_.ignoresAccents ? withoutAccents(key) : key;
  }
  if (mode_.folding == Folding::kFull) {
    return icu_->fold(text, mode_.turkic ? kFoldTurkic : kFoldDefault);
  }
  std::u16string key;
  key.reserve(text.size());
  forEachCodePoint(text, [&](char32_t codePoint) { appendCodePoint(key, foldSimply(codePoint)); });
  return key;
}

std::u16string PlainIcu::keyOf(char32_t codePoint) {
  std::u16string text;
  appendCodePoint(text, codePoint);
  return key(text);
}

Joining PlainIcu::joining(char32_t codePoint) {
  if (!normalizes()) return Joining::kNone;
  const std::u16string key = keyOf(codePoint);
  if (key.empty()) return Joining::kActive;
  const char32_t first = codePointAt(key, 0);
  const bool isActive =
      icu_->api().unorm2_hasBoundaryBefore(icu_->forms().nfc, static_cast<int32_t>(first)) == 0;
  if (icu_->isInCategories(codePoint, kMarkCategories) ||
      icu_->isInCategories(first, kMarkCategories)) {
    const bool changes = first != codePoint || (mode_.ignoresAccents && isAccent(codePoint));
    if (changes || key.size() > unitCount(first)) return Joining::kActive;
    return isActive ? Joining::kMovable : Joining::kInert;
  }
  // Dropping an ignorable can bring two lone surrogates together.
  const bool mayPair = mode_.normalization == Normalization::kIdentifier && isTrail(key.front());
  return isActive || mayPair ? Joining::kActive : Joining::kNone;
}

std::optional<KeyPage> PlainIcu::page(Text codePoints) {
  KeyPage page{key(codePoints), {}, {}};
  size_t count = 0;
  forEachCodePoint(codePoints, [&](char32_t codePoint) {
    appendCodePoint(page.uppercase, icu_->api().u_toupper(static_cast<int32_t>(codePoint)));
    if (count++ % 2 == 0) page.joinings.push_back(static_cast<char16_t>(joining(codePoint)));
  });
  const bool joins = page.joinings.find_first_not_of(u'\0') != Text::npos;
  return joins || page.keys != codePoints ? std::optional(page) : std::nullopt;
}

char32_t PlainIcu::foldSimply(char32_t codePoint) const {
  const IcuApi& api = icu_->api();
  const auto value = static_cast<int32_t>(codePoint);
  switch (mode_.folding) {
    case Folding::kAscii:
      return codePoint >= U'A' && codePoint <= U'Z' ? codePoint - U'A' + U'a' : codePoint;
    case Folding::kJava:
      return static_cast<char32_t>(api.u_tolower(api.u_toupper(value)));
    default:
      return static_cast<char32_t>(
          api.u_foldCase(value, mode_.turkic ? kFoldTurkic : kFoldDefault));
  }
}

// Definitions D145 to D147 of the Unicode Standard.
std::u16string PlainIcu::normalizedKey(Text text) const {
  const Icu::Forms& forms = icu_->forms();
  const std::u16string decomposed = icu_->normalize(text, forms.nfd);
  if (mode_.normalization == Normalization::kIdentifier) {
    return icu_->normalize(decomposed, forms.nfkcCasefold);
  }
  const std::u16string folded = icu_->fold(decomposed, kFoldDefault);
  if (mode_.normalization == Normalization::kCanonical) return icu_->normalize(folded, forms.nfc);
  return icu_->normalize(icu_->fold(icu_->normalize(folded, forms.nfkd), kFoldDefault), forms.nfkc);
}

// Composing first makes I + U+0307 an İ, and leaves the I of Î alone.
std::u16string PlainIcu::withTurkicI(Text text) const {
  std::u16string composed = icu_->normalize(text, icu_->forms().nfc);
  for (char16_t& unit : composed) {
    if (unit == u'I') unit = u'\u0131';
    if (unit == u'\u0130') unit = u'i';
  }
  return composed;
}

std::u16string PlainIcu::withoutAccents(Text text) const {
  std::u16string kept;
  bool onLetter = false;
  forEachCodePoint(icu_->normalize(text, icu_->forms().nfd), [&](char32_t codePoint) {
    if (!icu_->isInCategories(codePoint, kMarkCategories)) {
      onLetter = icu_->isInCategories(codePoint, kLetterCategories);
    }
    if (!onLetter || !isAccent(codePoint)) appendCodePoint(kept, codePoint);
  });
  return icu_->normalize(kept, icu_->forms().nfc);
}

}  // namespace icu_strings::fuzz
