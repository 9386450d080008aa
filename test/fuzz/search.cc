// Finder::find against a search of ICU's key of the text.
#include "subjects.h"

namespace icu_strings::fuzz {
namespace {

// The first character from which the key of the rest starts with `prefix`, or npos.
size_t firstStart(PlainIcu& definition, Text text, Text prefix) {
  std::u16string key;
  std::vector<std::pair<size_t, size_t>> textAndKeyOffsets;
  size_t start = 0;
  const auto endCharacter = [&](size_t end) {
    const std::u16string piece = definition.key(text.substr(start, end - start));
    const bool merges =
        definition.collapsesSpaces() && !key.empty() && key.back() == u' ' && piece[0] == u' ';
    // No match begins with a character that adds nothing to the key.
    if (!piece.empty() && !merges) textAndKeyOffsets.emplace_back(start, key.size());
    key += piece.substr(merges ? 1 : 0);
    start = end;
  };
  size_t index = 0;
  forEachCodePoint(text, [&](char32_t codePoint) {
    const bool joins = definition.joining(codePoint) != Joining::kNone;
    if (index > 0 && !joins) endCharacter(index);
    index += unitCount(codePoint);
  });
  endCharacter(text.size());

  for (const auto& [textOffset, keyOffset] : textAndKeyOffsets) {
    if (Text(key).substr(keyOffset, prefix.size()) == prefix) return textOffset;
  }
  return Text::npos;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  Input input(data, size);
  PlainIcu& definition = chooseDefinition(input);
  const std::u16string before = input.text();
  const std::u16string needle = input.text();
  std::u16string whole = before + input.respell(needle);
  whole += input.text();
  const Buffer prefix = inBuffer(definition.key(needle).substr(0, kLongestPrefix));
  if (prefix.size() == 0) return 0;

  // The finder sees only a chunk, and must allow for whatever may follow it.
  const Buffer chunk =
      inBuffer(Text(whole).substr(0, whole.size() - input.below(whole.size() + 1)));
  const size_t first = firstStart(definition, whole, prefix.text());

  for (Subject& subject : subjectsFor(definition)) {
    Buffer scratch(1);
    const Candidate candidate = subject.finder.find(chunk.text(), prefix.text(), scratch);
    require(candidate.index <= chunk.size(), "the candidate lies within the chunk", subject);
    require(!splitsPair(whole, candidate.index), "no pair is split", subject);
    require(candidate.index <= first, "no match is skipped", subject);
    if (!candidate.found && !definition.normalizes()) {
      require(chunk.size() - candidate.index <= 2 * (prefix.size() + 1),
              "a chunk with no candidate is skipped", subject);
    }
  }
  return 0;
}

}  // namespace icu_strings::fuzz
