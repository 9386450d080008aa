// The algorithms a code point at a time. The vector kernels call them where their lanes give out.
#pragma once

#include "kernels/kernel.h"

namespace icu_strings::scalar {

// Kernel::fold for a text whose key `key` already has up to `index`.
void foldFrom(KeyTable& table, Text text, size_t index, KeyBuffer& key);

// Kernel::equalPrefix for texts known to be equal up to `at`.
Offsets equalPrefixFrom(KeyTable& table, Text a, Text b, Offsets at);

// Carries `key` on past `text[index]`, whatever that is, and returns how far it has got.
size_t foldIrregular(KeyTable& table, Text text, size_t index, KeyBuffer& key);

// Moves `at` over the shortest pieces of `a` and `b` that have the same key, such as ß and ss.
// If there are none, leaves it at the start of the code points that it is in and returns false.
bool skipEqualPieces(KeyTable& table, Text a, Text b, Offsets& at);

// Kernel::decode for bytes that `text` has up to `index`, where it ends at `out`.
size_t decodeFrom(Bytes bytes, size_t index, char16_t* out, Buffer& text);

// Kernel::skipBytes from the sequence at `from` on. It also stops at the first from `until` on.
size_t skipBytes(Bytes bytes, size_t from, size_t until, const ByteFilter& filter);

// The stretch in which a match may start, given that Kernel::skipBytes has come to `stop`.
Stretch stretchAt(Bytes bytes, size_t stop, const ByteFilter& filter);

}  // namespace icu_strings::scalar
