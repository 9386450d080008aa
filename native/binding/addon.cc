// The module's entry point. lib/backend/addon.ts declares what it exports.
#include <napi.h>

#include <exception>
#include <memory>
#include <string>

#include "binding/call.h"
#include "binding/collator_exports.h"
#include "binding/kernel_exports.h"
#include "binding/primitive_exports.h"
#include "binding/property_exports.h"
#include "icu/icu.h"

namespace icu_strings {
namespace {

Icu icuArgument(const Napi::CallbackInfo& call, size_t index, int likelyMajor) {
  const std::string source = utf8Argument(call, index);
  if (source == "resident") return Icu::resident(likelyMajor);
  if (source == "system") return Icu::bind(SharedLibrary::systemIcu(), likelyMajor);
  // The loader would look for a bare name in places of its own choosing.
  if (source.find_first_of("/\\") == std::string::npos) {
    throwTypeError(call, index, "'resident', 'system' or a path");
  }
  return Icu::bind(SharedLibrary::atPath(source), likelyMajor);
}

Napi::Value open(const Napi::CallbackInfo& call) {
  const auto likelyMajor = static_cast<int>(integerArgument(call, 1, UINT8_MAX));
  const auto icu = std::make_shared<const Icu>(icuArgument(call, 0, likelyMajor));

  auto exports = Napi::Object::New(call.Env());
  exports.Set("source", icu->source());
  exports.Set("icuVersion", icu->version());
  exports.Set("unicodeVersion", icu->unicodeVersion());
  exportPrimitives(exports, icu);
  exportProperties(exports, icu);
  return exports;
}

Napi::Object initialize(Napi::Env /*env*/, Napi::Object exports) {
  // The C++ runtime allocates a thread's exception state on first use, and aborts if it cannot.
  // That first use must not be the throw of a std::bad_alloc.
  [[maybe_unused]] const volatile int pending = std::uncaught_exceptions();

  exportKernels(exports);
  exportCollator(exports);
  exportFunction(exports, "open", open);
  return exports;
}

}  // namespace

NODE_API_MODULE(icu_strings, initialize)

}  // namespace icu_strings
