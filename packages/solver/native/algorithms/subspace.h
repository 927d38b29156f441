// The leading singular subspace of V, by a randomized range finder (Halko et al. 2011).
#pragma once

#include <vector>

#include "algorithms/problem.h"

namespace ranksweep {

// V ≈ AᵀB: `rows[kW]` is A and `rows[kH]` is B, each `width` × the side's length. Only the rows of
// the short side are orthonormal, which keeps the host's share small.
struct Subspace {
  Subspace(Problem& problem, Index width, int powerIterations);

  Side shortSide;
  std::vector<float> rows[2];
};

// It depends on the rank alone, so that a run is the same in any sweep.
inline Index subspaceWidth(Index k) { return roundUp(2 * k + 8, 32); }

// The largest singular values of V, falling, with their vectors.
class SingularTriplets {
 public:
  SingularTriplets(Problem& problem, Index width, int powerIterations = 12);

  double value(Index index) const { return values_[index]; }
  const float* vector(Side side, Index index) const {
    return vectors_[side].data() + index * lengths_[side];
  }

 private:
  Index lengths_[2];
  std::vector<double> values_;
  std::vector<float> vectors_[2];
};

}  // namespace ranksweep
