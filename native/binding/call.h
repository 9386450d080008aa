// What every exported function shares: checked arguments, and C++ errors turned into JavaScript's.
#pragma once

#include <napi.h>

#include <cstdint>
#include <exception>
#include <initializer_list>
#include <new>
#include <string>
#include <string_view>
#include <utility>

#include "kernels/buffer.h"
#include "utf16.h"

namespace icu_strings {

// The longest string that a kernel takes. Callers send longer text in chunks.
constexpr size_t kLongestChunk = 16384;

[[noreturn]] void throwTypeError(const Napi::CallbackInfo& call, size_t index, const char* wanted);
[[noreturn]] void throwRangeError(const Napi::CallbackInfo& call, size_t index, const char* wanted,
                                  size_t limit);

inline size_t indexArgument(const Napi::CallbackInfo& call, size_t index, size_t limit) {
  double value = 0;
  if (napi_get_value_double(call.Env(), call[index], &value) != napi_ok) {
    throwTypeError(call, index, "a number");
  }
  const bool inRange = value >= 0 && value <= static_cast<double>(limit);
  if (!inRange || value != static_cast<double>(static_cast<size_t>(value))) {
    throwRangeError(call, index, "an integer from 0 to", limit);
  }
  return static_cast<size_t>(value);
}

inline uint32_t integerArgument(const Napi::CallbackInfo& call, size_t index, uint32_t limit) {
  return static_cast<uint32_t>(indexArgument(call, index, limit));
}

// Copies a string of at most `limit` units into `buffer`.
inline Text textArgument(const Napi::CallbackInfo& call, size_t index, Buffer& buffer,
                         size_t limit = kLongestChunk) {
  // One more unit shows a string that is too long, and another takes the terminator.
  const size_t capacity = limit + 2;
  buffer.reserve(capacity);
  size_t size = 0;
  if (napi_get_value_string_utf16(call.Env(), call[index], buffer.data(), capacity, &size) !=
      napi_ok) {
    throwTypeError(call, index, "a string");
  }
  if (size > limit) throwRangeError(call, index, "a string no longer than", limit);
  buffer.setSize(size);
  return buffer.text();
}

std::string utf8Argument(const Napi::CallbackInfo& call, size_t index);
bool booleanArgument(const Napi::CallbackInfo& call, size_t index);

// The position of a string among `choices`.
size_t choiceArgument(const Napi::CallbackInfo& call, size_t index,
                      std::initializer_list<std::string_view> choices);

// Copies a string of any length. Returns false if `value` is not one.
bool readString(napi_env env, napi_value value, std::u16string& text);

inline Napi::Value integer(const Napi::CallbackInfo& call, int32_t value) {
  napi_value result = nullptr;
  napi_create_int32(call.Env(), value, &result);
  return {call.Env(), result};
}

// JavaScript has thrown, or its thread is being stopped. Either needs only that the call returns.
// Making a Napi::Error of it would abort the process in the second case.
struct Interrupted : std::exception {};

// Adds `body`, which takes the call and returns a Napi::Value, to `exports`.
template <typename Body>
void exportFunction(Napi::Object exports, const char* name, Body body) {
  auto guarded = [body = std::move(body)](const Napi::CallbackInfo& call) -> Napi::Value {
    try {
      return body(call);
    } catch (const Napi::Error&) {
      throw;
    } catch (const Interrupted&) {
      return {};
    } catch (const std::bad_alloc&) {
      napi_throw_range_error(call.Env(), nullptr, "icu-strings ran out of memory");
    } catch (const std::exception& error) {
      napi_throw_error(call.Env(), nullptr, error.what());
    }
    return {};
  };
  exports.Set(name, Napi::Function::New(exports.Env(), std::move(guarded), name));
}

}  // namespace icu_strings
