#include "binding/script_source.h"

#include <stdexcept>

#include "binding/call.h"

namespace icu_strings {
namespace {

void check(napi_status status) {
  if (status == napi_pending_exception) throw Interrupted();
  if (status != napi_ok) throw std::runtime_error("the source of keys could not be called");
}

}  // namespace

ScriptSource::ScriptSource(const Napi::CallbackInfo& call, size_t index) : env_(call.Env()) {
  const auto read = [&](const char* name, bool& flag) {
    return napi_get_value_bool(env_, property(call[index], name), &flag) == napi_ok;
  };
  if (!call[index].IsObject() || !read("normalizes", normalizes_) ||
      !read("collapsesSpaces", collapsesSpaces_)) {
    throwTypeError(call, index, "a source of keys");
  }
  object_ = Napi::Persistent(call[index].As<Napi::Object>());
}

std::optional<KeyPage> ScriptSource::page(Text codePoints) {
  napi_value page = invoke("page", codePoints);
  napi_valuetype type = napi_undefined;
  check(napi_typeof(env_, page, &type));
  if (type != napi_object) return std::nullopt;
  return KeyPage{stringOf(property(page, "keys")), stringOf(property(page, "uppercase")),
                 stringOf(property(page, "joinings"))};
}

std::u16string ScriptSource::key(Text text) { return stringOf(invoke("key", text)); }

napi_value ScriptSource::property(napi_value object, const char* name) const {
  napi_value value = nullptr;
  check(napi_get_named_property(env_, object, name, &value));
  return value;
}

napi_value ScriptSource::invoke(const char* method, Text argument) const {
  napi_value object = nullptr;
  napi_value string = nullptr;
  napi_value result = nullptr;
  check(napi_get_reference_value(env_, object_, &object));
  check(napi_create_string_utf16(env_, argument.data(), argument.size(), &string));
  check(napi_call_function(env_, object, property(object, method), 1, &string, &result));
  return result;
}

std::u16string ScriptSource::stringOf(napi_value value) const {
  std::u16string text;
  if (!readString(env_, value, text)) throw std::runtime_error("a key must be a string");
  return text;
}

}  // namespace icu_strings
