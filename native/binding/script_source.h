// A source of keys that is an object in JavaScript, as lib/backend/kernels.ts declares it.
#pragma once

#include <napi.h>

#include "keys/source.h"

namespace icu_strings {

class ScriptSource final : public KeySource {
 public:
  // The object is argument `index` of `call`.
  ScriptSource(const Napi::CallbackInfo& call, size_t index);

  [[nodiscard]] bool normalizes() const override { return normalizes_; }
  [[nodiscard]] bool collapsesSpaces() const override { return collapsesSpaces_; }
  std::optional<KeyPage> page(Text codePoints) override;
  std::u16string key(Text text) override;

 private:
  [[nodiscard]] napi_value property(napi_value object, const char* name) const;
  [[nodiscard]] napi_value invoke(const char* method, Text argument) const;
  [[nodiscard]] std::u16string stringOf(napi_value value) const;

  napi_env env_;
  Napi::ObjectReference object_;
  bool normalizes_ = false;
  bool collapsesSpaces_ = false;
};

}  // namespace icu_strings
