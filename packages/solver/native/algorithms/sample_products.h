#pragma once

#include <memory>

#include "algorithms/problem.h"

namespace ranksweep {

// VᵀV = positive − negative, two dense matrices of samples × samples without a negative entry.
struct SampleProducts {
  explicit SampleProducts(Problem& problem);

  std::unique_ptr<Operand> positive;
  std::unique_ptr<Operand> negative;
};

}  // namespace ranksweep
