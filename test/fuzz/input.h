// Turns a fuzzer's bytes into text. Random units would nearly all be uncased ideographs, so most
// bytes pick from a window that lies on characters that some mode changes.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>

#include "utf16.h"

namespace icu_strings::fuzz {

class Input {
 public:
  Input(const uint8_t* data, size_t size) : next_(data), end_(data + size) {}

  // Zero once the bytes have run out.
  uint8_t byte() { return next_ == end_ ? 0 : *next_++; }
  // A number below `limit`, which is at most 65,536.
  size_t below(size_t limit);
  // Reads up to a zero byte.
  std::u16string text();
  // `text`, with each code point put in a case or form that the input chooses.
  std::u16string respell(Text text);

 private:
  const uint8_t* next_;
  const uint8_t* end_;
  char32_t window_ = U'@';
};

}  // namespace icu_strings::fuzz
