// What all kernels share. Sums are trees of a fixed shape, with no atomics, so the bits of a run
// never depend on the schedule or on its stack.
#pragma once

#include <cuda_runtime.h>

#include <algorithm>
#include <cstdint>
#include <limits>

#include "core/backend.h"
#include "core/errors.h"
#include "cuda/device.h"

#ifdef __CUDACC__
#define RANKSWEEP_UNROLLED _Pragma("unroll")
#define RANKSWEEP_IN_PAIRS _Pragma("unroll 2")
#else
#define RANKSWEEP_UNROLLED
#define RANKSWEEP_IN_PAIRS
#endif

// Without the 1, ptxas spills a few registers to fit one more block.
#define RANKSWEEP_KERNEL(threads) __global__ void __launch_bounds__(threads, 1)

namespace ranksweep::cuda {

constexpr int kWarp = 32;
constexpr int kThreads = 256;
// What every GPU gives a block without being asked.
constexpr Index kSharedBytes = 48 * 1024;
// `groupSum` takes the start of a block's shared memory, and a kernel's own data follows.
constexpr Index kSumBytes = 128;

extern __shared__ float4 sharedMemory[];

template <typename T>
__device__ T* ownShared() {
  return reinterpret_cast<T*>(sharedMemory + kSumBytes / sizeof(float4));
}

struct Grid {
  Index blocks;
  int threads = kThreads;
  Index ownSharedBytes = 0;
};

template <typename... Parameters, typename... Arguments>
void launch(const Device& device, const Grid& grid, void (*kernel)(Parameters...),
            const Arguments&... arguments) {
  if (grid.blocks > std::numeric_limits<std::int32_t>::max()) {
    throw OutOfMemory("The stack is too wide for one launch");
  }
  cudaLaunchConfig_t config{};
  config.gridDim = dim3(static_cast<unsigned>(grid.blocks));
  config.blockDim = dim3(static_cast<unsigned>(grid.threads));
  config.dynamicSmemBytes = kSumBytes + grid.ownSharedBytes;
  device.select();
  check(cudaLaunchKernelEx(&config, kernel, arguments...), "launch a kernel");
}

__device__ inline int threadInBlock() { return static_cast<int>(threadIdx.x); }
__device__ inline Index threadInGrid() { return Index{blockIdx.x} * blockDim.x + threadIdx.x; }
__device__ inline Index least(Index a, Index b) { return a < b ? a : b; }

// A NaN in `value` comes through, so that a broken run is seen.
__device__ inline float atLeast(float value, float floor) { return floor > value ? floor : value; }

// The part of a Stack that lies on the device.
struct RunTable {
  explicit RunTable(const Stack& stack)
      : count(stack.runs()), slots(stack.slots), states(stack.states) {}

  __device__ bool running(Index run) const { return states[run].status == RunStatus::kRunning; }
  __device__ Block rowsOf(Index run, const Block& block) const {
    return sliceRows(block, slots[run].firstRow, slots[run].k);
  }

  Index count;
  const Slot* slots;
  RunState* states;
};

inline Index highestRank(const Stack& stack) {
  Index highest = 0;
  for (const Slot& slot : stack.hostSlots) highest = std::max(highest, slot.k);
  return highest;
}

// Gives each thread the sums over its aligned group of `group` threads, a power of two. Every
// thread of the warp must call it, and of the block where a group has several warps.
template <typename T, int N>
__device__ void groupSum(T (&values)[N], int group) {
  for (int mask = (group < kWarp ? group : kWarp) / 2; mask > 0; mask /= 2) {
    RANKSWEEP_UNROLLED for (T& value : values) value += __shfl_xor_sync(~0U, value, mask);
  }
  if (group <= kWarp) return;
  static_assert(sizeof values * (kThreads / kWarp) <= kSumBytes);
  auto* const ofWarps = reinterpret_cast<T(*)[N]>(sharedMemory);
  if (threadInBlock() % kWarp == 0) {
    RANKSWEEP_UNROLLED for (int i = 0; i < N; ++i) ofWarps[threadInBlock() / kWarp][i] = values[i];
  }
  __syncthreads();
  const int first = threadInBlock() / group * (group / kWarp);
  RANKSWEEP_UNROLLED for (int i = 0; i < N; ++i) {
    values[i] = 0;
    for (int warp = first; warp < first + group / kWarp; ++warp) values[i] += ofWarps[warp][i];
  }
  __syncthreads();
}

template <typename T>
__device__ T groupSum(T value, int group) {
  T values[1] = {value};
  groupSum(values, group);
  return values[0];
}

enum SweepSum : int { kDescent, kChange, kValue, kSweepSums };

struct StoreSweepSum {
  Side side;

  __device__ void operator()(RunState& state, int which, double sum) const {
    SweepSums& sums = state.sums[side];
    (which == kDescent ? sums.descent : which == kChange ? sums.change : sums.value) = sum;
  }
};

// A block a run: store(state, which, Σ_part partials[run][which][part]).
template <typename Store>
RANKSWEEP_KERNEL(kThreads)
sumPartials(RunTable runs, const double* partials, int sums, Index parts, Store store) {
  const Index run = blockIdx.x;
  if (!runs.running(run)) return;
  for (int which = 0; which < sums; ++which) {
    double sum = 0;
    for (Index part = threadInBlock(); part < parts; part += kThreads) {
      sum += partials[(run * sums + which) * parts + part];
    }
    sum = groupSum(sum, kThreads);
    if (threadInBlock() == 0) store(runs.states[run], which, sum);
  }
}

}  // namespace ranksweep::cuda
