// Finds where in a chunk a match may start. It makes the key of the chunk and looks for the
// needles' keys in that, so it knows no mode and no script. The caller reads those places again,
// and so owns the rules for what a match may cover.
#pragma once

#include <cstdint>
#include <vector>

#include "caseless/folder.h"
#include "caseless/prefix_filter.h"

namespace icu_strings {

// Belongs to one thread. Every Text given to it lies in a Buffer. A search is `read`, then
// `lookFor`, then `candidates`.
class Finder {
 public:
  // `folder` must outlive this.
  explicit Finder(Folder& folder) : folder_(&folder) {}

  // Takes `text`, which starts with a character and must stay as it is until the search is over.
  // Unless `isLast`, any text may follow it. Unless `folds`, it stands for its own key.
  void read(Text text, bool isLast, bool folds);

  // `prefix` has 1 to kLongestPrefix units. The bits of `ignored` do not count, unit by unit.
  void lookFor(Text prefix, Text ignored);
  void lookFor(const PrefixFilter& filter);

  // Stretches of the text, in ascending order, outside which no match starts. The last ends where
  // the search must go on, and may be empty. If the text is the last and has no stretch, there is
  // none at all.
  std::vector<Stretch>& candidates();

 private:
  [[nodiscard]] size_t endBeforeLongRun(Text text) const;
  [[nodiscard]] size_t backOverCharacters(size_t index, size_t count, size_t floor) const;

  Folder* folder_;
  Text text_;
  bool isLast_ = false;
  bool folds_ = true;
  // The longest prefix that was looked for.
  size_t reach_ = 0;
  KeyBuffer key_{kSlack};
  std::vector<uint32_t> hits_;
  std::vector<Stretch> candidates_;
};

}  // namespace icu_strings
