// ICU's folding, normalisation, classes and comparisons, as lib/backend/backend.ts declares them.
#pragma once

#include <napi.h>

#include <memory>

#include "icu/icu.h"

namespace icu_strings {

void exportPrimitives(Napi::Object exports, const std::shared_ptr<const Icu>& icu);

}  // namespace icu_strings
