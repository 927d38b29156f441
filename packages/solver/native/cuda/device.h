// One GPU's memory and errors. All work goes to the default stream, so it runs in the order asked.
#pragma once

#include <cuda_runtime_api.h>

#include <array>
#include <cstddef>
#include <memory>
#include <string>
#include <vector>

#include "core/layout.h"

namespace ranksweep::cuda {

// Throws OutOfMemory or CudaFault. `action` completes "could not …".
void check(cudaError_t status, const char* action);

struct Gpu {
  std::string name;
  Index memoryBytes = 0;
  int major = 0;
  int minor = 0;
};

// Where there is no GPU, `cause` and `remedy` say why.
struct Survey {
  std::vector<Gpu> gpus;
  std::string cause;
  std::string remedy;
};

Survey surveyGpus();

// The buffers that one primitive may hold at once.
enum class Scratch : std::size_t { kWork, kPartials, kOfW, kOfH, kCount };

// Rows of `bytes` each, a pitch apart.
struct RowCopy {
  void* target;
  Index targetPitch;
  const void* source;
  Index sourcePitch;
  Index bytes;
  Index rows;
};

class Device {
 public:
  // It takes at most `memoryLimit` bytes.
  Device(int index, Index memoryLimit);

  // The current device belongs to the thread, and calls come from any thread of a pool.
  void select() const;

  const Gpu& gpu() const { return gpu_; }
  int multiprocessors() const { return multiprocessors_; }
  Index freeBytes() const;

  // Zeroed.
  std::shared_ptr<void> allocate(Index bytes);
  void copy(void* target, const void* source, Index bytes, cudaMemcpyKind kind) const;
  void copy(const RowCopy& rows, cudaMemcpyKind kind) const;

  // Valid until the next call for the same buffer. The contents are whatever was left there.
  template <typename T>
  T* scratch(Scratch buffer, Index count) {
    return static_cast<T*>(scratchBytes(buffer, count * static_cast<Index>(sizeof(T))));
  }
  void releaseScratch() { scratch_ = {}; }

 private:
  struct Buffer {
    std::shared_ptr<void> memory;
    Index bytes = 0;
  };

  void* scratchBytes(Scratch buffer, Index bytes);

  int index_;
  Gpu gpu_;
  int multiprocessors_ = 0;
  std::shared_ptr<Index> allowance_;
  std::array<Buffer, static_cast<std::size_t>(Scratch::kCount)> scratch_;
};

}  // namespace ranksweep::cuda
