#include "kernels/kernel.h"

#include <array>
#include <cstdint>

#ifdef ICU_STRINGS_X64
#ifdef _MSC_VER
#include <intrin.h>
#else
#include <cpuid.h>
#endif
#endif

namespace icu_strings {

#ifdef ICU_STRINGS_X64
namespace {

struct CpuidLeaf {
  uint32_t eax, ebx, ecx, edx;
};

CpuidLeaf cpuid(int leaf) {
#ifdef _MSC_VER
  std::array<int, 4> registers{};
  __cpuidex(registers.data(), leaf, 0);
  return {static_cast<uint32_t>(registers[0]), static_cast<uint32_t>(registers[1]),
          static_cast<uint32_t>(registers[2]), static_cast<uint32_t>(registers[3])};
#else
  CpuidLeaf result{};
  __cpuid_count(leaf, 0, result.eax, result.ebx, result.ecx, result.edx);
  return result;
#endif
}

// The register sets that the operating system saves on a context switch.
uint32_t savedRegisters() {
#ifdef _MSC_VER
  return static_cast<uint32_t>(_xgetbv(0));
#else
  uint32_t low = 0;
  __asm__ volatile("xgetbv" : "=a"(low) : "c"(0) : "edx");
  return low;
#endif
}

constexpr bool hasAll(uint32_t bits, uint32_t wanted) { return (bits & wanted) == wanted; }

void addAvxKernels(std::vector<const Kernel*>& kernels) {
  constexpr uint32_t kXsaveAndAvx = (1U << 27U) | (1U << 28U);
  constexpr uint32_t kAvx2 = 1U << 5U;
  constexpr uint32_t kAvx512FAndBw = (1U << 16U) | (1U << 30U);
  // It also leaves out the early AVX-512 CPUs, which slow the whole core down to run it.
  constexpr uint32_t kAvx512Vbmi2 = 1U << 6U;
  constexpr uint32_t kYmmState = 0x06;
  constexpr uint32_t kZmmState = 0xE6;

  if (cpuid(0).eax < 7 || !hasAll(cpuid(1).ecx, kXsaveAndAvx)) return;
  const CpuidLeaf features = cpuid(7);
  const uint32_t saved = savedRegisters();
  if (hasAll(features.ebx, kAvx512FAndBw) && hasAll(features.ecx, kAvx512Vbmi2) &&
      hasAll(saved, kZmmState)) {
    kernels.push_back(&kAvx512Kernel);
  }
  if (hasAll(features.ebx, kAvx2) && hasAll(saved, kYmmState)) kernels.push_back(&kAvx2Kernel);
}

}  // namespace
#endif

std::vector<const Kernel*> supportedKernels() {
  std::vector<const Kernel*> kernels;
#ifdef ICU_STRINGS_X64
  addAvxKernels(kernels);
  kernels.push_back(&kSse2Kernel);
#endif
#ifdef ICU_STRINGS_ARM64
  kernels.push_back(&kNeonKernel);
#endif
  kernels.push_back(&kScalarKernel);
  return kernels;
}

}  // namespace icu_strings
