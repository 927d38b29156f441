#include <sanitizer/asan_interface.h>

#include <algorithm>
#include <deque>
#include <numeric>
#include <random>
#include <vector>

#include "cuda_runtime.h"
#include "fiber.h"

dim3 threadIdx, blockIdx, blockDim, gridDim;

namespace ranksweep::cuda {
float4 sharedMemory[std::size_t{48} * 1024 / sizeof(float4)];
}

namespace ranksweep::host_layer {
namespace {

constexpr unsigned kWarp = 32;
constexpr unsigned kMostThreads = 1024;

enum class Stop { kAtBarrier, kAtExchange, kAtEnd };

struct Warp {
  // A lane may write its next value before a slower one has read the last.
  std::uint64_t exchanged[2][kWarp];
  unsigned exchanges;
};

struct Scheduler {
  std::deque<Fiber> fibers;
  const std::function<void()>* body = nullptr;
  Fiber* current = nullptr;
  Stop stop = Stop::kAtEnd;
  Warp warps[kMostThreads / kWarp] = {};
  std::minstd_rand random{1};
};

Scheduler scheduler;

void stopAt(Stop stop) {
  scheduler.stop = stop;
  scheduler.current->yield();
}

void serveThreads() {
  for (;;) {
    (*scheduler.body)();
    stopAt(Stop::kAtEnd);
  }
}

std::vector<unsigned> shuffled(unsigned count) {
  std::vector<unsigned> order(count);
  std::iota(order.begin(), order.end(), 0U);
  std::shuffle(order.begin(), order.end(), scheduler.random);
  return order;
}

// Runs each lane up to its next stop.
Stop stepWarp(unsigned warp) {
  const auto flip = static_cast<unsigned>(scheduler.random()) % kWarp;
  Stop first = Stop::kAtEnd;
  for (unsigned turn = 0; turn < kWarp; ++turn) {
    threadIdx.x = warp * kWarp + (turn ^ flip);
    scheduler.current = &scheduler.fibers[threadIdx.x];
    scheduler.current->resume();
    if (turn == 0) first = scheduler.stop;
    require(scheduler.stop == first, "all lanes of a warp reach each shuffle and barrier");
  }
  ++scheduler.warps[warp].exchanges;
  return first;
}

// Warps drift apart: any of them may go on, for any number of exchanges, until all have stopped.
void runBlock() {
  constexpr unsigned kLongestBurst = 16;
  const unsigned warps = blockDim.x / kWarp;
  for (unsigned ended = 0; ended == 0;) {
    for (std::vector<unsigned> going = shuffled(warps); !going.empty();) {
      std::swap(going[scheduler.random() % going.size()], going.back());
      Stop stop = stepWarp(going.back());
      for (auto burst = scheduler.random() % kLongestBurst; burst > 0; --burst) {
        if (stop == Stop::kAtExchange) stop = stepWarp(going.back());
      }
      if (stop != Stop::kAtExchange) going.pop_back();
      if (stop == Stop::kAtEnd) ++ended;
    }
    require(ended == 0 || ended == warps, "all warps of a block reach each barrier");
  }
}

}  // namespace

void runGrid(unsigned blocks, unsigned threads, std::size_t sharedBytes,
             const std::function<void()>& thread) {
  require(blocks > 0 && threads > 0 && threads <= kMostThreads && threads % kWarp == 0,
          "a grid has blocks of whole warps");
  require(sharedBytes <= sizeof cuda::sharedMemory, "a block has 48 KiB of shared memory");
  while (scheduler.fibers.size() < threads) scheduler.fibers.emplace_back(serveThreads);
  scheduler.body = &thread;
  gridDim.x = blocks;
  blockDim.x = threads;
  ASAN_POISON_MEMORY_REGION(cuda::sharedMemory, sizeof cuda::sharedMemory);
  ASAN_UNPOISON_MEMORY_REGION(cuda::sharedMemory, sharedBytes);
  for (const unsigned block : shuffled(blocks)) {
    blockIdx.x = block;
    std::memset(cuda::sharedMemory, 0xFF, sharedBytes);  // NaN
    runBlock();
  }
  scheduler.body = nullptr;
}

void waitForBlock() { stopAt(Stop::kAtBarrier); }

std::uint64_t exchangeInWarp(std::uint64_t value, int laneMask) {
  Warp& warp = scheduler.warps[threadIdx.x / kWarp];
  std::uint64_t* const lanes = warp.exchanged[warp.exchanges % 2];
  const unsigned lane = threadIdx.x % kWarp;
  lanes[lane] = value;
  stopAt(Stop::kAtExchange);
  return lanes[lane ^ static_cast<unsigned>(laneMask)];
}

}  // namespace ranksweep::host_layer
