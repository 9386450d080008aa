// A peer for the benchmark: the thinnest binding to the ICU inside Node. It checks nothing.
#include <dlfcn.h>
#include <node_api.h>

#include <array>
#include <cstdint>
#include <string>

namespace {

constexpr size_t kCapacity = size_t{1} << 18U;
constexpr uint32_t kCodePointOrder = 0x8000;

struct Peer {
  int32_t (*caseCompare)(const char16_t*, int32_t, const char16_t*, int32_t, uint32_t, int32_t*);
  int32_t (*foldCase)(char16_t*, int32_t, const char16_t*, int32_t, uint32_t, int32_t*);
  alignas(64) std::array<std::array<char16_t, kCapacity + 32>, 2> texts;
};

Peer peer;

// Copies the first `kCount` arguments into `peer.texts`, and returns their lengths.
template <size_t kCount>
std::array<int32_t, kCount> readTexts(napi_env env, napi_callback_info info) {
  std::array<napi_value, kCount> values{};
  size_t count = kCount;
  napi_get_cb_info(env, info, &count, values.data(), nullptr, nullptr);
  std::array<int32_t, kCount> lengths{};
  for (size_t i = 0; i < kCount; ++i) {
    size_t length = 0;
    napi_get_value_string_utf16(env, values[i], peer.texts[i].data(), kCapacity, &length);
    lengths[i] = static_cast<int32_t>(length);
  }
  return lengths;
}

napi_value integer(napi_env env, int32_t value) {
  napi_value result = nullptr;
  napi_create_int32(env, value, &result);
  return result;
}

napi_value copy(napi_env env, napi_callback_info info) {
  return integer(env, readTexts<2>(env, info)[0]);
}

napi_value compare(napi_env env, napi_callback_info info) {
  const auto lengths = readTexts<2>(env, info);
  int32_t status = 0;
  return integer(env, peer.caseCompare(peer.texts[0].data(), lengths[0], peer.texts[1].data(),
                                       lengths[1], kCodePointOrder, &status));
}

napi_value fold(napi_env env, napi_callback_info info) {
  const auto lengths = readTexts<1>(env, info);
  int32_t status = 0;
  const int32_t length =
      peer.foldCase(peer.texts[1].data(), kCapacity, peer.texts[0].data(), lengths[0], 0, &status);
  napi_value result = nullptr;
  napi_create_string_utf16(env, peer.texts[1].data(), static_cast<size_t>(length), &result);
  return result;
}

template <typename Function>
bool lookUp(const std::string& name, Function& function) {
  function = reinterpret_cast<Function>(dlsym(RTLD_DEFAULT, name.c_str()));
  return function != nullptr;
}

// Takes ICU's major version, and returns whether both functions were found.
napi_value bind(napi_env env, napi_callback_info info) {
  const auto lengths = readTexts<1>(env, info);
  const std::string major(peer.texts[0].begin(), peer.texts[0].begin() + lengths[0]);
  const bool found = lookUp("u_strCaseCompare_" + major, peer.caseCompare) &&
                     lookUp("u_strFoldCase_" + major, peer.foldCase);
  return integer(env, found ? 1 : 0);
}

}  // namespace

NAPI_MODULE_INIT() {
  const auto add = [&](const char* name, napi_callback callback) {
    napi_value function = nullptr;
    napi_create_function(env, name, NAPI_AUTO_LENGTH, callback, nullptr, &function);
    napi_set_named_property(env, exports, name, function);
  };
  add("bind", bind);
  add("copy", copy);
  add("compare", compare);
  add("fold", fold);
  return exports;
}
