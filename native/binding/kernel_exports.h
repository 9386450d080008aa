// The JavaScript face of caseless/. It needs no ICU.
#pragma once

#include <napi.h>

namespace icu_strings {

void exportKernels(Napi::Object exports);

}  // namespace icu_strings
