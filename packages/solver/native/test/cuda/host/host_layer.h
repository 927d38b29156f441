// The host layer runs CUDA kernels on one CPU thread, under AddressSanitizer, to test their logic.
// It is stricter than a GPU: what would be undefined there ends the process here.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>

#include "cuda_runtime_api.h"

namespace ranksweep::host_layer {

// The one GPU that has memory. A thread starts on another, so each must select it.
constexpr int kGpu = 1;

// Faults for the tests to cause. A countdown fails the call that brings it to zero.
struct Faults {
  int allocationCountdown = 0;
  int launchCountdown = 0;
};
extern Faults faults;

void require(bool holds, const char* rule);

cudaError_t launch(unsigned blocks, unsigned threads, std::size_t sharedBytes,
                   const std::function<void()>& thread);

// scheduler.cc. Blocks run in turn and each thread up to its next barrier, all in shuffled orders,
// so a kernel that lacks a barrier reads what has not been written yet.
void runGrid(unsigned blocks, unsigned threads, std::size_t sharedBytes,
             const std::function<void()>& thread);
void waitForBlock();
std::uint64_t exchangeInWarp(std::uint64_t value, int laneMask);

}  // namespace ranksweep::host_layer
