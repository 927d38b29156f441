#pragma once

#include <limits>
#include <memory>
#include <string>
#include <vector>

#include "core/backend.h"

namespace ranksweep::cuda {

struct Options {
  int gpu = 0;
  // Tried in turn. With none, the dense products are our own.
  std::vector<std::string> cublasLibraries = {"libcublas.so.13", "libcublas.so.12"};
  // Takes no more of the GPU's memory than this.
  Index memoryLimit = std::numeric_limits<Index>::max();
};

// Throws CudaFault, with the cause and the remedy, where there is no such GPU.
std::unique_ptr<Backend> makeBackend(const Options& options);

}  // namespace ranksweep::cuda
