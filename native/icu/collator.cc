#include "icu/collator.h"

#include <array>
#include <stdexcept>

#include "icu/shared_library.h"

namespace icu_strings {
namespace {

// Far more than a tag with every keyword needs.
constexpr int32_t kLongestLocale = 511;

// Enough for the key of nearly any text. The size for V8's longest string still fits an int32_t.
constexpr size_t kLikelyBytesPerUnit = 4;
constexpr size_t kLikelyExtraBytes = 16;

IcuCollator* open(const CollatorApi& api, const std::string& tag) {
  std::array<char, kLongestLocale + 1> locale{};
  Status status = kStatusOk;
  int32_t parsed = 0;
  api.uloc_forLanguageTag(tag.c_str(), locale.data(), kLongestLocale, &parsed, &status);
  const bool isTag = !failed(status) && static_cast<size_t>(parsed) == tag.size();
  IcuCollator* collator = isTag ? api.ucol_open(locale.data(), &status) : nullptr;
  if (collator == nullptr) throw std::runtime_error("ICU has no collator for " + tag);
  return collator;
}

}  // namespace

std::optional<CollatorApi> findCollatorApi(int major) {
  const SharedLibrary process = SharedLibrary::runningProcess();
  const std::string suffix = "_" + std::to_string(major);
  CollatorApi api;
#define ICU_STRINGS_FIND(result, name, parameters) \
  if (!process.bind(#name + suffix, api.name)) return std::nullopt;
  ICU_STRINGS_COLLATOR_FUNCTIONS(ICU_STRINGS_FIND)
#undef ICU_STRINGS_FIND
  return api;
}

Collator::Collator(const CollatorApi& api, const std::string& tag)
    : api_(api), collator_(open(api, tag), api.ucol_close) {}

void Collator::appendSortKey(Text text, std::string& keys) const {
  const size_t start = keys.size();
  const auto write = [&](size_t room) {
    keys.resize(start + room);
    const int32_t size = api_.ucol_getSortKey(
        collator_.get(), text.data(), static_cast<int32_t>(text.size()),
        reinterpret_cast<uint8_t*>(keys.data() + start), static_cast<int32_t>(room));
    if (size <= 0) throw std::runtime_error("ICU could not make a sort key");
    return static_cast<size_t>(size);
  };
  // ICU reports the size that it needs when there is too little room, so a second try always fits.
  const size_t room = (kLikelyBytesPerUnit * text.size()) + kLikelyExtraBytes;
  const size_t size = write(room);
  if (size > room) write(size);
  keys.resize(start + size);
}

}  // namespace icu_strings
