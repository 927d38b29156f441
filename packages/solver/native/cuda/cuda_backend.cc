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

  void mapGrams(const Stack& stack, const GramMap& map) override {
    cuda::mapGrams(device_, stack, map);
  }

  void maskedSweep(const Stack& stack, const Operand& missing, const Block& other,
                   const CoordinateSweep& sweep) override {
    cuda::maskedSweep(device_, stack, own(missing), other, sweep);
  }

  void ratioStep(const Stack& stack, const RatioStep& step) override {
    cuda::ratioStep(device_, stack, step);
  }

  void mix(const Stack& stack, const Mix& mix) override { cuda::mix(device_, stack, mix); }

  void scaleRows(const Stack& stack, const RowScaling& scaling) override {
    cuda::scaleRows(device_, stack, scaling);
  }

  void multiplyFitted(const Stack& stack, const Operand& v, Meeting meeting, Side side,
                      const Block& factor, const Block& other, const Block& product) override {
    cuda::multiplyFitted(device_, stack, own(v), meeting, side, factor, other, product);
  }

  void klSweep(const Stack& stack, const Operand& v, const KlSweep& sweep) override {
    cuda::klSweep(device_, stack, own(v), sweep);
  }

  void measureLoss(const Stack& stack, const Operand& v, Loss loss, const Block& w,
                   const Block& h) override {
    cuda::measureLoss(device_, stack, own(v), loss, w, h);
  }

  void addMoments(const Stack& stack, const Operand& v, const Moments& moments, const Block& w,
                  const Block& h) override {
    cuda::addMoments(device_, stack, own(v), moments, w, h);
  }

  void addFittedSquares(const Stack& stack, const Block& w, const Block& h) override {
    cuda::addFittedSquares(device_, stack, w, h);
  }

  void addPenalty(const Stack& stack, const PenaltyTerm& term) override {
    cuda::addPenalty(device_, stack, term);
  }

  void labelSamples(const Stack& stack, const Block& h, Index spare, const Block& labels) override {
    cuda::labelSamples(device_, stack, h, spare, labels);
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
