#include <algorithm>
#include <vector>

#include "cuda/operand.h"

namespace ranksweep::cuda {
namespace {

constexpr Index kFloatBytes = sizeof(float);

// One row-major copy serves both sides. It lies on the device, or else on the host.
class DenseOperand final : public CudaOperand {
 public:
  DenseOperand(Device& device, Index rows, Index columns, const Backend::RowReader& read)
      : CudaOperand(rows, columns), device_(device), pitch_(roundUp(columns, kQuad)) {
    cutLines();
    if (fitsOnDevice(device, rows * pitch_ * kFloatBytes)) {
      upload(read);
      return;
    }
    capacity_ = slabCapacity(streamBytes(device) / kFloatBytes);
    memory_ = device.allocate(capacity_ * kFloatBytes);
    host_.resize(rows * pitch_);
    for (Index row = 0; row < rows; ++row) read(row, &host_[row * pitch_]);
  }

  bool sparse() const override { return false; }

  void forEachSlab(Side side, const SlabVisitor& visit) const override {
    if (host_.empty()) {
      visit(slabOf(side, 0, length(side), pitch_));
      return;
    }
    for (Index first = 0, end = 0; first < length(side); first = end) {
      end = slabEnd(side, first, capacity_);
      const Index rows = side == kW ? end - first : length(kW);
      const Index pitch = side == kW ? pitch_ : roundUp(end - first, kQuad);
      const float* source = host_.data() + (side == kW ? first * pitch_ : first);
      const Index bytes = pitch * kFloatBytes;
      device_.copy({values(), bytes, source, pitch_ * kFloatBytes, bytes, rows},
                   cudaMemcpyHostToDevice);
      visit(slabOf(side, first, end, pitch));
    }
  }

 private:
  Index entriesBefore(Side side, Index line) const override {
    return line * length(opposite(side));
  }

  Index storedBefore(Side side, Index line) const override {
    return side == kW ? line * pitch_ : roundUp(line, kQuad) * length(kW);
  }

  float* values() const { return static_cast<float*>(memory_.get()); }

  Slab slabOf(Side side, Index first, Index end, Index pitch) const {
    Slab slab{first, end - first, length(opposite(side)), values()};
    slab.lineStride = side == kW ? pitch : 1;
    slab.entryStride = side == kW ? 1 : pitch;
    return slab;
  }

  void upload(const Backend::RowReader& read) {
    constexpr Index kStagedFloats = Index{1} << 22;
    const Index rows = length(kW);
    memory_ = device_.allocate(rows * pitch_ * kFloatBytes);
    const Index step = std::min(rows, ceilDiv(kStagedFloats, pitch_));
    std::vector<float> staged(step * pitch_);
    for (Index first = 0; first < rows; first += step) {
      const Index count = std::min(step, rows - first);
      for (Index row = 0; row < count; ++row) read(first + row, &staged[row * pitch_]);
      device_.copy(values() + first * pitch_, staged.data(), count * pitch_ * kFloatBytes,
                   cudaMemcpyHostToDevice);
    }
  }

  Device& device_;
  Index pitch_;
  Index capacity_ = 0;
  std::shared_ptr<void> memory_;
  std::vector<float> host_;
};

}  // namespace

std::unique_ptr<Operand> makeDenseOperand(Device& device, Index rows, Index columns,
                                          const Backend::RowReader& read) {
  return std::make_unique<DenseOperand>(device, rows, columns, read);
}

}  // namespace ranksweep::cuda
