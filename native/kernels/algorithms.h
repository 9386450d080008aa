// The vector algorithms, written once over an instruction set `V`. kernel.h has their contracts.
#pragma once

#include "kernels/block.h"
#include "kernels/rules.h"

namespace icu_strings {

template <typename V>
class Algorithms {
 public:
  static void fold(KeyTable& table, Text text, KeyBuffer& key) {
    Rules<V> rules;
    key.reserve(key.size() + text.size());
    size_t index = 0;
    while (true) {
      const size_t count = foldCovered(rules, table.stablePairs(), text.data() + index,
                                       text.size() - index, key.data() + key.size());
      index += count;
      key.setSize(key.size() + count);
      if (index == text.size()) return;

      const char16_t lead = leadBefore(text, index);
      Plane& plane = planeOf(table, lead);
      if (plane.keys()[text[index]] == kIrregular) {
        index = scalar::foldIrregular(table, text, index, key);
      } else if (!rules.learn(plane, plane.keys(), lead, text[index])) {
        return scalar::foldFrom(table, text, scalar::foldIrregular(table, text, index, key), key);
      }
    }
  }

  static void collapseSpaces(Text text, KeyBuffer& key) {
    const auto spaces = Block<V>::splat(u' ');
    key.reserve(text.size());
    for (size_t index = 0; index < text.size();) {
      const auto units = Block<V>::load(&text[index]);
      units.store(key.data() + key.size());
      const auto repeats = Lanes<V>::equal(units, spaces)
                               .both(Lanes<V>::equal(Block<V>::load(&text[index] - 1), spaces));
      // A step keeps the units up to the first repeated space, and drops the run that starts there.
      const uint64_t dropped = repeats.trueBits();
      const uint64_t resumed = repeats.falseBits() & (0 - dropped);
      const size_t kept = dropped == 0 ? Block<V>::kSize : Lanes<V>::first(dropped);
      key.setSize(key.size() + std::min(kept, text.size() - index));
      index += dropped == 0 || resumed == 0 ? Block<V>::kSize : Lanes<V>::first(resumed);
      if (dropped != 0) key.align(index);
    }
  }

  static Offsets equalPrefix(KeyTable& table, Text a, Text b) {
    Rules<V> rules;
    Offsets at{0, 0};
    while (true) {
      const size_t size = std::min(a.size() - at.a, b.size() - at.b);
      const size_t count = skipPartners(rules, a.data() + at.a, b.data() + at.b, size);
      at = {at.a + count, at.b + count};
      if (count == size) return at;

      const char16_t lower = std::min(a[at.a], b[at.b]);
      const char16_t higher = std::max(a[at.a], b[at.b]);
      const char16_t lead = isTrail(higher) ? leadBefore(a, at.a) : Plane::kBmp;
      Plane& plane = planeOf(table, lead);
      if (plane.partners()[higher] != lower) {
        if (!scalar::skipEqualPieces(table, a, b, at)) return at;
      } else if (!rules.learn(plane, plane.partners(), lead, higher)) {
        return scalar::equalPrefixFrom(table, a, b, at);
      }
    }
  }

  static size_t probe(Text starts, const Probes& probes) {
    const WideProbe first(probes[0]);
    const WideProbe second(probes[1]);
    const WideProbe third(probes[2]);
    for (size_t start = 0; start < starts.size(); start += Block<V>::kSize) {
      const char16_t* units = starts.data() + start;
      const uint64_t hits =
          first.test(units).both(second.test(units)).both(third.test(units)).trueBits();
      if (hits != 0) return std::min(starts.size(), start + Lanes<V>::first(hits));
    }
    return starts.size();
  }

  static size_t utf8Length(Text text) {
    size_t length = text.size();
    for (size_t start = 0; start < text.size(); start += Block<V>::kSize) {
      const auto units = Block<V>::load(text.data() + start);
      const uint64_t inText = Lanes<V>::firstBits(text.size() - start);
      const uint64_t twoOrMore = inRange(units, 0, 0x7F).falseBits() & inText;
      if (twoOrMore == 0) continue;
      const auto underThree = inRange(units, 0, 0x7FF).either(inRange(units, kFirstLead, 0x7FF));
      length += countSetBits(twoOrMore) + countSetBits(underThree.falseBits() & inText);
    }
    return length;
  }

 private:
  // Whether each unit is `first`, but for the bits of `low`.
  static ICU_STRINGS_INLINE Lanes<V> inRange(const Block<V>& units, char16_t first, char16_t low) {
    return Lanes<V>::equal(units.bitOr(Block<V>::splat(low)), Block<V>::splat(first | low));
  }

  class WideProbe {
   public:
    explicit ICU_STRINGS_INLINE WideProbe(const Probe& probe)
        : ignored_(Block<V>::splat(probe.ignored)),
          wanted_(Block<V>::splat(probe.unit).bitOr(ignored_)),
          offset_(probe.offset) {}

    [[nodiscard]] ICU_STRINGS_INLINE Lanes<V> test(const char16_t* units) const {
      return Lanes<V>::equal(Block<V>::load(units + offset_).bitOr(ignored_), wanted_);
    }

   private:
    Block<V> ignored_;
    Block<V> wanted_;
    size_t offset_;
  };

  static char16_t leadBefore(Text text, size_t index) {
    return splitsPair(text, index) ? text[index - 1] : Plane::kBmp;
  }

  static Plane& planeOf(KeyTable& table, char16_t lead) {
    return lead == Plane::kBmp ? table.bmp() : table.supplementary(lead);
  }

  // Folds units until one that neither `rules` nor `pairs` cover, and returns their count.
  static ICU_STRINGS_INLINE size_t foldCovered(const Rules<V>& rules, const StablePairs& pairs,
                                               const char16_t* text, size_t size, char16_t* out) {
    for (size_t start = 0; start < size; start += Block<V>::kSize) {
      const auto keys = rules.apply(Block<V>::load(text + start), text + start - 1);
      keys.store(out + start);
      uint64_t missed = Lanes<V>::equal(keys, Block<V>::splat(kIrregular)).trueBits();
      for (; missed != 0; missed &= missed - 1) {
        const size_t index = start + Lanes<V>::first(missed);
        if (!pairs.has(text + index)) return std::min(size, index);
        out[index] = text[index];
      }
    }
    return size;
  }

  // Counts the leading pairs of units that are the same, or partners by `rules`.
  static ICU_STRINGS_INLINE size_t skipPartners(const Rules<V>& rules, const char16_t* a,
                                                const char16_t* b, size_t size) {
    for (size_t start = 0; start < size; start += Block<V>::kSize) {
      const auto blockA = Block<V>::load(a + start);
      const auto blockB = Block<V>::load(b + start);
      const auto partners = rules.apply(blockA.max(blockB), a + start - 1);
      const uint64_t missed = Lanes<V>::equal(blockA, blockB)
                                  .either(Lanes<V>::equal(partners, blockA.min(blockB)))
                                  .falseBits();
      if (missed != 0) return std::min(size, start + Lanes<V>::first(missed));
    }
    return size;
  }
};

}  // namespace icu_strings
