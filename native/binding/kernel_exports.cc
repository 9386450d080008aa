#include "binding/kernel_exports.h"

#include <algorithm>
#include <cstring>
#include <memory>
#include <stdexcept>
#include <utility>

#include "binding/call.h"
#include "binding/script_source.h"
#include "caseless/finder.h"
#include "caseless/folder.h"
#include "kernels/scalar.h"
#include "redact/stops.h"

namespace icu_strings {
namespace {

using Call = const Napi::CallbackInfo&;

// Shared by all the kernels of a thread.
struct Scratch {
  Buffer first{kSlack};
  Buffer second{kSlack};
  KeyBuffer key{kSlack};
  StopFinder stops;
  bool inUse = false;
};

// A source runs JavaScript in the middle of a call, and that must not come back for the buffers.
class Lease {
 public:
  explicit Lease(Scratch& scratch) : scratch_(&scratch) {
    if (std::exchange(scratch.inUse, true)) {
      throw std::runtime_error("a source of keys must not call the kernels");
    }
  }
  Lease(const Lease&) = delete;
  Lease& operator=(const Lease&) = delete;
  ~Lease() { scratch_->inUse = false; }

 private:
  Scratch* scratch_;
};

// Shared by the functions of one mode, and freed with the last of them.
struct State {
  State(Call call, const Kernel& kernel) : source(call, 1), folder(source, kernel) {}

