// The part of ICU4C's stable C API that the addon calls, declared without ICU's headers.
// declarations.cc holds this list against the real ones.
#pragma once

#include <cstdint>

#ifdef ICU_STRINGS_LINK_ICU
#include <unicode/uchar.h>
#include <unicode/ucol.h>
#include <unicode/uloc.h>
#include <unicode/unorm2.h>
#include <unicode/uscript.h>
#include <unicode/ustring.h>
#include <unicode/uversion.h>
#endif

namespace icu_strings {

// ICU's enums, which cross its C ABI as plain integers.
#ifdef ICU_STRINGS_LINK_ICU
using Status = UErrorCode;
using Property = UProperty;
using ValueNameChoice = UPropertyNameChoice;
using CharNameChoice = UCharNameChoice;
using ScriptCode = UScriptCode;
using Normalizer = UNormalizer2;
using BreakIterator = UBreakIterator;
using IcuCollator = UCollator;
#else
enum Status : int32_t {};
enum Property : int32_t {};
enum ValueNameChoice : int32_t {};
enum CharNameChoice : int32_t {};
enum ScriptCode : int32_t {};
struct Normalizer;
struct BreakIterator;
struct IcuCollator;
#endif

constexpr Status kStatusOk = static_cast<Status>(0);
constexpr Status kStatusBufferOverflow = static_cast<Status>(15);
constexpr bool failed(Status status) { return status > kStatusOk; }

constexpr uint32_t kFoldDefault = 0;
constexpr uint32_t kFoldTurkic = 1;
constexpr uint32_t kCodePointOrder = 0x8000;

// Bit sets over the general categories that u_charType returns.
constexpr uint32_t kLetterCategories = 0x3E;
constexpr uint32_t kMarkCategories = 0x1C0;
constexpr uint32_t kDigitCategory = 0x200;
constexpr uint32_t kFormatCategory = 0x10000;
constexpr uint32_t kConnectorCategory = 0x400000;

constexpr Property kAlphabetic = static_cast<Property>(0);

// Below this one, properties are binary or enumerated, and u_getIntPropertyValue reads them.
constexpr Property kEnumeratedLimit = static_cast<Property>(0x2000);
constexpr Property kNumericValue = static_cast<Property>(0x3000);
constexpr Property kAge = static_cast<Property>(0x4000);
constexpr Property kMirroringGlyph = static_cast<Property>(0x4001);
constexpr Property kSimpleFolding = static_cast<Property>(0x4006);
constexpr Property kSimpleLowercase = static_cast<Property>(0x4007);
constexpr Property kSimpleTitlecase = static_cast<Property>(0x4008);
constexpr Property kSimpleUppercase = static_cast<Property>(0x4009);

constexpr double kNoNumericValue = -123456789;

constexpr ValueNameChoice kShortValueName = static_cast<ValueNameChoice>(0);
constexpr ValueNameChoice kLongValueName = static_cast<ValueNameChoice>(1);
constexpr CharNameChoice kCharName = static_cast<CharNameChoice>(0);
constexpr CharNameChoice kCorrectedCharName = static_cast<CharNameChoice>(3);

// X(result, name, parameters)
#define ICU_STRINGS_FUNCTIONS(X)                                                                 \
  X(const char*, u_errorName, (Status))                                                          \
  X(void, u_getVersion, (uint8_t*))                                                              \
  X(void, u_getUnicodeVersion, (uint8_t*))                                                       \
  X(int8_t, u_charType, (int32_t))                                                               \
  X(int32_t, u_foldCase, (int32_t, uint32_t))                                                    \
  X(int32_t, u_tolower, (int32_t))                                                               \
  X(int32_t, u_toupper, (int32_t))                                                               \
  X(int32_t, u_totitle, (int32_t))                                                               \
  X(int32_t, u_charMirror, (int32_t))                                                            \
  X(void, u_charAge, (int32_t, uint8_t*))                                                        \
  X(int32_t, u_charName, (int32_t, CharNameChoice, char*, int32_t, Status*))                     \
  X(double, u_getNumericValue, (int32_t))                                                        \
  X(int32_t, u_getIntPropertyValue, (int32_t, Property))                                         \
  X(Property, u_getPropertyEnum, (const char*))                                                  \
  X(const char*, u_getPropertyValueName, (Property, int32_t, ValueNameChoice))                   \
  X(int32_t, uscript_getScriptExtensions, (int32_t, ScriptCode*, int32_t, Status*))              \
  X(int32_t, u_strToLower, (char16_t*, int32_t, const char16_t*, int32_t, const char*, Status*)) \
  X(int32_t, u_strToUpper, (char16_t*, int32_t, const char16_t*, int32_t, const char*, Status*)) \
  X(int32_t, u_strToTitle,                                                                       \
    (char16_t*, int32_t, const char16_t*, int32_t, BreakIterator*, const char*, Status*))        \
  X(int32_t, u_strFoldCase, (char16_t*, int32_t, const char16_t*, int32_t, uint32_t, Status*))   \
  X(int32_t, u_strCompare, (const char16_t*, int32_t, const char16_t*, int32_t, int8_t))         \
  X(int32_t, u_strCaseCompare,                                                                   \
    (const char16_t*, int32_t, const char16_t*, int32_t, uint32_t, Status*))                     \
  X(const Normalizer*, unorm2_getNFCInstance, (Status*))                                         \
  X(const Normalizer*, unorm2_getNFDInstance, (Status*))                                         \
  X(const Normalizer*, unorm2_getNFKCInstance, (Status*))                                        \
  X(const Normalizer*, unorm2_getNFKDInstance, (Status*))                                        \
  X(const Normalizer*, unorm2_getNFKCCasefoldInstance, (Status*))                                \
  X(int8_t, unorm2_hasBoundaryBefore, (const Normalizer*, int32_t))                              \
  X(int32_t, unorm2_normalize,                                                                   \
    (const Normalizer*, const char16_t*, int32_t, char16_t*, int32_t, Status*))

// Those of collator.h, which an ICU may lack and still serve for all the above.
#define ICU_STRINGS_COLLATOR_FUNCTIONS(X)                                           \
  X(int32_t, uloc_forLanguageTag, (const char*, char*, int32_t, int32_t*, Status*)) \
  X(IcuCollator*, ucol_open, (const char*, Status*))                                \
  X(void, ucol_close, (IcuCollator*))                                               \
  X(int32_t, ucol_getSortKey, (const IcuCollator*, const char16_t*, int32_t, uint8_t*, int32_t))

// Pointers into one ICU. In a linked build, ICU's headers rename the members as they rename the
// functions, by macro.
// NOLINTNEXTLINE(bugprone-macro-parentheses): these arguments are parts of a declaration.
#define ICU_STRINGS_DECLARE(result, name, parameters) result(*name) parameters = nullptr;
struct IcuApi {
  ICU_STRINGS_FUNCTIONS(ICU_STRINGS_DECLARE)
};
struct CollatorApi {
  ICU_STRINGS_COLLATOR_FUNCTIONS(ICU_STRINGS_DECLARE)
};
#undef ICU_STRINGS_DECLARE

}  // namespace icu_strings
