#include "binding/collator_exports.h"

#include <memory>
#include <string>

#include "binding/call.h"
#include "icu/collator.h"

namespace icu_strings {
namespace {

using Call = const Napi::CallbackInfo&;

// Few texts have a key that needs more than this and a second try.
constexpr size_t kLikelyBytesPerUnit = 4;
constexpr size_t kLikelyExtraBytes = 16;

Napi::Value sortKey(const Collator& collator, Call call) {
  std::u16string text;
  if (!readString(call.Env(), call[0], text)) throwTypeError(call, 0, "a string");
  std::string buffer((kLikelyBytesPerUnit * text.size()) + kLikelyExtraBytes, '\0');
  const std::string_view key = collator.sortKey(text, buffer);
  napi_value result = nullptr;
  if (napi_create_string_latin1(call.Env(), key.data(), key.size(), &result) != napi_ok) {
    throw Napi::RangeError::New(call.Env(), "the sort key is too long for a string");
  }
  return {call.Env(), result};
}

Napi::Value openCollator(Call call) {
  const std::string tag = utf8Argument(call, 0);
  const auto api = findCollatorApi(static_cast<int>(integerArgument(call, 1, UINT8_MAX)));
  if (!api) return call.Env().Undefined();
  const auto collator = std::make_shared<const Collator>(*api, tag);
  auto exports = Napi::Object::New(call.Env());
  exportFunction(exports, "sortKey", [collator](Call inner) { return sortKey(*collator, inner); });
  return exports;
}

}  // namespace

void exportCollator(Napi::Object exports) { exportFunction(exports, "openCollator", openCollator); }

}  // namespace icu_strings
