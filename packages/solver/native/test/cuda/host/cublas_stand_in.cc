// For tests only: the three cuBLAS calls that the solver makes, with sgemm as the BLAS defines it.
// Compiled without AddressSanitizer, since it works on the device's memory.
#include <algorithm>
#include <cstdint>

namespace {

constexpr int kSuccess = 0;
constexpr int kNotInitialised = 1;
constexpr int kInvalidValue = 7;

int session = 0;

// Entry (i, j) of a column-major matrix, or of its transpose.
double entry(const float* matrix, int leading, int transposed, std::int64_t i, std::int64_t j) {
  return transposed != 0 ? matrix[j + i * leading] : matrix[i + j * leading];
}

}  // namespace

#pragma GCC visibility push(default)
extern "C" {

int cublasCreate_v2(void** handle) {
  *handle = &session;
  return kSuccess;
}

int cublasDestroy_v2(void* handle) { return handle == &session ? kSuccess : kNotInitialised; }

// C ← alpha · op(A) · op(B) + beta · C, where op(A) is m × k and op(B) is k × n.
int cublasSgemm_v2(void* handle, int transa, int transb, int m, int n, int k, const float* alpha,
                   const float* a, int lda, const float* b, int ldb, const float* beta, float* c,
                   int ldc) {
  if (handle != &session) return kNotInitialised;
  if (std::min({transa, transb, m, n, k}) < 0 || std::max(transa, transb) > 2 ||
      lda < std::max(1, transa != 0 ? k : m) || ldb < std::max(1, transb != 0 ? n : k) ||
      ldc < std::max(1, m)) {
    return kInvalidValue;
  }
  for (std::int64_t j = 0; j < n; ++j) {
    for (std::int64_t i = 0; i < m; ++i) {
      double sum = 0;
      for (int l = 0; l < k; ++l) sum += entry(a, lda, transa, i, l) * entry(b, ldb, transb, l, j);
      float& target = c[i + j * ldc];
      target = static_cast<float>(*alpha * sum + (*beta == 0 ? 0 : *beta * target));
    }
  }
  return kSuccess;
}

}  // extern "C"
#pragma GCC visibility pop
