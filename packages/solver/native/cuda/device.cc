#include "cuda/device.h"

#include <algorithm>

#include "core/errors.h"

namespace ranksweep::cuda {
namespace {

Gpu describe(int index) {
  cudaDeviceProp properties{};
  check(cudaGetDeviceProperties(&properties, index), "describe a GPU");
  return {properties.name, static_cast<Index>(properties.totalGlobalMem), properties.major,
          properties.minor};
}

std::string versionText(int version) {
  return std::to_string(version / 1000) + "." + std::to_string(version % 1000 / 10);
}

Survey explain(cudaError_t status) {
  int driver = 0;
  if (cudaDriverGetVersion(&driver) != cudaSuccess || driver == 0) {
    return {{},
            "No NVIDIA driver is installed.",
            "On a host with a GPU, install the driver; in a container, reserve a GPU for it."};
  }
  if (status == cudaErrorInsufficientDriver) {
    return {{},
            "The NVIDIA driver supports CUDA " + versionText(driver) +
                ", and the solver is built with CUDA " + versionText(CUDART_VERSION) + ".",
            "Update the driver, or build with an older toolkit."};
  }
  if (status == cudaSuccess || status == cudaErrorNoDevice) {
    return {{}, "The NVIDIA driver shows no GPU.", "Check nvidia-smi and CUDA_VISIBLE_DEVICES."};
  }
  return {{},
          std::string("The NVIDIA driver does not start: ") + cudaGetErrorString(status) + ".",
          "Check nvidia-smi; after a driver update, restart the host."};
}

}  // namespace

void check(cudaError_t status, const char* action) {
  if (status == cudaSuccess) return;
  cudaGetLastError();  // clears an error that leaves the device usable
  const std::string message =
      std::string("CUDA could not ") + action + ": " + cudaGetErrorString(status);
  if (status == cudaErrorMemoryAllocation) throw OutOfMemory(message);
  throw CudaFault(message);
}

Survey surveyGpus() {
  int count = 0;
  const cudaError_t status = cudaGetDeviceCount(&count);
  if (status != cudaSuccess || count == 0) return explain(status);
  Survey survey;
  for (int index = 0; index < count; ++index) survey.gpus.push_back(describe(index));
  return survey;
}

Device::Device(int index, Index memoryLimit)
    : index_(index), allowance_(std::make_shared<Index>(memoryLimit)) {
  const Survey survey = surveyGpus();
  if (survey.gpus.empty()) throw CudaFault(survey.cause + " " + survey.remedy);
  select();
  gpu_ = survey.gpus.at(index);
  check(cudaDeviceGetAttribute(&multiprocessors_, cudaDevAttrMultiProcessorCount, index),
        "describe a GPU");
}

void Device::select() const { check(cudaSetDevice(index_), "select the GPU"); }

Index Device::freeBytes() const {
  select();
  std::size_t free = 0;
  std::size_t total = 0;
  check(cudaMemGetInfo(&free, &total), "tell its free memory");
  return std::min(static_cast<Index>(free), *allowance_);
}

std::shared_ptr<void> Device::allocate(Index bytes) {
  select();
  bytes = std::max<Index>(bytes, 1);
  void* memory = nullptr;
  const cudaError_t status =
      bytes <= *allowance_ ? cudaMalloc(&memory, bytes) : cudaErrorMemoryAllocation;
  if (status != cudaSuccess) {
    // The caller will try less, and must not find the memory taken by this attempt.
    releaseScratch();
    check(status, ("get " + std::to_string(bytes) + " bytes of GPU memory").c_str());
  }
  *allowance_ -= bytes;
  // cudaFree waits for the kernels that use the memory. It fails only after a reported fault.
  std::shared_ptr<void> owner(memory, [index = index_, allowance = allowance_, bytes](void* start) {
    cudaSetDevice(index);
    cudaFree(start);
    *allowance += bytes;
  });
  check(cudaMemset(memory, 0, bytes), "clear memory");
  return owner;
}

void Device::copy(void* target, const void* source, Index bytes, cudaMemcpyKind kind) const {
  if (bytes == 0) return;
  select();
  check(cudaMemcpy(target, source, bytes, kind), "finish its work and copy memory");
}

void Device::copy(const RowCopy& rows, cudaMemcpyKind kind) const {
  select();
  check(cudaMemcpy2D(rows.target, rows.targetPitch, rows.source, rows.sourcePitch, rows.bytes,
                     rows.rows, kind),
        "finish its work and copy memory");
}

void* Device::scratchBytes(Scratch buffer, Index bytes) {
  Buffer& held = scratch_.at(static_cast<std::size_t>(buffer));
  if (bytes > held.bytes) {
    held = {};
    held = {allocate(bytes), bytes};
  }
  return held.memory.get();
}

}  // namespace ranksweep::cuda
