// The JavaScript face of properties.h.
#pragma once

#include <napi.h>

#include <memory>

#include "icu/icu.h"

namespace icu_strings {

void exportProperties(Napi::Object exports, const std::shared_ptr<const Icu>& icu);

}  // namespace icu_strings
