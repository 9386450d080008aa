#include "caseless/finder.h"

#include <algorithm>

namespace icu_strings {
namespace {

// Normalising a run of marks takes quadratic time, so one of twice this length is left to the
// caller, who has a limit for it.
constexpr size_t kLongRun = 256;

}  // namespace

void Finder::read(Text text, bool isLast, bool folds) {
  text_ = text.substr(0, endBeforeLongRun(text));
  isLast_ = isLast && text_.size() == text.size();
  folds_ = folds;
  hits_.clear();
  key_.clear(/*tracksSources=*/true);
  if (folds) folder_->fold(text_, key_);
}

void Finder::lookFor(Text prefix, Text ignored) {
  reach_ = prefix.size();
  const auto probeAt = [&](size_t offset) {
    return Probe{offset, prefix[offset], offset < ignored.size() ? ignored[offset] : u'\0'};
  };
  // The first, middle and last unit are the least likely to go together.
  const Probes probes{probeAt(0), probeAt(prefix.size() / 2), probeAt(prefix.size() - 1)};
  const Text units = folds_ ? key_.text() : text_;
  const Text starts = units.substr(0, units.size() - std::min(units.size(), prefix.size() - 1));
  for (size_t index = 0; index < starts.size(); ++index) {
    index += folder_->kernel().probe(starts.substr(index), probes);
    if (index == starts.size()) break;
    size_t offset = 0;
    while (offset < prefix.size() && probeAt(offset).passes(&units[index])) ++offset;
    if (offset == prefix.size()) hits_.push_back(static_cast<uint32_t>(index));
  }
}

void Finder::lookFor(const PrefixFilter& filter) {
  reach_ = kLongestPrefix;
  filter.find(key_.text(), hits_);
}

std::vector<Stretch>& Finder::candidates() {
  candidates_.clear();
  if (isLast_ && hits_.empty()) return candidates_;

  // The last character may be cut short, even after the lead of one of its marks, which then looks
  // like another. Each character before it gives at least one unit of key.
  const size_t sure = isLast_ ? text_.size() : backOverCharacters(text_.size(), reach_ + 1, 0);
  size_t end = 0;
  for (const uint32_t hit : hits_) {
    const size_t index = folds_ ? folder_->sourceIndex(key_, hit) : hit;
    if (index >= sure) break;
    if (index < end) continue;
    const size_t floor = end;
    end = folder_->table().characterEnd(text_, index + (splitsPair(text_, index + 1) ? 2 : 1));
    candidates_.push_back({backOverCharacters(end, 1, floor), end});
  }
  // Where nothing is sure, all is a candidate, so that the caller always gets on.
  candidates_.push_back({sure, sure == 0 ? text_.size() : sure});
  return candidates_;
}

// A place inside the first long run of code points that join the one before, or the end.
size_t Finder::endBeforeLongRun(Text text) const {
  KeyTable& table = folder_->table();
  for (size_t at = kLongRun; table.normalizes() && at < text.size(); at += kLongRun) {
    const size_t start = codePointStart(text, at);
    if (table.characterEnd(text, start) - start > kLongRun) return start;
  }
  return text.size();
}

// The start of the `count`-th code point before `index` that joins nothing, not even a run of
// spaces, or else `floor`.
size_t Finder::backOverCharacters(size_t index, size_t count, size_t floor) const {
  KeyTable& table = folder_->table();
  while (index > floor && count > 0) {
    index = previousCodePoint(text_, index);
    if (table.normalizes()) {
      const Entry entry = table.entryAt(text_, index);
      if (entry.joining() != Joining::kNone) continue;
      if (folder_->collapsesSpaces() && entry.key().front() == u' ') continue;
    }
    --count;
  }
  return index;
}

}  // namespace icu_strings
