// The parts of a UnitMap that one text uses, in a form that maps a whole Block at once.
//
// No instruction set looks lanes up in a table of 65,536 entries quickly. But a text keeps to a
// few runs of that table, whatever its script, so a kernel starts with no rules and learns one
// each time that it meets a unit that they do not cover.
#pragma once

#include "kernels/block.h"

namespace icu_strings {

template <typename V>
class Rules {
 public:
  using Vector = typename V::Vector;

  // NOLINTNEXTLINE(cppcoreguidelines-pro-type-member-init): a rule is written when it is learnt.
  Rules() {}  // NOLINT(modernize-use-equals-default)

  // Learns the part around `unit` of `map`, which belongs to `plane`. `lead` is the surrogate that
  // such units must follow, or Plane::kBmp. Returns false if there is no room.
  bool learn(Plane& plane, UnitMap& map, char16_t lead, char16_t unit) {
    if (runCount_ + trailRunCount_ + windowCount_ == V::kMostRules) return false;
    const Run run = plane.runOf(map, unit);
    if (lead != Plane::kBmp) {
      trailRuns_[trailRunCount_++] = {widen(run), V::splat(lead)};
      return true;
    }
    if constexpr (V::kWindow != 0) {
      const auto first = static_cast<char16_t>(unit - (unit % V::kWindow));
      if (run.span < V::kWindow) {
        windows_[windowCount_++] = {V::splat(first), map.entry(first)};
        return true;
      }
    }
    runs_[runCount_++] = widen(run);
    return true;
  }

  // Maps `units`, giving kIrregular in the lanes that no rule covers. `before` points at the unit
  // before the first lane.
  [[nodiscard]] ICU_STRINGS_INLINE Block<V> apply(const Block<V>& units,
                                                  const char16_t* before) const {
    auto result = Block<V>::splat(kIrregular);
    for (size_t i = 0; i < runCount_; ++i) {
      result.low = applyRun(runs_[i], units.low, result.low);
      result.high = applyRun(runs_[i], units.high, result.high);
    }
    if constexpr (V::kWindow != 0) {
      for (size_t i = 0; i < windowCount_; ++i) {
        result.low = applyWindow(windows_[i], units.low, result.low);
        result.high = applyWindow(windows_[i], units.high, result.high);
      }
    }
    for (size_t i = 0; i < trailRunCount_; ++i) {
      const auto previous = Block<V>::load(before);
      result.low = applyTrailRun(trailRuns_[i], units.low, previous.low, result.low);
      result.high = applyTrailRun(trailRuns_[i], units.high, previous.high, result.high);
    }
    return result;
  }

 private:
  struct WideRun {
    Vector first, span, pairBit, target;
  };

  struct TrailRun {
    WideRun run;
    Vector lead;
  };

  struct Window {
    Vector first;
    const char16_t* table;
  };

  static ICU_STRINGS_INLINE WideRun widen(const Run& run) {
    return {V::splat(run.first), V::splat(run.span), V::splat(run.pairBit), V::splat(run.target)};
  }

  static ICU_STRINGS_INLINE Vector applyRun(const WideRun& run, Vector units, Vector otherwise) {
    const Vector offsets = V::subtract(units, run.first);
    const Vector mapped = V::add(V::bitOr(offsets, run.pairBit), run.target);
    return V::select(V::atMost(offsets, run.span), mapped, otherwise);
  }

  static ICU_STRINGS_INLINE Vector applyTrailRun(const TrailRun& rule, Vector units,
                                                 Vector previous, Vector otherwise) {
    const Vector mapped = applyRun(rule.run, units, otherwise);
    return V::select(V::equal(previous, rule.lead), mapped, otherwise);
  }

  static ICU_STRINGS_INLINE Vector applyWindow(const Window& window, Vector units,
                                               Vector otherwise) {
    const auto inside = V::atMost(V::subtract(units, window.first), V::splat(V::kWindow - 1));
    return V::select(inside, V::lookUp(window.table, units), otherwise);
  }

  size_t runCount_ = 0;
  size_t trailRunCount_ = 0;
  size_t windowCount_ = 0;
  std::array<WideRun, V::kMostRules> runs_;
  std::array<TrailRun, V::kMostRules> trailRuns_;
  std::array<Window, V::kMostRules> windows_;
};

}  // namespace icu_strings
