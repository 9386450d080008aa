#include "keys/table.h"

#include <utility>

namespace icu_strings {

Plane& KeyTable::load(char16_t lead) {
  auto loaded = std::make_unique<Plane>(*source_, lead);
  loaded->loadAll();
  Plane* plane = loaded->isIdentity() ? identity_ : nullptr;
  if (plane == nullptr) plane = loaded_.emplace_back(std::move(loaded)).get();
  if (plane->isIdentity()) identity_ = plane;
  planes_[lead - kFirstLead] = plane;
  return *plane;
}

}  // namespace icu_strings
