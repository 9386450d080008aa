#include "binding/caseless_exports.h"

#include <array>
#include <utility>

#include "binding/call.h"
#include "caseless/finder.h"
#include "caseless/folder.h"

namespace icu_strings {
namespace {

// Shared by the functions of one `exports`, and freed with the last of them.
struct State {
  State(std::shared_ptr<const Icu> bound, const Kernel& chosen)
      : icu(std::move(bound)), kernel(&chosen) {}

  Folder& folder(Mode mode) {
    std::unique_ptr<Folder>& slot = folders[mode.bits()];
    if (!slot) slot = std::make_unique<Folder>(KeyDefinition(*icu, mode), *kernel);
    return *slot;
  }

  Finder& finder(Mode mode) {
    std::unique_ptr<Finder>& slot = finders[mode.bits()];
    if (!slot) slot = std::make_unique<Finder>(folder(mode));
    return *slot;
  }

  std::shared_ptr<const Icu> icu;
  const Kernel* kernel;
  std::array<std::unique_ptr<Folder>, Mode::kCount> folders;
  std::array<std::unique_ptr<Finder>, Mode::kCount> finders;
  Buffer first{kSlack};
  Buffer second{kSlack};
  Buffer key{kSlack};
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
  if (state.folder(modeArgument(call, 1)).fold(text, state.key) < text.size()) {
    return call.Env().Undefined();
  }
  if (sameUnits(state.key.text(), text)) return call[0];
  return Napi::String::New(call.Env(), state.key.data(), state.key.size());
}

Napi::Value equalPrefix(State& state, Call call) {
  const Text a = textArgument(call, 0, state.first);
  const Text b = textArgument(call, 1, state.second);
  const Offsets at = state.folder(modeArgument(call, 2)).equalPrefix(a, b);
  return integer(call, static_cast<int32_t>(at.a | (at.b << 16U)));
}

Napi::Value findCandidate(State& state, Call call) {
  const Text text = textArgument(call, 0, state.first);
  const Text prefix = textArgument(call, 1, state.second, kLongestPrefix);
  if (prefix.empty()) throwTypeError(call, 1, "a string that is not empty");
  const Candidate candidate = state.finder(modeArgument(call, 2)).find(text, prefix, state.key);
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
