#include "binding/call.h"

#include <algorithm>

namespace icu_strings {
namespace {

std::string expectation(size_t index, const char* wanted) {
  return "argument " + std::to_string(index + 1) + " must be " + wanted;
}

}  // namespace

void throwTypeError(const Napi::CallbackInfo& call, size_t index, const char* wanted) {
  throw Napi::TypeError::New(call.Env(), expectation(index, wanted));
}

void throwRangeError(const Napi::CallbackInfo& call, size_t index, const char* wanted,
                     size_t limit) {
  throw Napi::RangeError::New(call.Env(), expectation(index, wanted) + " " + std::to_string(limit));
}

std::string utf8Argument(const Napi::CallbackInfo& call, size_t index) {
  if (!call[index].IsString()) throwTypeError(call, index, "a string");
  std::string text = call[index].As<Napi::String>().Utf8Value();
  if (text.find('\0') != std::string::npos) throwTypeError(call, index, "a string without NULs");
  return text;
}

bool booleanArgument(const Napi::CallbackInfo& call, size_t index) {
  bool value = false;
  if (napi_get_value_bool(call.Env(), call[index], &value) != napi_ok) {
    throwTypeError(call, index, "a boolean");
  }
  return value;
}

size_t choiceArgument(const Napi::CallbackInfo& call, size_t index,
                      std::initializer_list<std::string_view> choices) {
  const auto* choice = std::find(choices.begin(), choices.end(), utf8Argument(call, index));
  if (choice == choices.end()) throwTypeError(call, index, "a name that the addon knows");
  return static_cast<size_t>(choice - choices.begin());
}

bool readString(napi_env env, napi_value value, std::u16string& text) {
  size_t size = 0;
  if (napi_get_value_string_utf16(env, value, nullptr, 0, &size) != napi_ok) return false;
  text.resize(size);
  return napi_get_value_string_utf16(env, value, text.data(), size + 1, &size) == napi_ok;
}

}  // namespace icu_strings
