// Device memory is poisoned outside launches and copies, so the host cannot touch it unnoticed.
#include <sanitizer/asan_interface.h>

#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <iterator>
#include <map>

#include "host_layer.h"

using ranksweep::host_layer::faults;
using ranksweep::host_layer::require;

namespace {

constexpr std::size_t kTotalBytes = std::size_t{1} << 30U;

std::map<const char*, std::size_t> allocations;
std::size_t usedBytes = 0;
thread_local int currentGpu = 0;

void requireSelected() {
  require(currentGpu == ranksweep::host_layer::kGpu, "each thread selects the GPU");
}

bool onDevice(const void* memory, std::size_t bytes) {
  const auto* start = static_cast<const char*>(memory);
  const auto after = allocations.upper_bound(start);
  if (after == allocations.begin()) return false;
  const auto& [base, size] = *std::prev(after);
  return start + bytes <= base + size;
}

struct DeviceAccess {
  DeviceAccess() {
    requireSelected();
    for (const auto& [base, size] : allocations) ASAN_UNPOISON_MEMORY_REGION(base, size);
  }
  ~DeviceAccess() {
    for (const auto& [base, size] : allocations) ASAN_POISON_MEMORY_REGION(base, size);
  }
  DeviceAccess(const DeviceAccess&) = delete;
  DeviceAccess& operator=(const DeviceAccess&) = delete;
};

bool strikes(int& countdown) { return countdown > 0 && --countdown == 0; }

}  // namespace

// Wide guard zones catch a row too many. Fake stacks would not follow the fibers.
// NOLINTNEXTLINE(bugprone-reserved-identifier)
extern "C" __attribute__((visibility("default"))) const char* __asan_default_options() {
  return "redzone=512:detect_stack_use_after_return=0:detect_leaks=0";
}

namespace ranksweep::host_layer {

Faults faults;

void require(bool holds, const char* rule) {
  if (holds) return;
  std::printf("FAILED the rule that %s\n", rule);
  std::fflush(stdout);
  std::_Exit(1);
}

cudaError_t launch(unsigned blocks, unsigned threads, std::size_t sharedBytes,
                   const std::function<void()>& thread) {
  if (strikes(faults.launchCountdown)) return cudaErrorLaunchFailure;
  const DeviceAccess access;
  runGrid(blocks, threads, sharedBytes, thread);
  return cudaSuccess;
}

}  // namespace ranksweep::host_layer

const char* cudaGetErrorString(cudaError_t status) {
  return status == cudaErrorMemoryAllocation ? "out of memory" : "a fault of the host layer";
}

cudaError_t cudaGetLastError() { return cudaSuccess; }

cudaError_t cudaDriverGetVersion(int* version) {
  *version = CUDART_VERSION;
  return cudaSuccess;
}

cudaError_t cudaGetDeviceCount(int* count) {
  *count = ranksweep::host_layer::kGpu + 1;
  return cudaSuccess;
}

cudaError_t cudaGetDeviceProperties(cudaDeviceProp* properties, int /*device*/) {
  *properties = {"the host layer", kTotalBytes, 0, 0};
  return cudaSuccess;
}

// So few that a block of a persistent kernel gets several tasks.
cudaError_t cudaDeviceGetAttribute(int* value, cudaDeviceAttr /*attribute*/, int /*device*/) {
  *value = 1;
  return cudaSuccess;
}

cudaError_t cudaSetDevice(int device) {
  if (device > ranksweep::host_layer::kGpu) return cudaErrorInvalidDevice;
  currentGpu = device;
  return cudaSuccess;
}

cudaError_t cudaMemGetInfo(std::size_t* free, std::size_t* total) {
  requireSelected();
  *free = kTotalBytes - usedBytes;
  *total = kTotalBytes;
  return cudaSuccess;
}

cudaError_t cudaMalloc(void** memory, std::size_t bytes) {
  requireSelected();
  if (strikes(faults.allocationCountdown) || bytes > kTotalBytes - usedBytes ||
      posix_memalign(memory, 256, bytes) != 0) {
    return cudaErrorMemoryAllocation;
  }
  std::memset(*memory, 0xFF, bytes);
  ASAN_POISON_MEMORY_REGION(*memory, bytes);
  allocations[static_cast<char*>(*memory)] = bytes;
  usedBytes += bytes;
  return cudaSuccess;
}

cudaError_t cudaFree(void* memory) {
  requireSelected();
  const auto found = allocations.find(static_cast<char*>(memory));
  require(found != allocations.end(), "only allocations are freed");
  usedBytes -= found->second;
  allocations.erase(found);
  std::free(memory);
  return cudaSuccess;
}

cudaError_t cudaMemset(void* memory, int value, std::size_t bytes) {
  const DeviceAccess access;
  require(onDevice(memory, bytes), "cudaMemset stays within an allocation");
  std::memset(memory, value, bytes);
  return cudaSuccess;
}

cudaError_t cudaMemcpy(void* target, const void* source, std::size_t bytes, cudaMemcpyKind kind) {
  return cudaMemcpy2D(target, bytes, source, bytes, bytes, 1, kind);
}

cudaError_t cudaMemcpy2D(void* target, std::size_t targetPitch, const void* source,
                         std::size_t sourcePitch, std::size_t bytes, std::size_t rows,
                         cudaMemcpyKind kind) {
  const DeviceAccess access;
  require(rows > 0 && bytes <= targetPitch && bytes <= sourcePitch, "rows fit their pitch");
  require(
      onDevice(target, (rows - 1) * targetPitch + bytes) == (kind != cudaMemcpyDeviceToHost) &&
          onDevice(source, (rows - 1) * sourcePitch + bytes) == (kind != cudaMemcpyHostToDevice),
      "a copy goes the way that it names, within allocations");
  for (std::size_t row = 0; row < rows; ++row) {
    std::memcpy(static_cast<char*>(target) + row * targetPitch,
                static_cast<const char*>(source) + row * sourcePitch, bytes);
  }
  return cudaSuccess;
}
