#include "icu/shared_library.h"

#include <stdexcept>

#ifdef _WIN32
#include <windows.h>
#else
#include <dlfcn.h>
#endif

namespace icu_strings {

#ifdef _WIN32

namespace {

void* opened(HMODULE module, const std::string& name) {
  if (module == nullptr) {
    const DWORD error = GetLastError();
    throw std::runtime_error("cannot load " + name + ": Windows error " + std::to_string(error));
  }
  return module;
}

std::wstring widen(const std::string& text) {
  const int size = static_cast<int>(text.size());
  std::wstring wide(text.size(), L'\0');
  wide.resize(MultiByteToWideChar(CP_UTF8, 0, text.data(), size, wide.data(), size));
  return wide;
}

}  // namespace

SharedLibrary SharedLibrary::runningProcess() {
  HMODULE module = nullptr;
  GetModuleHandleExW(0, nullptr, &module);
  return {opened(module, "the process"), "process"};
}

SharedLibrary SharedLibrary::atPath(const std::string& path) {
  // ICU's data library lies beside it.
  const DWORD search = LOAD_LIBRARY_SEARCH_DLL_LOAD_DIR | LOAD_LIBRARY_SEARCH_SYSTEM32;
  return {opened(LoadLibraryExW(widen(path).c_str(), nullptr, search), path), path};
}

SharedLibrary SharedLibrary::systemIcu() {
  HMODULE module = LoadLibraryExW(L"icu.dll", nullptr, LOAD_LIBRARY_SEARCH_SYSTEM32);
  return {opened(module, "icu.dll"), "icu.dll"};
}

void* SharedLibrary::find(const std::string& symbol) const {
  FARPROC address = GetProcAddress(static_cast<HMODULE>(handle_.get()), symbol.c_str());
  return reinterpret_cast<void*>(address);
}

void SharedLibrary::Close::operator()(void* handle) const {
  FreeLibrary(static_cast<HMODULE>(handle));
}

#else

namespace {

void* tryOpen(const char* path) { return dlopen(path, RTLD_NOW | RTLD_LOCAL); }

void* opened(void* handle) {
  if (handle == nullptr) {
    const char* reason = dlerror();  // NOLINT(concurrency-mt-unsafe): kept per thread.
    throw std::runtime_error(reason != nullptr ? reason : "dlopen failed");
  }
  return handle;
}

}  // namespace

SharedLibrary SharedLibrary::runningProcess() { return {opened(tryOpen(nullptr)), "process"}; }

SharedLibrary SharedLibrary::atPath(const std::string& path) {
  return {opened(tryOpen(path.c_str())), path};
}

SharedLibrary SharedLibrary::systemIcu() {
#ifdef __APPLE__
  // For a bare name, dyld would also search the working directory.
  return atPath("/usr/lib/libicucore.dylib");
#else
  for (int major = kNewestIcu; major >= kOldestIcu; --major) {
    const std::string name = "libicuuc.so." + std::to_string(major);
    if (void* handle = tryOpen(name.c_str())) return {handle, name};
  }
  throw std::runtime_error("no libicuuc.so is installed");
#endif
}

void* SharedLibrary::find(const std::string& symbol) const {
  return dlsym(handle_.get(), symbol.c_str());
}

void SharedLibrary::Close::operator()(void* handle) const { dlclose(handle); }

#endif

}  // namespace icu_strings
