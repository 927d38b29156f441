#include "cuda/cuda_backend.h"

#include <algorithm>
#include <utility>

#include "cuda/cublas.h"
#include "cuda/kernels.h"

namespace ranksweep::cuda {
namespace {

const CudaOperand& own(const Operand& v) { return static_cast<const CudaOperand&>(v); }

Index bytesOf(Index floats) { return floats * static_cast<Index>(sizeof(float)); }

class CudaBackend final : public Backend {
 public:
  explicit CudaBackend(const Options& options)
      : device_(options.gpu, options.memoryLimit),
        cublas_(Cublas::open(device_, options.cublasLibraries)) {}

  DeviceInfo info() const override {
    return {device_.gpu().name, device_.gpu().memoryBytes, cublas_ != nullptr};
  }

  // Half of the free memory goes to the stack's blocks. The kernels' scratch takes less than those.
  StackPlan plan(const Operand& /*v*/, Index bytesPerRow) override {
    constexpr Index kWidest = 8192;
    // Looking at the states makes the host wait for the GPU.
    constexpr int kReadInterval = 4;
    device_.releaseScratch();
    return {std::min(kWidest, device_.freeBytes() / 2 / bytesPerRow), false, kReadInterval};
  }

  std::shared_ptr<void> allocate(std::size_t bytes) override {
    return device_.allocate(static_cast<Index>(bytes));
  }

  void upload(void* target, const void* host, std::size_t bytes) override {
    device_.copy(target, host, static_cast<Index>(bytes), cudaMemcpyHostToDevice);
  }

  void download(void* host, const void* source, std::size_t bytes) override {
    device_.copy(host, source, static_cast<Index>(bytes), cudaMemcpyDeviceToHost);
  }

  void uploadRows(const Block& target, const float* host) override {
    const Index bytes = bytesOf(target.length);
    device_.copy({target.data, bytesOf(target.stride), host, bytes, bytes, target.rows},
                 cudaMemcpyHostToDevice);
  }

  void downloadRows(float* host, const Block& source) override {
    const Index bytes = bytesOf(source.length);
    device_.copy({host, bytes, source.data, bytesOf(source.stride), bytes, source.rows},
                 cudaMemcpyDeviceToHost);
  }

  void copyRows(const Block& target, const Block& source) override {
    device_.copy(target.data, source.data, bytesOf(source.rows * source.stride),
                 cudaMemcpyDeviceToDevice);
  }

  std::unique_ptr<Operand> loadDense(Index rows, Index columns, const RowReader& read) override {
    device_.releaseScratch();
    return makeDenseOperand(device_, rows, columns, read);
  }

  std::unique_ptr<Operand> loadSparse(SparseLines&& rows) override {
    device_.releaseScratch();
    return makeSparseOperand(device_, std::move(rows));
  }

  void multiply(const Operand& v, Side side, const Block& other, const Block& product) override {
    if (own(v).sparse()) return multiplySparse(device_, own(v), side, other, product);
    own(v).forEachSlab(side, [&](const Slab& slab) {
      if (cublas_) return cublas_->multiply(slab, other, product);
      multiplyDense(device_, slab, v.length(side), other, product);
    });
  }

  void gram(const Stack& stack, const Block& factor, float* grams) override {
    cuda::gram(device_, stack, factor, grams);
  }

  void rowSums(const Stack& stack, const Block& factor, float* sums) override {
    cuda::rowSums(device_, stack, factor, sums);
  }

  void coordinateSweep(const Stack& stack, const CoordinateSweep& sweep) override {
    cuda::coordinateSweep(device_, stack, sweep);
  }

  void multiplicativeStep(const Stack& stack, const MultiplicativeStep& step) override {
    cuda::multiplicativeStep(device_, stack, step);
  }

  void klNumerator(const Stack& stack, const Operand& v, Side side, const Block& factor,
                   const Block& other, const Block& numerator) override {
    cuda::klNumerator(device_, stack, own(v), side, factor, other, numerator);
  }

  void klSweep(const Stack& stack, const Operand& v, const KlSweep& sweep) override {
    cuda::klSweep(device_, stack, own(v), sweep);
  }

  void measureLoss(const Stack& stack, const Operand& v, Loss loss, const Block& w,
                   const Block& h) override {
    cuda::measureLoss(device_, stack, own(v), loss, w, h);
  }

  void labelSamples(const Stack& stack, const Block& h, const Block& labels) override {
    cuda::labelSamples(device_, stack, h, labels);
  }

  void advance(const Stack& stack, const Control& control) override {
    cuda::advance(device_, stack, control);
  }

 private:
  Device device_;
  std::unique_ptr<Cublas> cublas_;
};

}  // namespace

std::unique_ptr<Backend> makeBackend(const Options& options) {
  return std::make_unique<CudaBackend>(options);
}

}  // namespace ranksweep::cuda
