// Folder::equalPrefix against ICU's keys of the prefixes, and against u_strCaseCompare.
#include <unicode/ustring.h>

#include "subjects.h"

namespace icu_strings::fuzz {
namespace {

int signByIcu(Text a, Text b, Mode mode) {
  UErrorCode status = U_ZERO_ERROR;
  const int32_t order = u_strCaseCompare(
      a.data(), static_cast<int32_t>(a.size()), b.data(), static_cast<int32_t>(b.size()),
      mode.turkic ? U_FOLD_CASE_EXCLUDE_SPECIAL_I : U_FOLD_CASE_DEFAULT, &status);
  icu().check(status);
  return std::clamp(order, -1, 1);
}

// Under normalisation a prefix promises less: that its code points have equal keys one by one.
std::u16string keyByCodePoint(PlainIcu& definition, Text text) {
  if (!definition.normalizes()) return definition.key(text);
  std::u16string key;
  forEachCodePoint(text, [&](char32_t codePoint) { key += definition.keyOf(codePoint); });
  return key;
}

void checkPrefixes(PlainIcu& definition, Text a, Text b, Offsets at, const Subject& subject) {
  const Mode mode = definition.mode();
  require(at.a <= a.size() && at.b <= b.size(), "the prefixes lie within the texts", subject);
  require(!splitsPair(a, at.a) && !splitsPair(b, at.b), "no pair is split", subject);
  require(keyByCodePoint(definition, a.substr(0, at.a)) ==
              keyByCodePoint(definition, b.substr(0, at.b)),
          "the prefixes have one key", subject);
  if (definition.normalizes()) {
    require(at.a == at.b, "the prefixes have one length", subject);
    return;
  }
  if (definition.key(a) == definition.key(b)) {
    require(a.size() - at.a <= 1 && b.size() - at.b <= 1, "equal texts are read whole", subject);
  }
  if (mode.folding == Folding::kFull) {
    require(signByIcu(a.substr(at.a), b.substr(at.b), mode) == signByIcu(a, b, mode),
            "the rests are ordered as the texts are", subject);
  }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  Input input(data, size);
  PlainIcu& definition = chooseDefinition(input);
  const std::u16string shared = input.text();
  std::u16string first = input.respell(shared);
  std::u16string second = input.respell(shared);
  first += input.text();
  second.insert(second.size() - input.below(second.size() + 1), input.text());
  const Buffer a = inBuffer(first);
  const Buffer b = inBuffer(second);

  Offsets checked{Text::npos, Text::npos};
  for (Subject& subject : subjectsFor(definition)) {
    const Offsets at = subject.folder.equalPrefix(a.text(), b.text());
    if (at.a != checked.a || at.b != checked.b)
      checkPrefixes(definition, first, second, at, subject);
    checked = at;
  }
  return 0;
}

}  // namespace icu_strings::fuzz
