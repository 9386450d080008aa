#include "binding/collator_exports.h"

#include <algorithm>
#include <cstdint>
#include <memory>
#include <new>
#include <string>
#include <vector>

#include "binding/call.h"
#include "icu/collator.h"

namespace icu_strings {
namespace {

using Call = const Napi::CallbackInfo&;

template <typename Element, typename Container>
Napi::Value typedArray(Call call, const Container& elements) {
  auto array = Napi::TypedArrayOf<Element>::New(call.Env(), elements.size());
  std::copy(elements.begin(), elements.end(), array.Data());
  return array;
}

Napi::Value sortKey(const Collator& collator, Call call) {
  std::u16string text;
  if (!readString(call.Env(), call[0], text)) throwTypeError(call, 0, "a string");
  std::string key;
  collator.appendSortKey(text, key);
  key.pop_back();
  napi_value result = nullptr;
  if (napi_create_string_latin1(call.Env(), key.data(), key.size(), &result) != napi_ok) {
    throw Napi::RangeError::New(call.Env(), "the sort key is too long for a string");
  }
  return {call.Env(), result};
}

// One call and one array for a whole list spare a call and a string for each text.
Napi::Value sortKeys(const Collator& collator, Call call) {
  if (!call[0].IsArray()) throwTypeError(call, 0, "an array of strings");
  const auto texts = call[0].As<Napi::Array>();
  // One more unit takes the terminator.
  std::u16string text(indexArgument(call, 1, kLongestChunk) + 1, u'\0');
  std::vector<uint32_t> starts;
  std::string keys;
  for (uint32_t index = 0, count = texts.Length(); index < count; ++index) {
    const Napi::HandleScope scope(call.Env());
    napi_value element = nullptr;
    if (napi_get_element(call.Env(), texts, index, &element) != napi_ok) throw Interrupted();
    size_t size = 0;
    if (napi_get_value_string_utf16(call.Env(), element, text.data(), text.size(), &size) !=
        napi_ok) {
      throwTypeError(call, 0, "an array of strings");
    }
    starts.push_back(static_cast<uint32_t>(keys.size()));
    collator.appendSortKey({text.data(), size}, keys);
    if (keys.size() > INT32_MAX) throw std::bad_alloc();
  }
  auto result = Napi::Object::New(call.Env());
  result.Set("bytes", typedArray<uint8_t>(call, keys));
  result.Set("starts", typedArray<uint32_t>(call, starts));
  return result;
}

Napi::Value openCollator(Call call) {
  const std::string tag = utf8Argument(call, 0);
  const auto api = findCollatorApi(static_cast<int>(integerArgument(call, 1, UINT8_MAX)));
  if (!api) return call.Env().Undefined();
  const auto collator = std::make_shared<const Collator>(*api, tag);
  auto exports = Napi::Object::New(call.Env());
  exportFunction(exports, "sortKey", [collator](Call inner) { return sortKey(*collator, inner); });
  exportFunction(exports, "sortKeys",
                 [collator](Call inner) { return sortKeys(*collator, inner); });
  return exports;
}

}  // namespace

void exportCollator(Napi::Object exports) { exportFunction(exports, "openCollator", openCollator); }

}  // namespace icu_strings
