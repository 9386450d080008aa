// One working ICU: bound, and shown to have its data.
#pragma once

#include <string>
#include <string_view>

#include "icu/api.h"
#include "icu/shared_library.h"
#include "utf16.h"

namespace icu_strings {

// Immutable once made. Failures, of binding or of a call, are thrown as std::runtime_error.
class Icu {
 public:
  struct Forms {
    const Normalizer* nfc;
    const Normalizer* nfd;
    const Normalizer* nfkc;
    const Normalizer* nfkd;
    const Normalizer* nfkcCasefold;
  };

  // The ICU that the addon was linked with, or else the one that the running process exports.
  // `likelyMajor` is the version suffix to try first.
  static Icu resident(int likelyMajor);
  static Icu bind(SharedLibrary library, int likelyMajor);

  [[nodiscard]] const IcuApi& api() const { return api_; }
  [[nodiscard]] const Forms& forms() const { return forms_; }
  [[nodiscard]] const std::string& source() const { return source_; }
  [[nodiscard]] std::string version() const;
  [[nodiscard]] std::string unicodeVersion() const;

  [[nodiscard]] std::u16string fold(Text text, uint32_t options) const;
  [[nodiscard]] std::u16string normalize(Text text, const Normalizer* form) const;
  [[nodiscard]] int32_t compare(Text a, Text b, bool byCodePoint) const;
  [[nodiscard]] int32_t compareFolded(Text a, Text b, uint32_t options) const;
  [[nodiscard]] bool isInCategories(char32_t codePoint, uint32_t categories) const;

  void check(Status status) const;

 private:
  Icu(const IcuApi& api, std::string source);

  template <typename Write>
  std::u16string transform(Text text, Write write) const;

  IcuApi api_;
  std::string source_;
  Forms forms_{};
};

}  // namespace icu_strings