  ScriptSource source;
  Folder folder;
  Finder finder{folder};
};

Napi::Value key(State& state, Scratch& scratch, Call call) {
  const Text text = textArgument(call, 0, scratch.first);
  scratch.key.clear(/*tracksSources=*/false);
  state.folder.fold(text, scratch.key);
  if (sameUnits(scratch.key.text(), text)) return call[0];
  return Napi::String::New(call.Env(), scratch.key.data(), scratch.key.size());
}

Napi::Value equalPrefix(State& state, Scratch& scratch, Call call) {
  const Text a = textArgument(call, 0, scratch.first);
  const Text b = textArgument(call, 1, scratch.second);
  const Offsets at = state.folder.equalPrefix(a, b);
  return integer(call, static_cast<int32_t>(at.a | (at.b << 16U)));
}

// The elements of a typed array, and how many they are. A view whose buffer is detached, or has
// shrunk from under it, has none. They stay in place for as long as no JavaScript runs.
std::pair<void*, size_t> arrayArgument(Call call, size_t index, napi_typedarray_type wanted,
                                       const char* name) {
  napi_typedarray_type type = napi_int8_array;
  size_t size = 0;
  void* data = nullptr;
  const napi_status status =
      napi_get_typedarray_info(call.Env(), call[index], &type, &size, &data, nullptr, nullptr);
  if (status != napi_ok || type != wanted) throwTypeError(call, index, name);
  return {data, size};
}

Bytes bytesArgument(Call call, size_t index) {
  const auto [data, size] = arrayArgument(call, index, napi_uint8_array, "a Uint8Array");
  return {static_cast<const uint8_t*>(data), size};
}

// Writes the start and the end of each stretch to the array at `index`, and returns their count.
template <typename Stretches>
Napi::Value giveStretches(Call call, size_t index, const Stretches& stretches) {
  if (stretches.empty()) return integer(call, 0);
  const auto [data, size] = arrayArgument(call, index, napi_int32_array, "an Int32Array");
  if (size < 2 * stretches.size()) throwTypeError(call, index, "long enough for the stretches");
  auto* offsets = static_cast<int32_t*>(data);
  for (const auto& [start, end] : stretches) {
    *offsets++ = static_cast<int32_t>(start);
    *offsets++ = static_cast<int32_t>(end);
  }
  return integer(call, static_cast<int32_t>(stretches.size()));
}

void toUtf8Offsets(const Kernel& kernel, Text text, std::vector<Stretch>& stretches) {
  size_t index = 0;
  size_t offset = 0;
  const auto offsetOf = [&](size_t next) {
    offset += kernel.utf8Length(text.substr(index, next - index));
    index = next;
    return offset;
  };
  for (Stretch& stretch : stretches) stretch = {offsetOf(stretch.start), offsetOf(stretch.end)};
}

Napi::Value prefixTables(State& /*state*/, Scratch& /*scratch*/, Call call) {
  if (!call[0].IsArray()) throwTypeError(call, 0, "an array of prefixes");
  const auto array = call[0].As<Napi::Array>();
  std::vector<std::u16string> prefixes;
  for (uint32_t index = 0; index < array.Length(); ++index) {
    napi_value element = nullptr;
    if (napi_get_element(call.Env(), array, index, &element) != napi_ok) throw Interrupted();
    std::u16string& prefix = prefixes.emplace_back();
    if (!readString(call.Env(), element, prefix) || prefix.empty() ||
        prefix.size() > kLongestPrefix) {
      throwTypeError(call, 0, "an array of prefixes");
    }
  }
  const std::vector<uint8_t> tables = PrefixFilter::build(prefixes);
  auto result = Napi::Uint8Array::New(call.Env(), tables.size());
  std::copy(tables.begin(), tables.end(), result.Data());
  return result;
}

Napi::Value findCandidates(State& state, Scratch& scratch, Call call) {
  const bool isString = call[0].IsString();
  const Bytes bytes = isString ? Bytes{} : bytesArgument(call, 0);
  if (bytes.size > kLongestChunk) throwRangeError(call, 0, "no longer than", kLongestChunk);
  const size_t decoded = state.folder.kernel().decode(bytes, scratch.first);
  const Text text = isString ? textArgument(call, 0, scratch.first) : scratch.first.text();
  const bool folds = call[4].IsUndefined();
  const Text ignored = folds ? Text() : textArgument(call, 4, scratch.key, kLongestPrefix);
  // This may run JavaScript, so the tables are fetched after it.
  state.finder.read(text, booleanArgument(call, 2) && decoded == bytes.size, folds);

  if (call[1].IsString()) {
    const Text prefix = textArgument(call, 1, scratch.second, kLongestPrefix);
    if (prefix.empty()) throwTypeError(call, 1, "a string that is not empty");
    state.finder.lookFor(prefix, ignored);
  } else {
    const auto filter = PrefixFilter::of(bytesArgument(call, 1));
    if (!filter) throwTypeError(call, 1, "the tables of some prefixes");
    state.finder.lookFor(*filter);
  }

  std::vector<Stretch>& stretches = state.finder.candidates();
  if (decoded > text.size()) toUtf8Offsets(state.folder.kernel(), text, stretches);
  // With no text before a fault, the fault itself is what the caller must get on with.
  if (decoded == 0 && bytes.size > 0) stretches = {{0, 1}};
  return giveStretches(call, 3, stretches);
}

ByteFilter filterArgument(Call call, size_t index) {
  const Bytes bytes = bytesArgument(call, index);
  ByteFilter filter{};
  if (bytes.size == sizeof filter) std::memcpy(&filter, bytes.data, sizeof filter);
  if (!filter.isValid()) throwTypeError(call, index, "a filter");
  return filter;
}

Napi::Value skipBytes(State& state, Scratch& /*scratch*/, Call call) {
  const Bytes bytes = bytesArgument(call, 0);
  const size_t from = indexArgument(call, 1, bytes.size);
  const ByteFilter filter = filterArgument(call, 2);
  // The offsets must fit in 32 bits.
  const Bytes part{bytes.data + from, std::min(bytes.size - from, size_t{1} << 30U)};
  const size_t stop = state.folder.kernel().skipBytes(part, filter);
  return giveStretches(call, 3, std::array{scalar::stretchAt(part, stop, filter)});
}

Words wordsArgument(Call call, size_t index) {
  const auto [data, size] = arrayArgument(call, index, napi_int32_array, "an Int32Array");
  return {static_cast<const uint32_t*>(data), size};
}

Napi::Value findStops(State& /*state*/, Scratch& scratch, Call call) {
  const Text text = textArgument(call, 0, scratch.first);
  const bool isLast = booleanArgument(call, 1);
  const Words entries = wordsArgument(call, 2);
  if (entries.size != kEntryCount) throwTypeError(call, 2, "an entry for each code unit");
  const Words spellings = wordsArgument(call, 3);
  const auto anchors = Anchors::of(wordsArgument(call, 4));
  if (!anchors) throwTypeError(call, 4, "the tables of some anchors");

  const auto& stops = scratch.stops.find(text, isLast, entries, spellings, *anchors);
  if (stops.empty()) return integer(call, 0);
  const auto [data, size] = arrayArgument(call, 5, napi_int32_array, "an Int32Array");
  if (size < stops.size()) throwTypeError(call, 5, "long enough for the stops");
  std::copy(stops.begin(), stops.end(), static_cast<uint32_t*>(data));
  return integer(call, static_cast<int32_t>(stops.size()));
}

const Kernel& kernelArgument(Call call, size_t index) {
  const std::string name = utf8Argument(call, index);
  for (const Kernel* kernel : supportedKernels()) {
    if (kernel->name == name) return *kernel;
  }
  throwTypeError(call, index, "a kernel that this CPU can run");
}

Napi::Value createKernels(const std::shared_ptr<Scratch>& scratch, Call call) {
  const auto state = std::make_shared<State>(call, kernelArgument(call, 0));
  auto exports = Napi::Object::New(call.Env());
  const auto add = [&](const char* name, Napi::Value (*function)(State&, Scratch&, Call)) {
    exportFunction(exports, name, [state, scratch, function](Call inner) {
      const Lease lease(*scratch);
      return function(*state, *scratch, inner);
    });
  };
  add("key", key);
  add("equalPrefix", equalPrefix);
  add("prefixTables", prefixTables);
  add("findCandidates", findCandidates);
  add("skipBytes", skipBytes);
  add("findStops", findStops);
  return exports;
}

}  // namespace

void exportKernels(Napi::Object exports) {
  auto names = Napi::Array::New(exports.Env());
  for (const Kernel* kernel : supportedKernels()) {
    names.Set(names.Length(), std::string(kernel->name));
  }
  exports.Set("kernels", names);
  exportFunction(exports, "createKernels", [scratch = std::make_shared<Scratch>()](Call call) {
    return createKernels(scratch, call);
  });
}

}  // namespace icu_strings
