#include "keys/plane.h"

#include <algorithm>
#include <array>
#include <stdexcept>

namespace icu_strings {
namespace {

using Entries = std::array<Text, kKeyPageLength>;

// The last entry takes all that is left, since it may be the key of the separator itself.
Entries split(Text text) {
  Entries entries;
  for (size_t index = 0; index + 1 < entries.size(); ++index) {
    const size_t end = text.find(kSeparator);
    if (end == Text::npos)
      throw std::runtime_error("a page must have an entry for each code point");
    entries[index] = text.substr(0, end);
    text.remove_prefix(end + 1);
  }
  entries.back() = text;
  return entries;
}

Joining joiningAt(const KeyPage& page, size_t index) {
  if (index >= page.joinings.size()) return Joining::kNone;
  return static_cast<Joining>(
      std::min(page.joinings[index], static_cast<char16_t>(Joining::kActive)));
}

}  // namespace

Plane::Plane(KeySource& source, char16_t lead)
    : source_(&source),
      lead_(lead),
      first_(lead == kBmp ? 0 : kFirstTrail),
      size_(lead == kBmp ? kFirstSupplementary : kSurrogateCount),
      joinings_(size_),
      irregularSpans_(size_),
      irregularKeys_(kPadding, u'\0'),
      keys_(first_, size_),
      partners_(first_, size_) {}

void Plane::loadAll() {
  for (size_t index = 0; index < size_; index += kKeyPageLength) {
    load(static_cast<char16_t>(first_ + index));
  }
}

// NOLINTNEXTLINE(misc-no-recursion): a page loads only lower ones, for its partners.
void Plane::loadPage(char16_t unit) {
  const auto start = static_cast<char16_t>(unit - (unit % kKeyPageLength));
  const std::optional<KeyPage> described = source_->page(codePointsFrom(start));
  if (!described) return recordIdentity(start);
  const KeyPage& page = *described;
  const Entries keys = split(page.keys);
  const Entries uppercase = split(page.uppercase);

  identity_ = false;
  for (size_t index = 0; index < kKeyPageLength; ++index) {
    const Joining joining = source_->normalizes() ? joiningAt(page, index) : Joining::kNone;
    record(static_cast<char16_t>(start + index), keys[index], joining);
  }
  loaded_.set(start / kKeyPageLength);
  for (size_t index = 0; index < kKeyPageLength; ++index) {
    findPartner(static_cast<char16_t>(start + index), uppercase[index]);
  }
}

std::u16string Plane::codePointsFrom(char16_t start) const {
  const size_t stride = lead_ == kBmp ? 2 : 3;
  std::u16string text((kKeyPageLength * stride) - 1, kSeparator);
  for (size_t index = 0; index < kKeyPageLength; ++index) {
    text[index * stride] = lead_;
    text[(index * stride) + stride - 2] = static_cast<char16_t>(start + index);
  }
  return text;
}

// Whether `key` is one code point of this plane, which an entry of a UnitMap can stand for.
bool Plane::hasShapeOfEntry(Text key) const {
  if (lead_ != kBmp) return key.size() == 2 && key[0] == lead_ && isTrail(key[1]);
  // A trail surrogate means nothing without its lead, so the BMP leaves it to the other planes.
  return key.size() == 1 && !isTrail(key[0]) && key[0] != kIrregular;
}

void Plane::recordIdentity(char16_t start) {
  for (size_t index = 0; index < kKeyPageLength; ++index) {
    const std::array<char16_t, 2> units{lead_, static_cast<char16_t>(start + index)};
    record(units[1], Text(units.data(), 2).substr(lead_ == kBmp ? 1 : 0), Joining::kNone);
    partners_.set(units[1], keys_[units[1]]);
  }
  loaded_.set(start / kKeyPageLength);
}

void Plane::record(char16_t unit, Text key, Joining joining) {
  if (key.empty() && joining != Joining::kActive) {
    throw std::runtime_error("a code point with an empty key must join the one before it");
  }
  joinings_[unit - first_] = joining;
  const bool isLoneTrail = lead_ == kBmp && isTrail(unit);
  if (hasShapeOfEntry(key) && !mayChange(joining) && !isLoneTrail) {
    keys_.set(unit, key.back());
  } else {
    const size_t start = irregularKeys_.size() - kPadding;
    irregularKeys_.insert(start, key);
    irregularSpans_[unit - first_] = {static_cast<uint32_t>(start),
                                      static_cast<uint32_t>(key.size())};
  }
}

// NOLINTBEGIN(misc-no-recursion): see loadPage.
void Plane::findPartner(char16_t unit, Text uppercase) {
  const char16_t key = keys_[unit];
  if (key == kIrregular) return;
  const auto isPartner = [&](char16_t other) {
    if (other >= unit) return false;
    load(other);
    return keys_[other] == key;
  };
  if (hasShapeOfEntry(uppercase) && isPartner(uppercase.back())) {
    partners_.set(unit, uppercase.back());
  } else {
    partners_.set(unit, isPartner(key) ? key : unit);
  }
}
// NOLINTEND(misc-no-recursion)

}  // namespace icu_strings
