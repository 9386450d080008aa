#include "redact/stops.h"

#include <algorithm>

namespace icu_strings {
namespace {

constexpr uint32_t kNoLetter = 1;
constexpr uint32_t kDigests = 0xFFFFFF;
constexpr size_t kMostDigests = 3;
constexpr uint32_t kOpener = 1U << 24U;

constexpr uint32_t kMultiplier = 0x01000193;
constexpr uint32_t kSpreader = 0x9E3779B1;

constexpr size_t kHeadLength = 6;
constexpr uint32_t kHeadMask = (1U << (5 * kHeadLength)) - 1;

// What takes more steps than this to rule out is left to the caller, whose time is linear.
constexpr int kMostSteps = 64;

// Follows the letters at one place through the escapes after it, for as long as some anchor starts
// with them. Each method returns whether the place must be a stop.
class Scout {
 public:
  Scout(Text text, bool isLast, Words entries, Words spellings, const Anchors& anchors)
      : text_(text), isLast_(isLast), entries_(entries), spellings_(spellings), anchors_(anchors) {}

  // `last` is the last digest that was read. `digests` come next, and then the text from `index`
  // on.
  bool afterHead(const uint8_t* last, uint32_t digests, size_t index) {
    steps_ = 0;
    return anySuffix(
        last, [&](uint32_t hash) { return anchors_.has(hash) || follow(hash, digests, index); });
  }

  // The text as it stands is the caller's business, so this takes only the escapes at `index`.
  bool atOpener(const uint8_t* last, size_t index) {
    steps_ = 0;
    const std::optional<Words> escapes = escapesAt(index);
    if (!escapes) return true;
    if (escapes->size == 0) return false;
    return followEach(*escapes, 0, index) ||
           anySuffix(last, [&](uint32_t hash) { return followEach(*escapes, hash, index); });
  }

 private:
  // Whether `test` holds for the hash of the digests that end at `last`, if an anchor starts with
  // those.
  template <typename Test>
  [[nodiscard]] bool anySuffix(const uint8_t* last, Test test) const {
    uint32_t hash = 0;
    uint32_t power = 1;
    for (size_t count = 0; count < kHeadLength && *last != 0; ++count) {
      hash += *last-- * power;
      power *= kMultiplier;
      if (anchors_.hasPrefix(hash) && test(hash)) return true;
    }
    return false;
  }

  // The lengths and code points of the escapes at `index`, if the trie has them.
  [[nodiscard]] std::optional<Words> escapesAt(size_t index) const {
    constexpr size_t kFirstOther = 0xA0;
    for (size_t node = 0; index < text_.size(); ++index) {
      const size_t unit = text_[index];
      const size_t link =
          node + 1 + (unit < kFirstOther ? unit : kFirstOther + (unit == u'\u200B' ? 1 : 0));
      node = link < spellings_.size ? spellings_.data[link] : 0;
      if (node == 0 || node + 2 > spellings_.size) break;
      if (spellings_.data[node] == 0) continue;
      const Words escapes{spellings_.data + node + 2, size_t{2} * spellings_.data[node + 1]};
      if (escapes.size > spellings_.size - node - 2) break;
      return escapes;
    }
    return std::nullopt;
  }

  // NOLINTBEGIN(misc-no-recursion): kMostSteps bounds the depth.
  bool followEach(Words escapes, uint32_t hash, size_t index) {
    for (size_t at = 0; at < escapes.size; at += 2) {
      const size_t end = index + escapes.data[at];
      const uint32_t codePoint = escapes.data[at + 1];
      uint32_t digests = codePoint < kEntryCount ? entries_.data[codePoint] & kDigests : 0;
      if (digests == 0) return true;
      if (hash != 0 && follow(hash, digests, end)) return true;
      // An anchor may start with any of the letters of a code point.
      for (; hash == 0 && digests > kNoLetter; digests >>= 8U) {
        if (follow(0, digests, end)) return true;
      }
    }
    return false;
  }

  bool follow(uint32_t hash, uint32_t digests, size_t index) {
    for (; ++steps_ <= kMostSteps; ++index) {
      for (; digests > kNoLetter; digests >>= 8U) {
        hash = (hash * kMultiplier) + (digests & 0xFFU);
        if (!anchors_.hasPrefix(hash)) return false;
        if (anchors_.has(hash)) return true;
      }
      if (index >= text_.size()) return !isLast_;
      const uint32_t entry = entries_.data[text_[index]];
      if (entry == 0) return true;
      if ((entry & kOpener) != 0) {
        const std::optional<Words> escapes = escapesAt(index);
        if (!escapes || followEach(*escapes, hash, index)) return true;
      }
      digests = entry & kDigests;
    }
    return true;
  }
  // NOLINTEND(misc-no-recursion)

