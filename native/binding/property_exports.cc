#include "binding/property_exports.h"

#include "binding/call.h"
#include "properties.h"

namespace icu_strings {
namespace {

// lib/backend/character-data.ts has the same.
constexpr uint32_t kPageLength = 256;

using Call = const Napi::CallbackInfo&;

Property propertyArgument(const Properties& properties, Call call, size_t index) {
  const std::optional<Property> property = properties.find(utf8Argument(call, index));
  if (!property) throwTypeError(call, index, "a property that this ICU has as a number");
  return *property;
}

char32_t codePointArgument(Call call) { return integerArgument(call, 0, kLastCodePoint); }

Napi::Value propertyPage(const Properties& properties, Call call) {
  const Property property = propertyArgument(properties, call, 0);
  const char32_t start = integerArgument(call, 1, kLastCodePoint + 1 - kPageLength);
  auto page = Napi::Float64Array::New(call.Env(), kPageLength);
  for (uint32_t offset = 0; offset < kPageLength; ++offset) {
    page[offset] = properties.number(property, start + offset);
  }
  return page;
}

template <ValueNameChoice kChoice>
Napi::Value valueName(const Properties& properties, Call call) {
  const Property property = propertyArgument(properties, call, 0);
  const auto code = static_cast<int32_t>(integerArgument(call, 1, INT32_MAX));
  const char* name = properties.valueName(property, code, kChoice);
  if (name == nullptr) throwTypeError(call, 1, "the code of a value that has a name");
  return Napi::String::New(call.Env(), name);
}

Napi::Value scriptExtensions(const Properties& properties, Call call) {
  const std::vector<ScriptCode> codes = properties.scriptExtensions(codePointArgument(call));
  auto array = Napi::Array::New(call.Env(), codes.size());
  uint32_t index = 0;
  for (const ScriptCode code : codes) array.Set(index++, static_cast<double>(code));
  return array;
}

template <LetterCase kCase>
Napi::Value inCase(const Properties& properties, Call call) {
  return Napi::String::New(call.Env(), properties.inCase(codePointArgument(call), kCase));
}

template <CharNameChoice kChoice>
Napi::Value charName(const Properties& properties, Call call) {
  return Napi::String::New(call.Env(), properties.name(codePointArgument(call), kChoice));
}

}  // namespace

void exportProperties(Napi::Object exports, const std::shared_ptr<const Icu>& icu) {
  const auto add = [&](const char* name, Napi::Value (*function)(const Properties&, Call)) {
    exportFunction(exports, name,
                   [icu, function](Call call) { return function(Properties(*icu), call); });
  };
  add("propertyPage", propertyPage);
  add("shortValueName", valueName<kShortValueName>);
  add("longValueName", valueName<kLongValueName>);
  add("scriptExtensions", scriptExtensions);
  add("fullLowercase", inCase<LetterCase::kLower>);
  add("fullTitlecase", inCase<LetterCase::kTitle>);
  add("fullUppercase", inCase<LetterCase::kUpper>);
  add("charName", charName<kCharName>);
  add("correctedCharName", charName<kCorrectedCharName>);
}

}  // namespace icu_strings
