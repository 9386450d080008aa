#include "keys/table.h"

#include <utility>

namespace icu_strings {
namespace {

// Code points go to ICU this many at a time, since most stretches come back unchanged.
constexpr size_t kStretch = 64;

}  // namespace

Plane::Plane(const KeyDefinition& definition, char16_t lead)
    : lead_(lead),
      first_(lead == kBmp ? 0 : kFirstTrail),
      irregularIndexes_(lead == kBmp ? kFirstSupplementary : kSurrogateCount),
      traits_(irregularIndexes_.size()) {
  keys_ = UnitMap(first_, findKeys(definition));
  partners_ = UnitMap(first_, findPartners(definition));
}

char32_t Plane::codePointOf(size_t index) const {
  const auto unit = static_cast<char16_t>(first_ + index);
  return lead_ == kBmp ? unit : fromSurrogates(lead_, unit);
}

std::vector<char16_t> Plane::findKeys(const KeyDefinition& definition) {
  std::vector<char16_t> keys(irregularIndexes_.size());
  const size_t width = unitCount(codePointOf(0));
  std::u16string stretch;
  for (size_t start = 0; start < keys.size(); start += kStretch) {
    stretch.clear();
    for (size_t index = start; index < start + kStretch; ++index) {
      appendCodePoint(stretch, codePointOf(index));
    }
    const bool unchanged = definition.key(stretch) == stretch;
    for (size_t index = start; index < start + kStretch; ++index) {
      const Text text = Text(stretch).substr((index - start) * width, width);
      keys[index] = unchanged ? record(definition, index, text, text)
                              : record(definition, index, text, definition.key(text));
    }
  }
  return keys;
}

// Gives the entry of one code point in `keys_`, and keeps its details if it is irregular.
char16_t Plane::record(const KeyDefinition& definition, size_t index, Text text, Text key) {
  const char32_t codePoint = codePointOf(index);
  const bool joins = definition.joining(codePoint, key) != Joining::kNone;
  const bool sameShape = key.size() == text.size() && (lead_ == kBmp || key.front() == lead_);
  // A trail surrogate means nothing without its lead, so the BMP leaves it to the other planes.
  const bool isLoneTrail = lead_ == kBmp && isTrail(text.front());
  const bool dropped = definition.mode().ignoresAccents() && KeyDefinition::isAccent(codePoint);
  traits_[index] = (joins ? kJoins : 0) | (dropped || key != text ? kChanges : 0);
  identity_ = identity_ && traits_[index] == 0;
  if (sameShape && !joins && !isLoneTrail && key.back() != kIrregular) return key.back();

  irregularIndexes_[index] = static_cast<uint16_t>(irregularKeys_.size());
  irregularKeys_.emplace_back(key);
  return kIrregular;
}

std::vector<char16_t> Plane::findPartners(const KeyDefinition& definition) const {
  std::vector<char16_t> partners(irregularIndexes_.size());
  const auto unitAt = [&](size_t index) { return static_cast<char16_t>(first_ + index); };
  const auto findPartner = [&](size_t index) {
    const char16_t key = keys_[unitAt(index)];
    const size_t uppercase = definition.uppercase(codePointOf(index)) - codePointOf(0);
    for (const size_t lower : {uppercase, static_cast<size_t>(key) - first_}) {
      if (lower < index && keys_[unitAt(lower)] == key) partners[index] = unitAt(lower);
    }
  };
  for (size_t index = 0; index < partners.size(); ++index) {
    partners[index] = keys_[unitAt(index)] == kIrregular ? kIrregular : unitAt(index);
  }
  // Only a unit that changes, and its key, can have a partner.
  for (size_t index = 0; index < partners.size(); ++index) {
    const char16_t key = keys_[unitAt(index)];
    if (key == kIrregular || key == unitAt(index)) continue;
    findPartner(index);
    if (keys_[key] != kIrregular) findPartner(key - first_);
  }
  return partners;
}

const Plane& KeyTable::load(char16_t lead) {
  auto loaded = std::make_unique<Plane>(definition_, lead);
  const Plane* plane = loaded->isIdentity() ? identity_ : nullptr;
  if (plane == nullptr) plane = loaded_.emplace_back(std::move(loaded)).get();
  if (plane->isIdentity()) identity_ = plane;
  planes_[lead - kFirstLead] = plane;
  return *plane;
}

}  // namespace icu_strings
