// StopFinder against a plain search for one anchor, beside a trie of spellings that may be
// anything.
#include "redact/stops.h"

#include <algorithm>
#include <cstdlib>
#include <iostream>
#include <vector>

#include "input.h"

namespace icu_strings::fuzz {
namespace {

constexpr size_t kHeadLength = 6;

// Each table has 2 ** (32 - kShift) bits or slots.
constexpr uint32_t kShift = 24;

std::vector<uint32_t> tablesOf(const std::vector<uint8_t>& anchor) {
  const size_t length = std::min(anchor.size(), kHeadLength);
  const uint32_t mask = (1U << (5 * length)) - 1;
  std::vector<uint32_t> words{mask, kShift, kShift, kShift};
  words.resize(4 + 8 + 8 + 256);
  const auto indexOf = [](uint32_t hash) { return (hash * 0x9E3779B1) >> kShift; };
  const auto set = [&](size_t table, uint32_t hash) {
    words[table + (indexOf(hash) / 32)] |= 1U << (indexOf(hash) % 32);
  };
  uint32_t hash = 0;
  uint32_t head = 0;
  for (size_t at = 0; at < anchor.size(); ++at) {
    hash = (hash * 0x01000193) + anchor[at];
    set(4 + 8, hash);
    if (at < length) head = (head << 5U) ^ anchor[at];
  }
  set(4, (head & mask) + mask);
  words[4 + 8 + 8 + indexOf(hash)] = std::max(hash, 1U);
  return words;
}

// An entry with no letter or up to three, which may open an escape, or else an unknown one.
uint32_t entryFrom(Input& input) {
  const uint32_t choice = input.byte();
  uint32_t digests = 0;
  for (uint32_t count = choice % 4; count > 0; --count) {
    digests = (digests << 8U) | (2 + (input.byte() % 4));
  }
  if (choice >= 0xF8) return 0;
  return std::max(digests, 1U) | (choice >= 0xC0 ? 1U << 24U : 0);
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  Input input(data, size);
  static std::vector<uint32_t> entries(kEntryCount);
  std::generate_n(entries.begin(), 8, [&] { return entryFrom(input); });

  std::u16string text(input.byte() % 64, u'\0');
  std::vector<uint8_t> digests;
  std::vector<uint32_t> sources;
  for (uint32_t index = 0; index < text.size(); ++index) {
    text[index] = input.byte() % 9;
    for (uint32_t rest = entries[text[index]] & 0xFFFFFFU; rest > 1; rest >>= 8U) {
      digests.push_back(static_cast<uint8_t>(rest));
      sources.push_back(index);
    }
  }
  if (digests.empty()) return 0;
  const auto start = static_cast<ptrdiff_t>(input.below(digests.size()));
  const auto length = 1 + static_cast<ptrdiff_t>(input.below(digests.size() - start));
  const std::vector<uint8_t> anchor(digests.begin() + start, digests.begin() + start + length);
  const std::vector<uint32_t> tables = tablesOf(anchor);

  std::vector<uint32_t> spellings(input.byte());
  for (uint32_t& word : spellings) word = input.byte() == 0xFF ? UINT32_MAX : input.byte() % 32;

  const auto anchors = Anchors::of({tables.data(), tables.size()});
  if (!anchors) std::abort();
  StopFinder finder;
  const std::vector<uint32_t>& stops =
      finder.find(text, /*isLast=*/true, {entries.data(), entries.size()},
                  {spellings.data(), spellings.size()}, *anchors);
  for (size_t at = 0; at + anchor.size() <= digests.size(); ++at) {
    if (!std::equal(anchor.begin(), anchor.end(), &digests[at])) continue;
    const uint32_t wanted = sources[at + std::min(anchor.size(), kHeadLength) - 1];
    if (std::binary_search(stops.begin(), stops.end(), wanted)) continue;
    std::cerr << "no stop at " << wanted << "\n";
    std::abort();
  }
  return 0;
}

}  // namespace icu_strings::fuzz
