// V on a GPU. A "line" is a row of V for kW and a column for kH: what one column of a stacked
// factor is fitted to.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>

#include "core/backend.h"
#include "cuda/device.h"

namespace ranksweep::cuda {

// Floats in a vector load. Dense rows are padded with zeros to a multiple, and slabs start at one.
constexpr Index kQuad = 4;

// Whole lines of V in the device's memory: all of them, or those that are streamed in now.
struct Slab {
  Index first = 0;
  Index count = 0;
  Index lineLength = 0;
  const float* values = nullptr;

  // Dense: entry i of line `first + j` is values[j · lineStride + i · entryStride].
  Index lineStride = 0;
  Index entryStride = 0;

  // Sparse, where set: line `first + j` has the entries from starts[j] − starts[0] on.
  const Index* starts = nullptr;
  const std::int32_t* indices = nullptr;
};

constexpr int kLineThreads = 256;

// How the line kernels share a side among threads. It depends on V alone, and so do their bits.
struct LineCut {
  int group = 1;        // threads a line, a power of two
  Index widestJob = 0;  // the most entries that one block of threads gets

  Index linesPerJob() const { return kLineThreads / group; }
};

class CudaOperand : public Operand {
 public:
  using Operand::Operand;
  using SlabVisitor = std::function<void(const Slab&)>;

  virtual bool sparse() const = 0;
  virtual void forEachSlab(Side side, const SlabVisitor& visit) const = 0;
  const LineCut& cut(Side side) const { return cuts_[side]; }

 protected:
  // The entries of all lines before `line`.
  virtual Index entriesBefore(Side side, Index line) const = 0;
  // The same with the padding, which a slab holds too.
  virtual Index storedBefore(Side side, Index line) const { return entriesBefore(side, line); }
  void cutLines();
  // The end of the longest slab from `first` that has at most `entries`, or else of the shortest.
  Index slabEnd(Side side, Index first, Index entries) const;
  // The entries that a buffer needs for slabs of about `wanted`.
  Index slabCapacity(Index wanted) const;

 private:
  LineCut cuts_[2];
};

// V stays on the device if that leaves room for a stack of runs.
bool fitsOnDevice(const Device& device, Index bytes);
// The size of the buffer that V is otherwise streamed through.
Index streamBytes(const Device& device);

std::unique_ptr<Operand> makeDenseOperand(Device& device, Index rows, Index columns,
                                          const Backend::RowReader& read);
std::unique_ptr<Operand> makeSparseOperand(Device& device, SparseLines&& rows);

}  // namespace ranksweep::cuda
