// The platform's dynamic loader.
#pragma once

#include <memory>
#include <string>

namespace icu_strings {

// The factories throw std::runtime_error with the loader's reason.
class SharedLibrary {
 public:
  static SharedLibrary runningProcess();
  static SharedLibrary atPath(const std::string& path);
  // The newest ICU that the operating system provides. Never looks in the working directory.
  static SharedLibrary systemIcu();

  [[nodiscard]] void* find(const std::string& symbol) const;
  // Points `function` at the symbol, and says whether there is one.
  template <typename Function>
  [[nodiscard]] bool bind(const std::string& symbol, Function& function) const {
    function = reinterpret_cast<Function>(find(symbol));
    return function != nullptr;
  }
  [[nodiscard]] const std::string& name() const { return name_; }

  // ICU caches its data for the life of the process, so a library that was called must stay.
  void keepLoaded() { static_cast<void>(handle_.release()); }

 private:
  struct Close {
    void operator()(void* handle) const;
  };

  SharedLibrary(void* handle, std::string name) : handle_(handle), name_(std::move(name)) {}

  std::unique_ptr<void, Close> handle_;
  std::string name_;
};

// The ICU major versions to look for.
constexpr int kOldestIcu = 60;
constexpr int kNewestIcu = 120;

}  // namespace icu_strings
