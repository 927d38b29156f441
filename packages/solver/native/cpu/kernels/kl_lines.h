// The KL sweep and loss on one line of V.
#pragma once

#include "cpu/kernels/kl_terms.h"
#include "cpu/kernels/lines.h"

namespace ranksweep::cpu::RANKSWEEP_ISA {

// Each entry that a sparse line leaves out adds its fitted value.
inline double lossOfLine(const Line& line, const Vec* fitted, const float* x,
                         const float* otherSums) {
  const Vec* v = vectors(line.values);
  const Index count = vectorsOf(line);
  double loss = sumOverLine(count, [=](Index i) { return klTerm(v[i], fitted[i]); });
  if (line.complete) return loss;
  for (Index a = 0; a < line.other.rows; ++a) loss += static_cast<double>(x[a]) * otherSums[a];
  return loss - sumOverLine(count, [=](Index i) { return fitted[i]; });
}

inline double klLossLine(const Line& line, const Block& factor, const float* otherSums,
                         Index column, float* scratch) {
  const float* x = fitLine(line, factor, column, 0, scratch);
  return lossOfLine(line, vectors(scratch), x, otherSums);
}

inline double klSweepLine(const Line& line, const KlSweep& sweep, float beta, Index column,
                          float* scratch) {
  float* const x = fitLine(line, sweep.factor, column, kKlFloor, scratch);
  Vec* const fitted = vectors(scratch);
  const Vec* v = vectors(line.values);
  const Index count = vectorsOf(line);

  // Each pass also applies the step before it to the fitted values.
  Vec step{};
  const Vec* stepped = vectors(line.other.data);
  const Index k = line.other.rows;
  for (Index a = firstOf(sweep.free, k); a < endOf(sweep.free, k); ++a) {
    const Vec* y = vectors(rowOf(line.other, a));
    float pull = 0;
    float curvature = 0;
    Vec pulls[kLineStep] = {};
    Vec curvatures[kLineStep] = {};
    forEachVector(
        count,
        [&](Index i, int j) {
          const Vec f = fma(stepped[i], step, fitted[i]);
          fitted[i] = f;
          addDerivatives(v[i], f, y[i], pulls[j], curvatures[j]);
        },
        [&] {
          pull += total(pulls[0] + pulls[1]);
          curvature += total(curvatures[0] + curvatures[1]);
          pulls[0] = pulls[1] = curvatures[0] = curvatures[1] = Vec{};
        });
    const Vec mass =
        sweep.missingSums.data == nullptr
            ? splat(sweep.otherSums[a])
            : observedMass(sweep.otherSums[a], splat(rowOf(sweep.missingSums, a)[column]));
    const Vec next = klStep(splat(x[a]), splat(pull), splat(curvature), mass);
    step = next - x[a];
    stepped = y;
    x[a] = next[0];
    float& previous = rowOf(sweep.previous, a)[column];
    rowOf(sweep.factor, a)[column] = klExtrapolate(next, splat(previous), beta)[0];
    previous = next[0];
  }
  if (!sweep.measure) return 0;
  for (Index i = 0; i < count; ++i) fitted[i] = fma(stepped[i], step, fitted[i]);
  return lossOfLine(line, fitted, x, sweep.otherSums);
}

}  // namespace ranksweep::cpu::RANKSWEEP_ISA
