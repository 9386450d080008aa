#include "caseless/prefix_filter.h"

#include <algorithm>
#include <array>
#include <cstring>

#include "kernels/target.h"

namespace icu_strings {
namespace {

// A sample is one machine word, and a cell has a bit for each offset.
constexpr size_t kSampleLength = 4;
constexpr size_t kLongestStride = 8;

// Both passes take four positions at a time, so the last few lie past the end of the key.
static_assert((4 * kLongestStride) + kSampleLength <= kSlack);

// The groups of the short prefixes of each length. A first unit picks one of the two.
constexpr std::array<std::array<unsigned, 2>, 6> kGroups{
    {{}, {0, 0}, {1, 1}, {2, 3}, {4, 5}, {6, 7}}};
constexpr std::array<uint8_t, 8> kLengthOfGroup{1, 2, 3, 3, 4, 4, 5, 5};
// A cell of pairs rules a group out at each offset that its prefixes reach, from the top byte down.
constexpr std::array<uint8_t, 4> kNoPair{0xF0, 0xFC, 0xFE, 0xFF};
// More prefixes than this would have too many of the pairs of any alphabet.
constexpr size_t kMostShort = 256;

constexpr uint8_t kFewestHashBits = 12;
constexpr uint8_t kMostHashBits = 27;
// Only so many bits of the second unit of a pair count, so that the cells for "any unit" are few.
constexpr uint8_t kSecondBits = 5;
constexpr uint8_t kFewestPairBits = 11;
constexpr uint8_t kMostPairBits = 16;

constexpr uint64_t kMultiplier = 0x9E3779B97F4A7C15;
constexpr uint8_t kGoesOn = 0x80;

uint8_t bitsFor(size_t cells, uint8_t fewest, uint8_t most) {
  uint8_t bits = fewest;
  while (bits < most && (size_t{1} << bits) < cells) ++bits;
  return bits;
}

// A prefix gets 128 cells for as long as the tables fit the CPU's cache, and never under 16.
size_t hashCellsFor(size_t count) {
  return std::max(std::min(128 * count, size_t{1} << 18U), 16 * count);
}

uint64_t sampleAt(const char16_t* units) {
  const auto at = [&](size_t index) { return uint64_t{units[index]} << (16 * index); };
  return at(0) | at(1) | at(2) | at(3);
}

// Eight bytes, the first of them lowest.
uint64_t wordAt(const uint8_t* bytes) {
  uint64_t word = 0;
  std::memcpy(&word, bytes, sizeof word);
#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
  word = __builtin_bswap64(word);
#endif
  return word;
}

uint64_t hashSample(const char16_t* units) { return sampleAt(units) * kMultiplier; }

// It hashes the first and the last four of `length` units, and reads four even if there are fewer.
ICU_STRINGS_INLINE uint64_t hashHead(const char16_t* units, size_t length) {
  const size_t part = std::min(length, kSampleLength);
  const size_t excess = 16 * (kSampleLength - part);
  const uint64_t first = (sampleAt(units) << excess) * kMultiplier;
  const uint64_t last = (sampleAt(units + length - part) << excess) * kMultiplier;
  return ((first >> 16U) + (last >> 1U)) * kMultiplier;
}

uint64_t extended(uint64_t hash, char16_t unit) { return (hash + unit) * kMultiplier; }

// The end of a prefix sets two of the other seven bits, so that few others in its cell pass for it.
unsigned endBits(uint64_t hash) {
  const auto bit = [&](unsigned from) { return 1U << ((((hash >> from) & 0xFFU) * 7) >> 8U); };
  return bit(20) | bit(28);
}

size_t cellOf(uint64_t hash, unsigned bits) { return hash >> (64 - bits); }

size_t cellOfPair(size_t first, size_t second, unsigned bits) {
  return ((first * 32) + (second % 32)) & ((1U << bits) - 1);
}

// The cells of the pairs at four positions in a row, in 16 bits each.
uint64_t cellsOfPairs(const char16_t* units, unsigned bits) {
  constexpr uint64_t kEach = 0x0001000100010001;
  const uint64_t firstBits = kEach * (((1U << bits) - 1) & ~31U);
  return ((sampleAt(units) << 5U) & firstBits) | (sampleAt(units + 1) & (kEach * 31));
}

void addShort(Text prefix, uint8_t* pairs, unsigned bits) {
  const unsigned group = kGroups[prefix.size()][prefix[0] % 2];
  for (size_t offset = 0; offset < std::min(prefix.size(), kNoPair.size()); ++offset) {
    for (size_t next = 0; next < 32; ++next) {
      if (offset + 1 < prefix.size() && next != prefix[offset + 1] % 32U) continue;
      pairs[(8 * cellOfPair(prefix[offset], next, bits)) + 7 - offset] &= ~(1U << group);
    }
  }
}

void addStart(Text prefix, size_t headLength, uint8_t* starts, unsigned bits) {
  std::array<char16_t, kSampleLength + kLongestStride> head{};
  prefix.copy(head.data(), headLength);
  uint64_t hash = hashHead(head.data(), headLength);
  for (const char16_t unit : prefix.substr(headLength)) {
    starts[cellOf(hash, bits)] |= kGoesOn;
    hash = extended(hash, unit);
  }
  starts[cellOf(hash, bits)] |= endBits(hash);
}

}  // namespace

std::vector<uint8_t> PrefixFilter::build(const std::vector<std::u16string>& prefixes) {
  const auto countBelow = [&](size_t length) -> size_t {
    return std::count_if(prefixes.begin(), prefixes.end(),
                         [&](Text prefix) { return prefix.size() < length; });
  };
  // If there has to be a short pass, it takes all that it can, which lengthens the other's stride.
  const bool takesMore = countBelow(kSampleLength) > 0 && countBelow(kGroups.size()) <= kMostShort;
  const size_t shortestLong = takesMore ? kGroups.size() : kSampleLength;
  const size_t shortCount = countBelow(shortestLong);
  size_t stride = kLongestStride;
  for (const Text prefix : prefixes) {
    if (prefix.size() >= shortestLong) stride = std::min(prefix.size() - kSampleLength + 1, stride);
  }
  const Header header{
      static_cast<uint8_t>(shortCount < prefixes.size()), static_cast<uint8_t>(shortCount > 0),
      static_cast<uint8_t>(stride),
      bitsFor(hashCellsFor(prefixes.size()), kFewestHashBits, kMostHashBits),
      bitsFor(32 * shortCount, shortCount > 0 ? kFewestPairBits : kSecondBits, kMostPairBits)};

  std::vector<uint8_t> tables(header.size());
  std::memcpy(tables.data(), &header, sizeof header);
  uint8_t* const samples = &tables[sizeof header];
  uint8_t* const starts = &tables[header.startsOffset()];
  uint8_t* const pairs = &tables[header.pairsOffset()];
  for (size_t cell = 0; cell < size_t{1} << header.pairBits; ++cell) {
    std::copy(kNoPair.begin(), kNoPair.end(), pairs + (8 * cell) + 4);
  }
  for (const Text prefix : prefixes) {
    if (prefix.size() < shortestLong) {
      addShort(prefix, pairs, header.pairBits);
      addStart(prefix, prefix.size(), starts, header.hashBits);
      continue;
    }
    for (size_t offset = 0; offset < stride; ++offset) {
      samples[cellOf(hashSample(&prefix[offset]), header.hashBits)] |= 1U << offset;
    }
    addStart(prefix, kSampleLength + stride - 1, starts, header.hashBits);
  }
  return tables;
}

PrefixFilter::PrefixFilter(Bytes tables, Header header)
    : header_(header),
      samples_(tables.data + sizeof header),
      starts_(tables.data + header.startsOffset()),
      pairs_(tables.data + header.pairsOffset()) {}

std::optional<PrefixFilter> PrefixFilter::of(Bytes tables) {
  Header header{};
  if (tables.size >= sizeof header) std::memcpy(&header, tables.data, sizeof header);
  const bool isInRange = header.stride >= 1 && header.stride <= kLongestStride &&
                         header.hashBits >= kFewestHashBits && header.hashBits <= kMostHashBits &&
                         header.pairBits >= kSecondBits && header.pairBits <= kMostPairBits;
  if (!isInRange || header.size() != tables.size) return std::nullopt;
  return PrefixFilter(tables, header);
}

void PrefixFilter::find(Text key, std::vector<uint32_t>& hits) const {
  if (header_.hasLong != 0) findLong(key, hits);
  if (header_.hasShort != 0) findShort(key, hits);
  std::sort(hits.begin(), hits.end());
}

void PrefixFilter::findLong(Text key, std::vector<uint32_t>& hits) const {
  const size_t stride = header_.stride;
  const auto offsetsAt = [samples = samples_, bits = header_.hashBits](const char16_t* units) {
    return uint32_t{samples[cellOf(hashSample(units), bits)]};
  };
  const auto suspectsAt = [=](size_t step) {
    const char16_t* units = key.data() + (4 * stride * step);
    return offsetsAt(units) | (offsetsAt(units + stride) << 8U) |
           (offsetsAt(units + (2 * stride)) << 16U) | (offsetsAt(units + (3 * stride)) << 24U);
  };
  const auto headOf = [=](size_t step, size_t bit) {
    return Head{(((4 * step) + (bit / 8)) * stride) - (bit % 8), kSampleLength + stride - 1};
  };
  runPass(key, (key.size() + (4 * stride) - 1) / (4 * stride), suspectsAt, headOf, hits);
}

void PrefixFilter::findShort(Text key, std::vector<uint32_t>& hits) const {
  const auto groupsAt = [pairs = pairs_](size_t cell, size_t position) {
    return wordAt(pairs + (8 * cell) + 4 - position);
  };
  // Its lowest byte has the groups that cannot start three units before the step.
  uint64_t ruledOut = 0;
  const auto suspectsAt = [&ruledOut, groupsAt, key, bits = header_.pairBits](size_t step) {
    const uint64_t cells = cellsOfPairs(key.data() + (4 * step), bits);
    ruledOut = (ruledOut >> 32U) | groupsAt(cells & 0xFFFFU, 0) |
               groupsAt(static_cast<uint32_t>(cells) >> 16U, 1) |
               groupsAt((cells >> 32U) & 0xFFFFU, 2) | groupsAt(cells >> 48U, 3);
    return static_cast<uint32_t>(~ruledOut);
  };
  const auto headOf = [](size_t step, size_t bit) {
    return Head{(4 * step) + (bit / 8) - 3, kLengthOfGroup[bit % 8]};
  };
  runPass(key, (key.size() + 6) / 4, suspectsAt, headOf, hits);
}

// A step is four positions. `suspectsAt` is called for each in turn, and gives a byte for each
// position, with a bit for each suspect. Which steps have one, and which suspects have a known
// head, is too random to predict. So each of those is sorted out by a loop with no branch.
template <typename SuspectsAt, typename HeadOf>
void PrefixFilter::runPass(Text key, size_t stepCount, SuspectsAt suspectsAt, HeadOf headOf,
                           std::vector<uint32_t>& hits) const {
  struct Step {
    uint32_t number;
    uint32_t suspects;
  };
  constexpr size_t kBatch = 256;
  // NOLINTBEGIN(cppcoreguidelines-pro-type-member-init): only what is written is read.
  std::array<Step, kBatch> steps;
  std::array<Head, kBatch> known;
  // NOLINTEND(cppcoreguidelines-pro-type-member-init)
  const uint8_t* const starts = starts_;
  const unsigned hashBits = header_.hashBits;
  for (size_t first = 0; first < stepCount; first += kBatch) {
    size_t count = 0;
    for (size_t step = first, end = std::min(first + kBatch, stepCount); step < end; ++step) {
      const uint32_t suspects = suspectsAt(step);
      steps[count] = {static_cast<uint32_t>(step), suspects};
      count += static_cast<size_t>(suspects != 0);
    }
    // Each round takes one suspect from each step, and keeps the steps that have more.
    while (count > 0) {
      size_t knownCount = 0;
      size_t left = 0;
      for (size_t at = 0; at < count; ++at) {
        const auto [number, suspects] = steps[at];
        const Head head = headOf(number, lowestSetBit(suspects));
        const uint64_t hash = hashHead(key.data() + std::min(head.start, key.size()), head.length);
        known[knownCount] = head;
        knownCount += static_cast<size_t>(starts[cellOf(hash, hashBits)] != 0);
        steps[left] = {number, suspects & (suspects - 1)};
        left += static_cast<size_t>((suspects & (suspects - 1)) != 0);
      }
      for (size_t at = 0; at < knownCount; ++at) {
        if (seemsPrefix(key, known[at])) hits.push_back(static_cast<uint32_t>(known[at].start));
      }
      count = left;
    }
  }
}

inline bool PrefixFilter::seemsPrefix(Text key, Head head) const {
  if (head.start >= key.size()) return false;
  const char16_t* units = &key[head.start];
  uint64_t hash = hashHead(units, head.length);
  const size_t longest = std::min(key.size() - head.start, kLongestPrefix);
  for (size_t length = head.length; length <= longest; ++length) {
    const unsigned cell = starts_[cellOf(hash, header_.hashBits)];
    if ((~cell & endBits(hash)) == 0) return true;
    if (cell < kGoesOn) return false;
    hash = extended(hash, units[length]);
  }
  return false;
}

}  // namespace icu_strings
