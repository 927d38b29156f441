#include "algorithms/sketch.h"

#include <algorithm>

#include "algorithms/subspace.h"

namespace ranksweep {

Index Sketch::widthFor(const Problem& problem, Index k) {
  constexpr Index kSparseEntryCost = 5;  // in dense entries
  const Index rows = problem.length(kW);
  const Index columns = problem.length(kH);
  const Index width = subspaceWidth(k);
  const Index passCost = std::min(rows * columns, kSparseEntryCost * problem.nonZeros());
  return passCost >= 3 * width * (rows + columns) ? width : 0;
}

Sketch::Sketch(Problem& problem, Index width) {
  constexpr int kPowerIterations = 3;
  const Subspace subspace(problem, width, kPowerIterations);
  for (const Side side : {kW, kH}) {
    const Index length = problem.length(side);
    parts_[side] = problem.backend().loadDense(width, length, [&](Index row, float* target) {
      std::copy_n(subspace.rows[side].data() + row * length, length, target);
    });
  }
}

}  // namespace ranksweep
