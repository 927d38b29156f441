// For tests only: the parts of the CUDA language that our kernels use, as plain C++.
#pragma once

#include <cmath>
#include <cstring>
#include <tuple>

#include "cuda_runtime_api.h"
#include "host_layer.h"

// NOLINTBEGIN(bugprone-reserved-identifier): the names are CUDA's.
#define __global__
#define __device__
#define __shared__
#define __launch_bounds__(...)

struct alignas(16) float4 {
  float x, y, z, w;
};

// Our grids and blocks have one dimension.
struct dim3 {
  dim3(unsigned size = 1) noexcept : x(size) {}
  unsigned x;
};

struct cudaLaunchConfig_t {
  dim3 gridDim;
  dim3 blockDim;
  std::size_t dynamicSmemBytes = 0;
};

extern dim3 threadIdx, blockIdx, blockDim, gridDim;

inline void __syncthreads() { ranksweep::host_layer::waitForBlock(); }
inline float __fdividef(float a, float b) { return a / b; }

template <typename T>
T __shfl_xor_sync(unsigned mask, T value, int laneMask) {
  ranksweep::host_layer::require(mask == ~0U, "a shuffle takes the whole warp");
  std::uint64_t bits = 0;
  std::memcpy(&bits, &value, sizeof value);
  bits = ranksweep::host_layer::exchangeInWarp(bits, laneMask);
  std::memcpy(&value, &bits, sizeof value);
  return value;
}
// NOLINTEND(bugprone-reserved-identifier)

template <typename... Parameters, typename... Arguments>
cudaError_t cudaLaunchKernelEx(const cudaLaunchConfig_t* config, void (*kernel)(Parameters...),
                               const Arguments&... arguments) {
  const std::tuple<Parameters...> parameters(arguments...);
  return ranksweep::host_layer::launch(config->gridDim.x, config->blockDim.x,
                                       config->dynamicSmemBytes,
                                       [&] { std::apply(kernel, parameters); });
}
