#include "keys/character_keys.h"

namespace icu_strings {
namespace {

// No script needs more units for one character.
constexpr size_t kLongestKept = 12;

}  // namespace

Text CharacterKeys::fetch(Text character) {
  fetched_ = source_->key(character);
  if (character.size() > kLongestKept || fetched_.size() > 2 * kLongestKept) return fetched_;

  if (slots_.empty() || count_ == kSlotCount / 2) {
    slots_.assign(kSlotCount, Slot{});
    units_.clear();
    count_ = 0;
  }
  const auto start = static_cast<uint32_t>(units_.size());
  units_.append(character).append(fetched_);
  slotOf(character) = {start, static_cast<uint16_t>(character.size()),
                       static_cast<uint16_t>(fetched_.size())};
  ++count_;
  return fetched_;
}

}  // namespace icu_strings
