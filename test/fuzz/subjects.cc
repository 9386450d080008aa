#include "subjects.h"

#include <cstdlib>
#include <deque>
#include <iostream>
#include <map>

namespace icu_strings::fuzz {

const Icu& icu() {
  static const Icu linked = Icu::resident(0);
  return linked;
}

PlainIcu& chooseDefinition(Input& input) {
  // Every mode that ICU alone can define. The default comes up more often.
  static std::deque<PlainIcu> definitions;
  if (definitions.empty()) {
    const auto add = [](Mode mode) { definitions.emplace_back(icu(), mode); };
    for (const Folding folding : {Folding::kFull, Folding::kSimple}) {
      for (const bool turkic : {false, true}) add({folding, Normalization::kNone, turkic});
    }
    add({Folding::kAscii});
    add({Folding::kJava});
    // This stands in for the search key, whose rule for spaces is all that the kernels know of it.
    add({Folding::kFull, Normalization::kIdentifier, false, false, true});
    for (const bool accents : {false, true}) {
      for (const bool turkic : {false, true}) {
        add({Folding::kFull, Normalization::kCanonical, turkic, accents});
        add({Folding::kFull, Normalization::kCompatibility, turkic, accents});
      }
      add({Folding::kFull, Normalization::kIdentifier, false, accents});
    }
  }
  const size_t choice = input.byte() % (definitions.size() + 4);
  return definitions[choice < definitions.size() ? choice : 0];
}

std::list<Subject>& subjectsFor(PlainIcu& definition) {
  static std::map<const PlainIcu*, std::list<Subject>> byMode;
  std::list<Subject>& subjects = byMode[&definition];
  if (subjects.empty()) {
    for (const Kernel* kernel : supportedKernels()) subjects.emplace_back(definition, *kernel);
  }
  return subjects;
}

Buffer inBuffer(Text text) {
  Buffer buffer(std::max<size_t>(text.size(), 1));
  buffer.append(text);
  return buffer;
}

void require(bool holds, const char* claim, const Subject& subject) {
  if (holds) return;
  std::cerr << "On " << subject.folder.kernel().name << ", it is false that " << claim << "\n";
  std::abort();
}

}  // namespace icu_strings::fuzz
