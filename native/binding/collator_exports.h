// ICU's sort keys, as lib/backend/addon.ts declares them.
#pragma once

#include <napi.h>

namespace icu_strings {

void exportCollator(Napi::Object exports);

}  // namespace icu_strings
