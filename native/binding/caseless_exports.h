// The JavaScript face of caseless/.
#pragma once

#include <napi.h>

#include <memory>

#include "icu/icu.h"
#include "kernels/kernel.h"

namespace icu_strings {

void exportCaseless(Napi::Object exports, const std::shared_ptr<const Icu>& icu,
                    const Kernel& kernel);

}  // namespace icu_strings
