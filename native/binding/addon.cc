// The module's entry point. lib/backend/icu/addon.ts declares what it exports.
#include <napi.h>

#include <exception>
#include <memory>
#include <string>

#include "binding/call.h"
#include "binding/caseless_exports.h"
#include "binding/property_exports.h"
#include "icu/icu.h"
#include "kernels/kernel.h"

namespace icu_strings {
namespace {

const Kernel& kernelArgument(const Napi::CallbackInfo& call, size_t index) {
  const std::string name = utf8Argument(call, index);
  for (const Kernel* kernel : supportedKernels()) {
    if (kernel->name == name) return *kernel;
  }
  throwTypeError(call, index, "a kernel that this CPU can run");
}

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
  const Kernel& kernel = kernelArgument(call, 1);
  const auto likelyMajor = static_cast<int>(integerArgument(call, 2, UINT8_MAX));
  const auto icu = std::make_shared<const Icu>(icuArgument(call, 0, likelyMajor));

  auto exports = Napi::Object::New(call.Env());
  exports.Set("source", icu->source());
  exports.Set("icuVersion", icu->version());
  exports.Set("unicodeVersion", icu->unicodeVersion());
  exportCaseless(exports, icu, kernel);
  exportProperties(exports, icu);
  return exports;
}

Napi::Object initialize(Napi::Env env, Napi::Object exports) {
  // The C++ runtime allocates a thread's exception state on first use, and aborts if it cannot.
  // That first use must not be the throw of a std::bad_alloc.
  [[maybe_unused]] const volatile int pending = std::uncaught_exceptions();

  auto kernels = Napi::Array::New(env);
  for (const Kernel* kernel : supportedKernels()) {
    kernels.Set(kernels.Length(), std::string(kernel->name));
  }
  exports.Set("kernels", kernels);
  exportFunction(exports, "open", open);
  return exports;
}

}  // namespace

NODE_API_MODULE(icu_strings, initialize)

}  // namespace icu_strings
