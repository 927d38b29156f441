#pragma once

#include <vector>

#include "core/layout.h"

namespace ranksweep {

struct Eigen {
  std::vector<double> values;   // falling
  std::vector<double> vectors;  // a row each
};

// By Jacobi rotations, which suit the small matrices of a subspace.
Eigen eigenOfSymmetric(std::vector<double> matrix, Index size);

}  // namespace ranksweep
