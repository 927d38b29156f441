#include <utility>

#include "cuda/operand.h"

namespace ranksweep::cuda {
namespace {

constexpr Index kEntryBytes = sizeof(float) + sizeof(std::int32_t);

// V by rows and by columns, so that each kernel gathers and none needs an atomic sum.
class SparseOperand final : public CudaOperand {
 public:
  SparseOperand(Device& device, SparseLines& rows)
      : CudaOperand(rows.count(), rows.lineLength), device_(device) {
    host_[kH] = transposed(rows);
    host_[kW].starts = rows.starts;
    cutLines();
    const Index entries = rows.starts.back();
    streamed_ = !fitsOnDevice(device, 2 * entries * kEntryBytes);
    capacity_ = streamed_ ? slabCapacity(streamBytes(device) / kEntryBytes) : entries;
    for (const Side side : {kW, kH}) {
      const Index bytes = (length(side) + 1) * static_cast<Index>(sizeof(Index));
      starts_[side] = device.allocate(bytes);
      device.copy(starts_[side].get(), host_[side].starts.data(), bytes, cudaMemcpyHostToDevice);
      const bool shared = streamed_ && side == kH;
      entries_[side] = shared ? entries_[kW] : device.allocate(capacity_ * kEntryBytes);
      if (!streamed_) upload(side, side == kW ? rows : host_[kH], 0, length(side));
    }
    // Taken only now, when nothing can throw any more.
    host_[kW] = std::move(rows);
    if (streamed_) return;
    for (SparseLines& lines : host_) lines = {lines.lineLength, std::move(lines.starts), {}, {}};
  }

  bool sparse() const override { return true; }

  void forEachSlab(Side side, const SlabVisitor& visit) const override {
    for (Index first = 0, end = 0; first < length(side); first = end) {
      end = streamed_ ? slabEnd(side, first, capacity_) : length(side);
      if (streamed_) upload(side, host_[side], first, end);
      Slab slab{first, end - first, length(opposite(side)), values(side)};
      slab.starts = static_cast<const Index*>(starts_[side].get()) + first;
      slab.indices = indices(side);
      visit(slab);
    }
  }

 private:
  Index entriesBefore(Side side, Index line) const override { return host_[side].starts[line]; }

  float* values(Side side) const { return static_cast<float*>(entries_[side].get()); }
  std::int32_t* indices(Side side) const {
    return static_cast<std::int32_t*>(entries_[side].get()) + capacity_;
  }

  void upload(Side side, const SparseLines& lines, Index first, Index end) const {
    const Index begin = lines.starts[first];
    const Index bytes = (lines.starts[end] - begin) * kEntryBytes / 2;
    device_.copy(values(side), lines.values.data() + begin, bytes, cudaMemcpyHostToDevice);
    device_.copy(indices(side), lines.indices.data() + begin, bytes, cudaMemcpyHostToDevice);
  }

  Device& device_;
  bool streamed_ = false;
  Index capacity_ = 0;
  SparseLines host_[2];  // without the entries, unless they are streamed
  std::shared_ptr<void> starts_[2];
  std::shared_ptr<void> entries_[2];  // `capacity_` values, then as many indices
};

}  // namespace

std::unique_ptr<Operand> makeSparseOperand(Device& device, SparseLines&& rows) {
  return std::make_unique<SparseOperand>(device, rows);
}

}  // namespace ranksweep::cuda
