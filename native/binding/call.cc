#include "binding/call.h"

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

}  // namespace icu_strings
