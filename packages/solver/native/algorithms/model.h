#pragma once

#include <vector>

#include "algorithms/algorithm.h"
#include "algorithms/problem.h"
#include "algorithms/settings.h"

namespace ranksweep {

// A fit's settings in the Problem's scale. A run's signatures lie in this order: those fixed in W,
// the free ones, those fixed in H, and the offset.
class Model {
 public:
  // Throws InvalidArgument where the algorithm cannot take the Problem or the settings.
  Model(const Problem& problem, const Algorithm& algorithm, const FitSettings& settings);

  const Problem& problem() const { return problem_; }
  const FitSettings& settings() const { return settings_; }
  const Algorithm& algorithm() const { return algorithm_; }
  bool has(unsigned traits) const { return algorithm_.has(traits); }

  Index offsets() const { return has(kOffset) ? 1 : 0; }
  // What a step on one factor may change, but for the offset.
  Span free(Side side) const;
  // The signatures that are free in both factors.
  Span free() const { return {free(kW).begin, free(kH).end}; }
  // The caller's values of signature `a` of k, or null where it is free in that factor.
  const float* fixedRow(Side side, Index k, Index a) const;

  const Penalty& penalty(Side side) const { return penalties_[side]; }
  bool isPenalised(Side side) const;
  // Whether scale can move between a signature's two rows without changing any iterate's product.
  bool isScaleFree() const;

  // A value in the Problem's scale times this is the caller's.
  double unit(Side side) const { return units_[side]; }
  double unit(Side side, Index k, Index a) const;
  double lossUnit() const;

 private:
  void check() const;

  const Problem& problem_;
  const FitSettings& settings_;
  const Algorithm& algorithm_;
  double units_[2] = {};
  std::vector<double> fixedUnits_[2];
  Penalty penalties_[2];
};

// Σ|x|, in float64.
double absoluteSum(const float* values, Index length);

}  // namespace ranksweep
