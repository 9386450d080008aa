// An array that starts as zeros. Unlike a vector, it touches no memory until that is used, which
// spares a start most of the page faults of a table.
#pragma once

#include <cstddef>
#include <cstdlib>
#include <memory>
#include <new>

namespace icu_strings {

template <typename Value>
class ZeroedArray {
 public:
  explicit ZeroedArray(size_t size)
      : values_(static_cast<Value*>(std::calloc(size, sizeof(Value)))) {
    if (!values_) throw std::bad_alloc();
  }

  Value& operator[](size_t index) { return values_.get()[index]; }
  const Value& operator[](size_t index) const { return values_.get()[index]; }

 private:
  struct Free {
    void operator()(Value* values) const { std::free(values); }
  };

  std::unique_ptr<Value, Free> values_;
};

}  // namespace icu_strings
