#include "subjects.h"

#include <array>
#include <cstdlib>
#include <iostream>

namespace icu_strings::fuzz {

const Icu& icu() {
  static const Icu linked = Icu::resident(0);
  return linked;
}

KeyDefinition chooseDefinition(Input& input) {
  // Every mode that options can ask for, and Java's. The default comes up more often.
  constexpr std::array<uint32_t, 20> kModes{0, 0,  0,  0,  0,  1,  2,  3,  4,  5,
                                            8, 12, 16, 20, 24, 40, 44, 48, 52, 56};
  return {icu(), Mode(kModes[input.byte() % kModes.size()])};
}

std::list<Subject>& subjectsFor(const KeyDefinition& definition) {
  static std::array<std::list<Subject>, Mode::kCount> byMode;
  std::list<Subject>& subjects = byMode[definition.mode().bits()];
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
