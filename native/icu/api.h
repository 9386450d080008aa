// The part of ICU4C's stable C API that the addon calls, declared without ICU's headers.
// declarations.cc holds this list against the real ones.
#pragma once

#include <cstdint>

#ifdef ICU_STRINGS_LINK_ICU
#include <unicode/uchar.h>
#include <unicode/unorm2.h>
#include <unicode/ustring.h>
#include <unicode/uversion.h>
#endif

namespace icu_strings {

// ICU's enums, which cross its C ABI as plain integers.
#ifdef ICU_STRINGS_LINK_ICU
using Status = UErrorCode;
using Normalizer = UNormalizer2;
#else
enum Status : int32_t {};
struct Normalizer;
#endif

constexpr Status kStatusOk = static_cast<Status>(0);
constexpr Status kStatusBufferOverflow = static_cast<Status>(15);
constexpr bool failed(Status status) { return status > kStatusOk; }

constexpr uint32_t kFoldDefault = 0;
constexpr uint32_t kFoldTurkic = 1;

// Bit sets over the general categories that u_charType returns.
constexpr uint32_t kLetterCategories = 0x3E;
constexpr uint32_t kMarkCategories = 0x1C0;

// X(result, name, parameters)
#define ICU_STRINGS_FUNCTIONS(X)                                                               \
  X(const char*, u_errorName, (Status))                                                        \
  X(void, u_getVersion, (uint8_t*))                                                            \
  X(void, u_getUnicodeVersion, (uint8_t*))                                                     \
  X(int8_t, u_charType, (int32_t))                                                             \
  X(int32_t, u_foldCase, (int32_t, uint32_t))                                                  \
  X(int32_t, u_tolower, (int32_t))                                                             \
  X(int32_t, u_toupper, (int32_t))                                                             \
  X(int32_t, u_strFoldCase, (char16_t*, int32_t, const char16_t*, int32_t, uint32_t, Status*)) \
  X(const Normalizer*, unorm2_getNFCInstance, (Status*))                                       \
  X(const Normalizer*, unorm2_getNFDInstance, (Status*))                                       \
  X(const Normalizer*, unorm2_getNFKCInstance, (Status*))                                      \
  X(const Normalizer*, unorm2_getNFKDInstance, (Status*))                                      \
  X(const Normalizer*, unorm2_getNFKCCasefoldInstance, (Status*))                              \
  X(int8_t, unorm2_hasBoundaryBefore, (const Normalizer*, int32_t))                            \
  X(int8_t, unorm2_isNormalized, (const Normalizer*, const char16_t*, int32_t, Status*))       \
  X(int32_t, unorm2_normalize,                                                                 \
    (const Normalizer*, const char16_t*, int32_t, char16_t*, int32_t, Status*))

// Pointers into one ICU. In a linked build, ICU's headers rename the members as they rename the
// functions, by macro.
struct IcuApi {
// NOLINTNEXTLINE(bugprone-macro-parentheses): these arguments are parts of a declaration.
#define ICU_STRINGS_DECLARE(result, name, parameters) result(*name) parameters = nullptr;
  ICU_STRINGS_FUNCTIONS(ICU_STRINGS_DECLARE)
#undef ICU_STRINGS_DECLARE
};

}  // namespace icu_strings
