// Compiles only if api.h agrees with ICU's own headers. Part of the build that links ICU.
#include <type_traits>

#include "icu/api.h"

namespace icu_strings {

#define ICU_STRINGS_CHECK(result, name, parameters) \
  static_assert(std::is_same_v<decltype(IcuApi::name), decltype(&::name)>, #name);
ICU_STRINGS_FUNCTIONS(ICU_STRINGS_CHECK)
#undef ICU_STRINGS_CHECK

static_assert(sizeof(Status) == sizeof(int32_t));
static_assert(kStatusOk == U_ZERO_ERROR);
static_assert(kStatusBufferOverflow == U_BUFFER_OVERFLOW_ERROR);
static_assert(kFoldDefault == U_FOLD_CASE_DEFAULT);
static_assert(kFoldTurkic == U_FOLD_CASE_EXCLUDE_SPECIAL_I);
static_assert(kLetterCategories == U_GC_L_MASK);
static_assert(kMarkCategories == U_GC_M_MASK);

}  // namespace icu_strings
