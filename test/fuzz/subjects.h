// What the fuzzers test: every kernel that the CPU has, in a mode that the input chooses.
#pragma once

#include <list>

#include "caseless/finder.h"
#include "caseless/folder.h"
#include "input.h"
#include "plain_icu.h"

namespace icu_strings::fuzz {

const Icu& icu();

struct Subject {
  Subject(PlainIcu& definition, const Kernel& kernel) : folder(definition, kernel) {}

  Folder folder;
  Finder finder{folder};
};

PlainIcu& chooseDefinition(Input& input);
std::list<Subject>& subjectsFor(PlainIcu& definition);

// A copy with no more slack than a kernel may use, so that ASan sees it take more.
Buffer inBuffer(Text text);

// Stops the fuzzer, which then saves the input.
void require(bool holds, const char* claim, const Subject& subject);

}  // namespace icu_strings::fuzz
