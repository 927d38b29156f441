// The coordinate sweep on a line with missing entries. The Gram matrix and the product cover the
// whole line, so only the missing entries are visited, to take their share off again.
#pragma once

#include "cpu/kernels/lines.h"

namespace ranksweep::cpu::RANKSWEEP_ISA {

inline SweepSums maskedSweepLine(const Line& missing, const CoordinateSweep& sweep, float beta,
                                 Index column, float* scratch) {
  const Index k = sweep.factor.rows;
  float* const x = fitLine(missing, sweep.factor, column, kNoFloor, scratch);
  Vec* const fitted = vectors(scratch);
  const Index count = vectorsOf(missing);
  const auto linear = [&](Index a) { return sweep.l1 - rowOf(sweep.product, a)[column]; };
  const auto wholeSlope = [&](Index a) {
    float slope = linear(a) + sweep.l2 * x[a];
    for (Index b = 0; b < k; ++b) slope += sweep.grams[a * k + b] * x[b];
    return slope;
  };

  // The pass after the last extrapolates.
  SweepSums sums;
  for (int pass = 0; pass <= sweep.passes; ++pass) {
    if (pass == sweep.passes) sums.descent = -sums.change;
    for (Index a = firstOf(sweep.free, k); a < endOf(sweep.free, k); ++a) {
      const Vec* y = vectors(rowOf(missing.other, a));
      const float whole = sweep.grams[a * k + a] + sweep.l2;
      const auto slope = static_cast<float>(
          wholeSlope(a) - sumOverLine(count, [=](Index i) { return y[i] * fitted[i]; }));
      const auto curvature =
          static_cast<float>(whole - sumOverLine(count, [=](Index i) { return y[i] * y[i]; }));
      float next = x[a];
      if (pass == sweep.passes) {
        float& previous = rowOf(sweep.previous, a)[column];
        next += beta * (x[a] - previous);
        previous = x[a];
      } else if (curvature >= kTiny + whole * kLeastObservedShare) {
        next -= slope / curvature;
      }
      if (next < sweep.floor) next = sweep.floor;
      const float step = next - x[a];
      rowOf(sweep.factor, a)[column] = x[a] = next;
      sums.change += step * (slope + curvature / 2 * step);
      for (Index i = 0; i < count; ++i) fitted[i] = fma(y[i], splat(step), fitted[i]);
    }
  }
  for (Index a = 0; a < k; ++a) sums.value += x[a] * (wholeSlope(a) + linear(a)) / 2;
  sums.value -= sumOverLine(count, [=](Index i) { return fitted[i] * fitted[i]; }) / 2;
  return sums;
}

}  // namespace ranksweep::cpu::RANKSWEEP_ISA
