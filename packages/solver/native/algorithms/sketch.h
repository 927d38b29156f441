#pragma once

#include <memory>

#include "algorithms/problem.h"

namespace ranksweep {

// V ≈ AᵀB for two thin matrices, from a randomized range finder (Erichson et al. 2018). A product
// with it costs width × (rows + columns) a signature, in place of rows × columns.
class Sketch {
 public:
  Sketch(Problem& problem, Index width);

  // A for kW and B for kH: width × the side's length.
  const Operand& part(Side side) const { return *parts_[side]; }
  Index width() const { return parts_[kW]->length(kW); }

  // The width for rank k, or 0 where a sketch would save too little. It depends on V and k alone,
  // so that a run is the same in any sweep, and in dense or sparse storage.
  static Index widthFor(const Problem& problem, Index k);

 private:
  std::unique_ptr<Operand> parts_[2];
};

}  // namespace ranksweep
