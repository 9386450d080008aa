// Compiles only if api.h agrees with ICU's own headers. Part of the build that links ICU.
#include <type_traits>

#include "icu/api.h"

namespace icu_strings {

struct EveryFunction : IcuApi, CollatorApi {};

#define ICU_STRINGS_CHECK(result, name, parameters) \
  static_assert(std::is_same_v<decltype(EveryFunction::name), decltype(&::name)>, #name);
ICU_STRINGS_FUNCTIONS(ICU_STRINGS_CHECK)
ICU_STRINGS_COLLATOR_FUNCTIONS(ICU_STRINGS_CHECK)
#undef ICU_STRINGS_CHECK

static_assert(sizeof(Status) == sizeof(int32_t));
static_assert(kStatusOk == U_ZERO_ERROR);
static_assert(kStatusBufferOverflow == U_BUFFER_OVERFLOW_ERROR);
static_assert(kFoldDefault == U_FOLD_CASE_DEFAULT);
static_assert(kFoldTurkic == U_FOLD_CASE_EXCLUDE_SPECIAL_I);
static_assert(kLetterCategories == U_GC_L_MASK);
static_assert(kMarkCategories == U_GC_M_MASK);
static_assert(kDigitCategory == U_GC_ND_MASK);
static_assert(kFormatCategory == U_GC_CF_MASK);
static_assert(kConnectorCategory == U_GC_PC_MASK);
static_assert(kCodePointOrder == U_COMPARE_CODE_POINT_ORDER);
static_assert(kAlphabetic == UCHAR_ALPHABETIC);

static_assert(sizeof(Property) == sizeof(int32_t));
static_assert(sizeof(ValueNameChoice) == sizeof(int32_t));
static_assert(sizeof(CharNameChoice) == sizeof(int32_t));
static_assert(sizeof(ScriptCode) == sizeof(int32_t));
static_assert(kEnumeratedLimit == UCHAR_MASK_START);
static_assert(kNumericValue == UCHAR_NUMERIC_VALUE);
static_assert(kAge == UCHAR_AGE);
static_assert(kMirroringGlyph == UCHAR_BIDI_MIRRORING_GLYPH);
static_assert(kSimpleFolding == UCHAR_SIMPLE_CASE_FOLDING);
static_assert(kSimpleLowercase == UCHAR_SIMPLE_LOWERCASE_MAPPING);
static_assert(kSimpleTitlecase == UCHAR_SIMPLE_TITLECASE_MAPPING);
static_assert(kSimpleUppercase == UCHAR_SIMPLE_UPPERCASE_MAPPING);
static_assert(kNoNumericValue == U_NO_NUMERIC_VALUE);
static_assert(kShortValueName == U_SHORT_PROPERTY_NAME);
static_assert(kLongValueName == U_LONG_PROPERTY_NAME);
static_assert(kCharName == U_UNICODE_CHAR_NAME);
static_assert(kCorrectedCharName == U_CHAR_NAME_ALIAS);

}  // namespace icu_strings
