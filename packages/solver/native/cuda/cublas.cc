#include "cuda/cublas.h"

#include <dlfcn.h>

#include <limits>

#include "core/errors.h"

namespace ranksweep::cuda {
namespace {

constexpr int kSuccess = 0;
constexpr int kAllocationFailed = 3;
constexpr int kAsStored = 0;
constexpr int kTransposed = 1;

int narrow(Index size) {
  if (size > std::numeric_limits<int>::max()) {
    throw InvalidArgument("The matrix is too long for cuBLAS. Set RANKSWEEP_CUBLAS=false");
  }
  return static_cast<int>(size);
}

}  // namespace

std::unique_ptr<Cublas> Cublas::open(const Device& device,
                                     const std::vector<std::string>& libraries) {
  for (const std::string& name : libraries) {
    // Never closed: cuBLAS keeps state until the process ends.
    void* library = dlopen(name.c_str(), RTLD_NOW | RTLD_LOCAL);
    if (library == nullptr) continue;
    const auto create = reinterpret_cast<Create>(dlsym(library, "cublasCreate_v2"));
    const auto destroy = reinterpret_cast<Destroy>(dlsym(library, "cublasDestroy_v2"));
    const auto sgemm = reinterpret_cast<Sgemm>(dlsym(library, "cublasSgemm_v2"));
    if (create == nullptr || destroy == nullptr || sgemm == nullptr) continue;
    device.select();
    Handle handle = nullptr;
    if (create(&handle) != kSuccess) continue;
    return std::unique_ptr<Cublas>(new Cublas(device, handle, sgemm, destroy));
  }
  return nullptr;
}

Cublas::~Cublas() { destroy_(handle_); }

// BLAS reads our rows as columns, so this asks for productᵀ = lines · otherᵀ.
void Cublas::multiply(const Slab& slab, const Block& other, const Block& product) const {
  const float one = 1;
  const float zero = 0;
  const bool sideBySide = slab.lineStride == 1;
  device_.select();
  const int status =
      sgemm_(handle_, sideBySide ? kAsStored : kTransposed, kAsStored, narrow(slab.count),
             narrow(other.rows), narrow(slab.lineLength), &one, slab.values,
             narrow(sideBySide ? slab.entryStride : slab.lineStride), other.data,
             narrow(other.stride), &zero, product.data + slab.first, narrow(product.stride));
  if (status == kAllocationFailed) throw OutOfMemory("cuBLAS ran out of GPU memory");
  if (status != kSuccess) throw CudaFault("cuBLAS failed with status " + std::to_string(status));
}

}  // namespace ranksweep::cuda
