// Text with slack around it, so that the kernels need no special case for either end.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "utf16.h"

namespace icu_strings {

// A kernel may read one unit before the text of a Buffer, and read or write this many after it.
constexpr size_t kSlack = 128;

class Buffer {
 public:
  explicit Buffer(size_t capacity) { reserve(capacity); }

  [[nodiscard]] char16_t* data() { return storage_.data() + offset_; }
  [[nodiscard]] Text text() const { return {storage_.data() + offset_, size_}; }
  [[nodiscard]] size_t size() const { return size_; }

  // `size` must be within what was reserved.
  void setSize(size_t size) { size_ = size; }

  void reserve(size_t capacity) {
    if (capacity > capacity_) grow(std::max(capacity, capacity_ * 2));
  }

  void append(Text text) {
    reserve(size_ + text.size());
    char16_t* end = data() + size_;
    for (const char16_t unit : text) *end++ = unit;
    size_ += text.size();
  }

 private:
  // A vector that straddles two cache lines takes two loads.
  static constexpr size_t kLineUnits = 64 / sizeof(char16_t);

  void grow(size_t capacity) {
    std::vector<char16_t> storage(kLineUnits + capacity + kSlack);
    const size_t address = reinterpret_cast<uintptr_t>(storage.data()) / sizeof(char16_t);
    const size_t offset = kLineUnits - (address % kLineUnits);
    std::copy_n(data(), size_, storage.data() + offset);
    storage_.swap(storage);
    offset_ = offset;
    capacity_ = capacity;
  }

  std::vector<char16_t> storage_;
  size_t offset_ = 0;
  size_t capacity_ = 0;
  size_t size_ = 0;
};

}  // namespace icu_strings
