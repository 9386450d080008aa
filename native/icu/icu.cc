#include "icu/icu.h"

#include <array>
#include <stdexcept>
#include <utility>

namespace icu_strings {
namespace {

// Most builds of ICU append their major version to every symbol; Apple's and Microsoft's do not.
std::string findSuffix(const SharedLibrary& library, int likelyMajor) {
  const auto exports = [&](const std::string& suffix) {
    return library.find("u_strFoldCase" + suffix) != nullptr;
  };
  const auto suffixOf = [](int major) { return "_" + std::to_string(major); };

  if (exports(suffixOf(likelyMajor))) return suffixOf(likelyMajor);
  if (exports("")) return "";
  for (int major = kNewestIcu; major >= kOldestIcu; --major) {
    if (exports(suffixOf(major))) return suffixOf(major);
  }
  throw std::runtime_error(library.name() + " exports no ICU functions");
}

template <typename Function>
void lookUp(const SharedLibrary& library, const std::string& symbol, Function& function) {
  if (!library.bind(symbol, function))
    throw std::runtime_error(library.name() + " lacks " + symbol);
}

std::string majorAndMinor(void (*getVersion)(uint8_t*)) {
  std::array<uint8_t, 4> version{};
  getVersion(version.data());
  return std::to_string(version[0]) + "." + std::to_string(version[1]);
}

int32_t lengthOf(Text text) { return static_cast<int32_t>(text.size()); }

}  // namespace

Icu Icu::resident([[maybe_unused]] int likelyMajor) {
#ifdef ICU_STRINGS_LINK_ICU
  IcuApi api;
#define ICU_STRINGS_LINK(result, name, parameters) api.name = &::name;
  ICU_STRINGS_FUNCTIONS(ICU_STRINGS_LINK)
#undef ICU_STRINGS_LINK
  return {api, "linked"};
#else
  return bind(SharedLibrary::runningProcess(), likelyMajor);
#endif
}

Icu Icu::bind(SharedLibrary library, int likelyMajor) {
  const std::string suffix = findSuffix(library, likelyMajor);
  IcuApi api;
#define ICU_STRINGS_BIND(result, name, parameters) lookUp(library, #name + suffix, api.name);
  ICU_STRINGS_FUNCTIONS(ICU_STRINGS_BIND)
#undef ICU_STRINGS_BIND
  library.keepLoaded();
  return {api, library.name()};
}

Icu::Icu(const IcuApi& api, std::string source) : api_(api), source_(std::move(source)) {
  // The compatibility forms come from ICU's data file, so this also proves that it is there.
  Status status = kStatusOk;
  forms_ = {api_.unorm2_getNFCInstance(&status), api_.unorm2_getNFDInstance(&status),
            api_.unorm2_getNFKCInstance(&status), api_.unorm2_getNFKDInstance(&status),
            api_.unorm2_getNFKCCasefoldInstance(&status)};
  if (failed(status)) {
    throw std::runtime_error(source_ + " cannot load ICU's data: " + api_.u_errorName(status));
  }
}

std::string Icu::version() const { return majorAndMinor(api_.u_getVersion); }

std::string Icu::unicodeVersion() const { return majorAndMinor(api_.u_getUnicodeVersion); }

void Icu::check(Status status) const {
  if (failed(status)) {
    throw std::runtime_error(std::string("ICU failed: ") + api_.u_errorName(status));
  }
}

// ICU reports the length that it needs when the buffer is short, so a second try always fits.
template <typename Write>
std::u16string Icu::transform(Text text, Write write) const {
  std::u16string result(text.size() + (text.size() / 2) + 4, u'\0');
  Status status = kStatusOk;
  result.resize(static_cast<size_t>(write(result.data(), lengthOf(result), &status)));
  if (status == kStatusBufferOverflow) {
    status = kStatusOk;
    write(result.data(), lengthOf(result), &status);
  }
  check(status);
  return result;
}

std::u16string Icu::fold(Text text, uint32_t options) const {
  return transform(text, [&](char16_t* out, int32_t capacity, Status* status) {
    return api_.u_strFoldCase(out, capacity, text.data(), lengthOf(text), options, status);
  });
}

std::u16string Icu::normalize(Text text, const Normalizer* form) const {
  return transform(text, [&](char16_t* out, int32_t capacity, Status* status) {
    return api_.unorm2_normalize(form, text.data(), lengthOf(text), out, capacity, status);
  });
}

int32_t Icu::compare(Text a, Text b, bool byCodePoint) const {
  return api_.u_strCompare(a.data(), lengthOf(a), b.data(), lengthOf(b), byCodePoint ? 1 : 0);
}

int32_t Icu::compareFolded(Text a, Text b, uint32_t options) const {
  Status status = kStatusOk;
  const int32_t order =
      api_.u_strCaseCompare(a.data(), lengthOf(a), b.data(), lengthOf(b), options, &status);
  check(status);
  return order;
}

bool Icu::isInCategories(char32_t codePoint, uint32_t categories) const {
  const auto category = static_cast<uint8_t>(api_.u_charType(static_cast<int32_t>(codePoint)));
  return ((categories >> category) & 1U) != 0;
}

}  // namespace icu_strings
