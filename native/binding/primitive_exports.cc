#include "binding/primitive_exports.h"

#include <array>

#include "binding/call.h"

namespace icu_strings {
namespace {

using Call = const Napi::CallbackInfo&;

std::u16string stringArgument(Call call, size_t index) {
  std::u16string text;
  if (!readString(call.Env(), call[index], text)) throwTypeError(call, index, "a string");
  return text;
}

uint32_t turkicArgument(Call call, size_t index) {
  return booleanArgument(call, index) ? kFoldTurkic : kFoldDefault;
}

template <typename Map>
Napi::Value mapCodePoints(Call call, Text text, Map map) {
  std::u16string result;
  result.reserve(text.size());
  forEachCodePoint(text, [&](char32_t codePoint) {
    appendCodePoint(result, static_cast<char32_t>(map(static_cast<int32_t>(codePoint))));
  });
  return Napi::String::New(call.Env(), result);
}

Napi::Value fold(const Icu& icu, Call call) {
  const std::u16string text = stringArgument(call, 0);
  return Napi::String::New(call.Env(), icu.fold(text, turkicArgument(call, 1)));
}

Napi::Value foldSimply(const Icu& icu, Call call) {
  const std::u16string text = stringArgument(call, 0);
  const uint32_t options = turkicArgument(call, 1);
  return mapCodePoints(call, text, [&](int32_t c) { return icu.api().u_foldCase(c, options); });
}

Napi::Value lowerOfUpper(const Icu& icu, Call call) {
  return mapCodePoints(call, stringArgument(call, 0),
                       [&](int32_t c) { return icu.api().u_tolower(icu.api().u_toupper(c)); });
}

Napi::Value normalize(const Icu& icu, Call call) {
  const std::u16string text = stringArgument(call, 0);
  const Icu::Forms& forms = icu.forms();
  const std::array byName{forms.nfc, forms.nfd, forms.nfkc, forms.nfkd, forms.nfkcCasefold};
  const size_t form = choiceArgument(call, 1, {"NFC", "NFD", "NFKC", "NFKD", "NFKC_CF"});
  return Napi::String::New(call.Env(), icu.normalize(text, byName[form]));
}

Napi::Value has(const Icu& icu, Call call) {
  constexpr std::array kCategories{kLetterCategories, kMarkCategories, kDigitCategory,
                                   kConnectorCategory, kFormatCategory};
  const std::u16string text = stringArgument(call, 0);
  const size_t choice =
      choiceArgument(call, 1, {"L", "M", "Nd", "Pc", "Cf", "Alphabetic", "NFC_Active"});
  const auto isMember = [&](char32_t codePoint) {
    if (choice < kCategories.size()) return icu.isInCategories(codePoint, kCategories[choice]);
    const auto c = static_cast<int32_t>(codePoint);
    if (choice == kCategories.size()) return icu.api().u_getIntPropertyValue(c, kAlphabetic) != 0;
    return icu.api().unorm2_hasBoundaryBefore(icu.forms().nfc, c) == 0;
  };
  bool found = false;
  forEachCodePoint(text, [&](char32_t codePoint) { found = found || isMember(codePoint); });
  return Napi::Boolean::New(call.Env(), found);
}

Napi::Value compare(const Icu& icu, Call call) {
  const std::u16string a = stringArgument(call, 0);
  const std::u16string b = stringArgument(call, 1);
  return integer(call, icu.compare(a, b, booleanArgument(call, 2)));
}

Napi::Value compareFolded(const Icu& icu, Call call) {
  const std::u16string a = stringArgument(call, 0);
  const std::u16string b = stringArgument(call, 1);
  const uint32_t order = booleanArgument(call, 2) ? kCodePointOrder : 0;
  return integer(call, icu.compareFolded(a, b, order | turkicArgument(call, 3)));
}

}  // namespace

void exportPrimitives(Napi::Object exports, const std::shared_ptr<const Icu>& icu) {
  const auto add = [&](const char* name, Napi::Value (*function)(const Icu&, Call)) {
    exportFunction(exports, name, [icu, function](Call call) { return function(*icu, call); });
  };
  add("fold", fold);
  add("foldSimply", foldSimply);
  add("lowerOfUpper", lowerOfUpper);
  add("normalize", normalize);
  add("has", has);
  add("compare", compare);
  add("compareFolded", compareFolded);
}

}  // namespace icu_strings
