// Folder::fold against ICU's key of the whole text.
#include "subjects.h"

namespace icu_strings::fuzz {
namespace {

bool hasOverlongRun(const KeyDefinition& definition, Text text) {
  size_t run = 0;
  size_t longest = 0;
  forEachCodePoint(text, [&](char32_t codePoint) {
    run = definition.joining(codePoint, definition.key(codePoint)) == Joining::kNone ? 0 : run + 1;
    longest = std::max(longest, run);
  });
  return longest > kLongestJoiningRun;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  Input input(data, size);
  const KeyDefinition definition = chooseDefinition(input);
  const Buffer text = inBuffer(input.text());
  const std::u16string expected = definition.key(text.text());

  for (Subject& subject : subjectsFor(definition)) {
    Buffer key(1);
    if (subject.folder.fold(text.text(), key) < text.size()) {
      require(hasOverlongRun(definition, text.text()), "only an overlong run is refused", subject);
    } else {
      require(key.text() == expected, "the key is ICU's", subject);
    }
  }
  return 0;
}

}  // namespace icu_strings::fuzz
