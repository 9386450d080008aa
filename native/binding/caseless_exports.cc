#include "binding/caseless_exports.h"

#include <utility>

#include "binding/call.h"
#include "caseless.h"

namespace icu_strings {
namespace {

// Shared by the functions of one `exports`, and freed with the last of them.
struct State {
  State(std::shared_ptr<const Icu> bound, const Kernel& kernel)
      : icu(std::move(bound)), caseless(*icu, kernel) {}

  std::shared_ptr<const Icu> icu;
  Caseless caseless;
  Buffer first{kSlack};
  Buffer second{kSlack};
};

using Call = const Napi::CallbackInfo&;

Mode modeArgument(Call call, size_t index) {
  return Mode(integerArgument(call, index, Mode::kCount - 1));
}

Napi::Value integer(Call call, int32_t value) {
  napi_value result = nullptr;
  napi_create_int32(call.Env(), value, &result);
  return {call.Env(), result};
}

Napi::Value definedKey(State& state, Call call) {
  const Text text = textArgument(call, 0, state.first);
  const KeyDefinition definition(*state.icu, modeArgument(call, 1));
  return Napi::String::New(call.Env(), definition.key(text));
}

Napi::Value joining(State& state, Call call) {
  const char32_t codePoint = integerArgument(call, 0, kLastCodePoint);
  const KeyDefinition definition(*state.icu, modeArgument(call, 1));
  return integer(call,
                 static_cast<int32_t>(definition.joining(codePoint, definition.key(codePoint))));
}

Napi::Value key(State& state, Call call) {
  const Text text = textArgument(call, 0, state.first);
  const std::optional<Text> result = state.caseless.key(text, modeArgument(call, 1));
  if (!result) return call.Env().Undefined();
  return sameUnits(*result, text) ? call[0]
                                  : Napi::String::New(call.Env(), result->data(), result->size());
}

Napi::Value equalPrefix(State& state, Call call) {
  const Text a = textArgument(call, 0, state.first);
  const Text b = textArgument(call, 1, state.second);
  const Offsets at = state.caseless.equalPrefix(a, b, modeArgument(call, 2));
  return integer(call, static_cast<int32_t>(at.a | (at.b << 16U)));
}

Napi::Value findCandidate(State& state, Call call) {
  const Text text = textArgument(call, 0, state.first);
  const Text prefix = textArgument(call, 1, state.second, kLongestPrefix);
  if (prefix.empty()) throwTypeError(call, 1, "a string that is not empty");
  const auto candidate = state.caseless.findCandidate(text, prefix, modeArgument(call, 2));
  const auto index = static_cast<int32_t>(candidate.index);
  return integer(call, candidate.found ? index : -index - 1);
}

}  // namespace

void exportCaseless(Napi::Object exports, const std::shared_ptr<const Icu>& icu,
                    const Kernel& kernel) {
  const auto state = std::make_shared<State>(icu, kernel);
  const auto add = [&](const char* name, Napi::Value (*function)(State&, Call)) {
    exportFunction(exports, name, [state, function](Call call) { return function(*state, call); });
  };
  add("definedKey", definedKey);
  add("joining", joining);
  add("key", key);
  add("equalPrefix", equalPrefix);
  add("findCandidate", findCandidate);
}

}  // namespace icu_strings
