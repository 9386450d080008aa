// Finder, with one prefix and with a list, against a search of ICU's key of the text.
#include <algorithm>

#include "subjects.h"

namespace icu_strings::fuzz {
namespace {

using Prefixes = std::vector<std::u16string>;

struct Character {
  size_t start;
  size_t end;
};

// Each character in whose key one of `prefixes` starts.
std::vector<Character> startsOf(PlainIcu& definition, Text text, const Prefixes& prefixes) {
  std::u16string key;
  std::vector<Character> owners;
  size_t start = 0;
  const auto endCharacter = [&](size_t end) {
    for (const char16_t unit : definition.key(text.substr(start, end - start))) {
      if (definition.collapsesSpaces() && unit == u' ' && !key.empty() && key.back() == u' ')
        continue;
      key.push_back(unit);
      owners.push_back({start, end});
    }
    start = end;
  };
  size_t index = 0;
  forEachCodePoint(text, [&](char32_t codePoint) {
    const bool joins = definition.joining(codePoint) != Joining::kNone;
    if (index > 0 && !joins) endCharacter(index);
    index += unitCount(codePoint);
  });
  endCharacter(text.size());

  std::vector<Character> starts;
  for (size_t at = 0; at < key.size(); ++at) {
    const auto isThere = [&](Text prefix) { return Text(key).substr(at, prefix.size()) == prefix; };
    if (std::any_of(prefixes.begin(), prefixes.end(), isThere)) starts.push_back(owners[at]);
  }
  return starts;
}

void check(const std::vector<Stretch>& stretches, Text chunk, Text whole,
           const std::vector<Character>& starts, const Subject& subject) {
  std::vector<size_t> offsets;
  for (const auto& [start, end] : stretches) offsets.insert(offsets.end(), {start, end});
  require(std::is_sorted(offsets.begin(), offsets.end()), "the stretches are in order", subject);
  const size_t resume = offsets.empty() ? whole.size() : offsets.back();
  require(resume <= chunk.size() && (resume > 0 || chunk.empty()), "the search gets on", subject);
  for (size_t at = 0; at < offsets.size(); at += 2) {
    require(!splitsPair(whole, offsets[at]), "no pair is split", subject);
  }
  for (const auto& [start, end] : starts) {
    bool isCovered = start >= resume;
    for (size_t at = 0; at < offsets.size(); at += 2) {
      isCovered |= offsets[at] <= start && std::min(end, resume) <= offsets[at + 1];
    }
    require(isCovered, "no match is skipped", subject);
  }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  Input input(data, size);
  PlainIcu& definition = chooseDefinition(input);
  std::u16string whole = input.text();
  Prefixes prefixes;
  for (size_t count = 1 + (input.byte() % 4); count > 0; --count) {
    const std::u16string needle = input.text();
    whole += input.respell(needle);
    whole += input.text();
    const std::u16string prefix = definition.key(needle).substr(0, kLongestPrefix);
    if (!prefix.empty()) prefixes.push_back(prefix);
  }
  if (prefixes.empty()) return 0;
  const std::vector<uint8_t> tables = PrefixFilter::build(prefixes);
  const auto startsOfList = startsOf(definition, whole, prefixes);
  const auto startsOfFirst = startsOf(definition, whole, {prefixes[0]});

  // The finder sees only a chunk, and must allow for whatever may follow it.
  const size_t cut = input.below(whole.size() + 1);
  const Buffer chunk = inBuffer(Text(whole).substr(0, whole.size() - cut));

  for (Subject& subject : subjectsFor(definition)) {
    Finder& finder = subject.finder;
    finder.read(chunk.text(), cut == 0, /*folds=*/true);
    finder.lookFor(PrefixFilter::of({tables.data(), tables.size()}).value());
    check(finder.candidates(), chunk.text(), whole, startsOfList, subject);

    finder.read(chunk.text(), cut == 0, /*folds=*/true);
    finder.lookFor(prefixes[0], {});
    const std::vector<Stretch>& stretches = finder.candidates();
    check(stretches, chunk.text(), whole, startsOfFirst, subject);
    if (cut == 0 && !definition.normalizes()) {
      require(stretches.empty() == startsOfFirst.empty(), "a text with no match is skipped",
              subject);
    }
  }
  return 0;
}

}  // namespace icu_strings::fuzz
