// How a key is computed. The bit layout is that of lib/backend/mode.ts.
#pragma once

#include <cstdint>

namespace icu_strings {

enum class Folding : uint8_t { kFull, kSimple, kAscii, kJava };
enum class Normalization : uint8_t { kNone, kCanonical, kCompatibility, kIdentifier };

class Mode {
 public:
  static constexpr uint32_t kCount = 64;

  explicit constexpr Mode(uint32_t bits) : bits_(bits) {}

  [[nodiscard]] constexpr uint32_t bits() const { return bits_; }
  [[nodiscard]] constexpr Folding folding() const { return static_cast<Folding>(bits_ & 3U); }
  [[nodiscard]] constexpr bool turkic() const { return (bits_ & 4U) != 0; }
  [[nodiscard]] constexpr Normalization normalization() const {
    return static_cast<Normalization>((bits_ >> 3U) & 3U);
  }
  [[nodiscard]] constexpr bool normalizes() const {
    return normalization() != Normalization::kNone;
  }
  [[nodiscard]] constexpr bool ignoresAccents() const { return (bits_ & 32U) != 0; }

 private:
  uint32_t bits_;
};

}  // namespace icu_strings
