#pragma once

#include <memory>
#include <string>
#include <vector>

#include "cuda/device.h"
#include "cuda/operand.h"

namespace ranksweep::cuda {

// cuBLAS, loaded at run time so that the solver builds and runs without it.
class Cublas {
 public:
  // Null unless one of the libraries loads and starts.
  static std::unique_ptr<Cublas> open(const Device& device,
                                      const std::vector<std::string>& libraries);
  ~Cublas();
  Cublas(const Cublas&) = delete;
  Cublas& operator=(const Cublas&) = delete;

  // As `multiplyDense`.
  void multiply(const Slab& slab, const Block& other, const Block& product) const;

 private:
  // The declarations of cublas_api.h, with its enums as int.
  using Handle = void*;
  using Create = int (*)(Handle*);
  using Destroy = int (*)(Handle);
  using Sgemm = int (*)(Handle, int transposeA, int transposeB, int m, int n, int k,
                        const float* alpha, const float* a, int lda, const float* b, int ldb,
                        const float* beta, float* c, int ldc);

  Cublas(const Device& device, Handle handle, Sgemm sgemm, Destroy destroy)
      : device_(device), handle_(handle), sgemm_(sgemm), destroy_(destroy) {}

  const Device& device_;
  Handle handle_;
  Sgemm sgemm_;
  Destroy destroy_;
};

}  // namespace ranksweep::cuda