  Text text_;
  bool isLast_;
  Words entries_;
  Words spellings_;
  Anchors anchors_;
  int steps_ = 0;
};

}  // namespace

std::optional<Anchors> Anchors::of(Words words) {
  constexpr size_t kHeaderSize = 4;
  if (words.size < kHeaderSize) return std::nullopt;
  Anchors anchors;
  anchors.shortMask_ = words.data[0];
  const uint32_t* shift = words.data + 1;
  size_t size = kHeaderSize;
  for (Table* table : {&anchors.heads_, &anchors.prefixes_, &anchors.slots_}) {
    *table = {words.data + size, *shift++};
    if (table->shift > 27) return std::nullopt;
    size += (uint64_t{1} << (32 - table->shift)) / (table == &anchors.slots_ ? 1 : 32);
    if (size > words.size) return std::nullopt;
  }
  return size == words.size ? std::optional(anchors) : std::nullopt;
}

uint32_t Anchors::Table::indexOf(uint32_t hash) const { return (hash * kSpreader) >> shift; }

uint32_t Anchors::Table::bitOf(uint32_t hash) const {
  const uint32_t index = indexOf(hash);
  return (data[index >> 5U] >> (index & 31U)) & 1U;
}

bool Anchors::hasHead(uint32_t head) const {
  const auto has = [&](uint32_t mask) { return heads_.bitOf((head & mask) + mask) != 0; };
  return has(kHeadMask) || (shortMask_ != kHeadMask && has(shortMask_));
}

bool Anchors::hasPrefix(uint32_t hash) const { return prefixes_.bitOf(hash) != 0; }

bool Anchors::has(uint32_t hash) const {
  const uint32_t last = UINT32_MAX >> slots_.shift;
  const uint32_t first = slots_.indexOf(hash);
  for (uint32_t count = 0; count < last; ++count) {
    const uint32_t found = slots_.data[(first + count) & last];
    if (found == 0) return false;
    if (found == (hash == 0 ? 1 : hash)) return true;
  }
  return true;
}

// Two loops with few branches are quicker than one: the first gathers the digests, and the second
// looks for heads in them.
const std::vector<uint32_t>& StopFinder::find(Text text, bool isLast, Words entries,
                                              Words spellings, const Anchors anchors) {
  Scout scout(text, isLast, entries, spellings, anchors);
  stops_.clear();
  // A zero comes before the first digest.
  if (const size_t most = 2 + (kMostDigests * text.size()); digests_.size() < most) {
    digests_.resize(most);
    sources_.resize(most);
  }
  uint8_t* const digests = digests_.data();
  uint32_t* const sources = sources_.data();

  size_t count = 1;
  for (uint32_t index = 0; index < text.size(); ++index) {
    const uint32_t entry = entries.data[text[index]];
    if (entry - 1 < 0xFF) {
      digests[count] = static_cast<uint8_t>(entry);
      sources[count] = index;
      count += entry == kNoLetter ? 0 : 1;
      continue;
    }
    if (entry == 0 || ((entry & kOpener) != 0 && scout.atOpener(digests + count - 1, index))) {
      stops_.push_back(index);
    }
    for (uint32_t rest = entry & kDigests; rest > kNoLetter; rest >>= 8U) {
      digests[count] = static_cast<uint8_t>(rest);
      sources[count++] = index;
    }
  }

  uint32_t head = 0;
  for (size_t at = 1; at < count; ++at) {
    head = (head << 5U) ^ digests[at];
    if (!anchors.hasHead(head)) continue;
    const uint32_t index = sources[at];
    uint32_t rest = entries.data[text[index]] & kDigests;
    for (size_t own = at; own > 0 && sources[own] == index; --own) rest >>= 8U;
    if (scout.afterHead(digests + at, rest, index + 1)) stops_.push_back(index);
  }

  std::sort(stops_.begin(), stops_.end());
  stops_.erase(std::unique(stops_.begin(), stops_.end()), stops_.end());
  return stops_;
}

}  // namespace icu_strings
