#include "cuda/operand.h"

#include <algorithm>

namespace ranksweep::cuda {

void CudaOperand::cutLines() {
  constexpr Index kEntriesPerThread = 16;
  for (const Side side : {kW, kH}) {
    const Index lines = length(side);
    const Index mean = entriesBefore(side, lines) / lines;
    LineCut& cut = cuts_[side];
    while (cut.group < kLineThreads && cut.group * kEntriesPerThread < mean) cut.group *= 2;
    for (Index first = 0; first < lines; first += cut.linesPerJob()) {
      const Index end = std::min(lines, first + cut.linesPerJob());
      cut.widestJob =
          std::max(cut.widestJob, entriesBefore(side, end) - entriesBefore(side, first));
    }
  }
}

// Slabs hold whole jobs, so that streaming changes no sum.
Index CudaOperand::slabEnd(Side side, Index first, Index entries) const {
  const Index unit = std::max(kQuad, cut(side).linesPerJob());
  const Index limit = storedBefore(side, first) + entries;
  Index end = std::min(length(side), first + unit);
  while (end < length(side) && storedBefore(side, std::min(length(side), end + unit)) <= limit) {
    end = std::min(length(side), end + unit);
  }
  return end;
}

Index CudaOperand::slabCapacity(Index wanted) const {
  Index capacity = wanted;
  for (const Side side : {kW, kH}) {
    for (Index first = 0, end = 0; first < length(side); first = end) {
      end = slabEnd(side, first, 0);
      capacity = std::max(capacity, storedBefore(side, end) - storedBefore(side, first));
    }
  }
  return capacity;
}

bool fitsOnDevice(const Device& device, Index bytes) { return bytes <= device.freeBytes() / 4 * 3; }

Index streamBytes(const Device& device) {
  return std::min(Index{256} << 20, device.freeBytes() / 8);
}

}  // namespace ranksweep::cuda
