#include "keys/definition.h"

namespace icu_strings {

std::u16string KeyDefinition::key(Text text) const {
  if (mode_.normalizes()) {
    const std::u16string key =
        mode_.turkic() ? normalizedKey(withTurkicI(text)) : normalizedKey(text);
    return mode_.ignoresAccents() ? withoutAccents(key) : key;
  }
  if (mode_.folding() == Folding::kFull) {
    return icu_->fold(text, mode_.turkic() ? kFoldTurkic : kFoldDefault);
  }
  std::u16string key;
  key.reserve(text.size());
  forEachCodePoint(text, [&](char32_t codePoint) { appendCodePoint(key, foldSimply(codePoint)); });
  return key;
}

std::u16string KeyDefinition::key(char32_t codePoint) const {
  std::u16string text;
  appendCodePoint(text, codePoint);
  return key(text);
}

Joining KeyDefinition::joining(char32_t codePoint, Text key) const {
  if (!mode_.normalizes()) return Joining::kNone;
  if (icu_->isInCategories(codePoint, kMarkCategories)) return Joining::kMark;
  if (key.empty()) return Joining::kIgnorable;
  const char32_t first = codePointAt(key, 0);
  if (icu_->isInCategories(first, kMarkCategories)) return Joining::kMark;
  // Dropping an ignorable can bring two lone surrogates together.
  if (mode_.normalization() == Normalization::kIdentifier && isTrail(key.front())) {
    return Joining::kComposing;
  }
  const bool standsAlone =
      icu_->api().unorm2_hasBoundaryBefore(icu_->forms().nfc, static_cast<int32_t>(first)) != 0;
  return standsAlone ? Joining::kNone : Joining::kComposing;
}

bool KeyDefinition::isComposed(Text text) const {
  return icu_->isNormalized(text, icu_->forms().nfc);
}

char32_t KeyDefinition::uppercase(char32_t codePoint) const {
  return static_cast<char32_t>(icu_->api().u_toupper(static_cast<int32_t>(codePoint)));
}

char32_t KeyDefinition::foldSimply(char32_t codePoint) const {
  const IcuApi& api = icu_->api();
  const auto value = static_cast<int32_t>(codePoint);
  switch (mode_.folding()) {
    case Folding::kAscii:
      return codePoint >= U'A' && codePoint <= U'Z' ? codePoint - U'A' + U'a' : codePoint;
    case Folding::kJava:
      return static_cast<char32_t>(api.u_tolower(api.u_toupper(value)));
    default:
      return static_cast<char32_t>(
          api.u_foldCase(value, mode_.turkic() ? kFoldTurkic : kFoldDefault));
  }
}

// Definitions D145 to D147 of the Unicode Standard.
std::u16string KeyDefinition::normalizedKey(Text text) const {
  const Icu::Forms& forms = icu_->forms();
  const std::u16string decomposed = icu_->normalize(text, forms.nfd);
  if (mode_.normalization() == Normalization::kIdentifier) {
    return icu_->normalize(decomposed, forms.nfkcCasefold);
  }
  const std::u16string folded = icu_->fold(decomposed, kFoldDefault);
  if (mode_.normalization() == Normalization::kCanonical) return icu_->normalize(folded, forms.nfc);
  return icu_->normalize(icu_->fold(icu_->normalize(folded, forms.nfkd), kFoldDefault), forms.nfkc);
}

// Composing first makes I + U+0307 an İ, and leaves the I of Î alone.
std::u16string KeyDefinition::withTurkicI(Text text) const {
  std::u16string composed = icu_->normalize(text, icu_->forms().nfc);
  for (char16_t& unit : composed) {
    if (unit == u'I') unit = u'\u0131';
    if (unit == u'\u0130') unit = u'i';
  }
  return composed;
}

std::u16string KeyDefinition::withoutAccents(Text text) const {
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

}  // namespace icu_strings
