#include "caseless/folder.h"

#include <algorithm>

namespace icu_strings {
namespace {

// Below this many units, the scalar loop is done before a vector kernel has learnt its rules.
constexpr size_t kShortestVectorText = 80;

}  // namespace

const Kernel& Folder::kernelFor(Text text) const {
  return text.size() < kShortestVectorText ? kScalarKernel : *kernel_;
}

void Folder::fold(Text text, Buffer& key) {
  key.setSize(0);
  kernelFor(text).fold(table_, text, key);
  if (collapsesSpaces_) collapseSpaces(key);
}

void Folder::collapseSpaces(Buffer& key) const {
  constexpr Probes kTwoSpaces{{{0, u' ', 0}, {1, u' ', 0}, {1, u' ', 0}}};
  char16_t* const end = key.data() + key.size();
  char16_t* const first = key.data() + kernel_->probe(key.text(), kTwoSpaces);
  const auto areSpaces = [](char16_t a, char16_t b) { return a == u' ' && b == u' '; };
  key.setSize(static_cast<size_t>(std::unique(first, end, areSpaces) - key.data()));
}

Offsets Folder::equalPrefix(Text a, Text b) {
  const Offsets at = kernelFor(a).equalPrefix(table_, a, b);
  // A lead may have its trail in the next chunk, or in one of the two texts only.
  return at.a > 0 && isLead(a[at.a - 1]) ? Offsets{at.a - 1, at.b - 1} : at;
}

}  // namespace icu_strings
