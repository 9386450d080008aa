// On glibc 2.35 and later, GCC's unwinder calls _dl_find_object. The addon holds a copy of that
// unwinder, so for this one symbol it would not load on glibc 2.34, which Amazon Linux 2023 and
// RHEL 9 have. The definition here is private to the addon, and serves only that copy.

#ifdef __linux__
#include <dlfcn.h>
#include <link.h>
#endif

// The unwinders of some 32-bit systems read more fields than are filled in here.
#if defined(DLFO_EH_SEGMENT_TYPE) && !DLFO_STRUCT_HAS_EH_DBASE && !DLFO_STRUCT_HAS_EH_COUNT

#include <cstddef>
#include <cstdint>

namespace {

struct Search {
  uintptr_t address;
  uintptr_t unwindTable;
};

// Stops the iteration at the object that holds the address.
int visit(dl_phdr_info* object, size_t /*size*/, void* data) {
  Search& search = *static_cast<Search*>(data);
  bool holdsAddress = false;
  search.unwindTable = 0;
  for (size_t index = 0; index < object->dlpi_phnum; ++index) {
    const auto& segment = object->dlpi_phdr[index];
    const uintptr_t start = object->dlpi_addr + segment.p_vaddr;
    if (segment.p_type == PT_LOAD && search.address - start < segment.p_memsz) holdsAddress = true;
    if (segment.p_type == DLFO_EH_SEGMENT_TYPE) search.unwindTable = start;
  }
  return holdsAddress ? 1 : 0;
}

}  // namespace

// NOLINTNEXTLINE: the name and the declaration are glibc's.
extern "C" int _dl_find_object(void* address, dl_find_object* result) noexcept {
  Search search{reinterpret_cast<uintptr_t>(address), 0};
  if (dl_iterate_phdr(visit, &search) == 0) return -1;
  *result = {};
  // NOLINTNEXTLINE(performance-no-int-to-ptr): the loader gives addresses as integers.
  result->dlfo_eh_frame = reinterpret_cast<void*>(search.unwindTable);
  return 0;
}

#endif
