#include "core/errors.h"
#include "cpu/kernels.h"

namespace ranksweep::cpu {

extern const Kernels baselineKernels;
#if defined(__x86_64__)
extern const Kernels avx2Kernels;
extern const Kernels avx512Kernels;
#endif

std::vector<const Kernels*> usableKernels() {
  std::vector<const Kernels*> usable;
#if defined(__x86_64__)
  if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) {
    if (__builtin_cpu_supports("avx512f")) usable.push_back(&avx512Kernels);
    usable.push_back(&avx2Kernels);
  }
#endif
  usable.push_back(&baselineKernels);
  return usable;
}

const Kernels& kernelsNamed(const std::string& name) {
  std::string names;
  for (const Kernels* kernels : usableKernels()) {
    if (name.empty() || name == kernels->name) return *kernels;
    names += std::string(names.empty() ? "" : ", ") + kernels->name;
  }
  throw InvalidArgument("This processor cannot run '" + name + "'; it can run " + names);
}

}  // namespace ranksweep::cpu
