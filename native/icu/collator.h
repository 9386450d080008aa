// A collator of the ICU that the running process exports, which is the one behind Intl.Collator.
// No other ICU will do, so these functions are bound apart from those of icu.h, and never linked.
#pragma once

#include <memory>
#include <optional>
#include <string>

#include "icu/api.h"
#include "utf16.h"

namespace icu_strings {

// Nothing if the process does not export every function under that major version.
std::optional<CollatorApi> findCollatorApi(int major);

// Failures are thrown as std::runtime_error.
class Collator {
 public:
  // `tag` is a BCP 47 language tag, whose keywords may set any of the collator's attributes.
  Collator(const CollatorApi& api, const std::string& tag);

  // A key ends in a zero byte, and has no other.
  void appendSortKey(Text text, std::string& keys) const;

 private:
  CollatorApi api_;
  std::unique_ptr<IcuCollator, void (*)(IcuCollator*)> collator_;
};

}  // namespace icu_strings
