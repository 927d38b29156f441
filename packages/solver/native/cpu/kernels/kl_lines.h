// KL work on one line of V, with its entries in the lanes: a sparse row or column, or a line along
// the long side of a dense matrix.
#pragma once

#include "cpu/kernels/kl_terms.h"

namespace ranksweep::cpu::RANKSWEEP_ISA {

// Lines are padded to whole panels, so these many vectors can always be taken at a time.
constexpr int kLineStep = 2;

RANKSWEEP_INLINE Index vectorsOf(const Line& line) {
  return roundUp(line.other.length, kLineStep * kLanes) / kLanes;
}

// Calls body(i) on each vector of a line in chunks, and flush() after each chunk.
template <typename Body, typename Flush>
RANKSWEEP_INLINE void forEachVector(Index count, const Body& body, const Flush& flush) {
  constexpr Index kPerFlush = 256;
  for (Index chunk = 0; chunk < count; chunk += kPerFlush) {
    const Index end = least(chunk + kPerFlush, count);
    for (Index i = chunk; i < end; i += kLineStep) {
      RANKSWEEP_UNROLL for (int j = 0; j < kLineStep; ++j) body(i + j, j);
    }
    flush();
  }
}

template <typename Term>
RANKSWEEP_INLINE double sumOverLine(Index count, const Term& term) {
  double result = 0;
  Vec sums[kLineStep] = {};
  forEachVector(
      count, [&](Index i, int j) { sums[j] += term(i); },
      [&] {
        result += total(sums[0] + sums[1]);
        sums[0] = sums[1] = Vec{};
      });
  return result;
}

// Fills the scratch memory with the line's fitted values, then its entries of the factor.
inline float* fitLine(const Line& line, const Block& factor, Index column, float floor,
                      float* scratch) {
  const Block other = line.other;
  const Index padded = roundUp(other.length, kPanel);
  float* const x = scratch + padded;
  for (Index a = 0; a < other.rows; ++a) {
    const float value = rowOf(factor, a)[column];
    x[a] = value < floor ? floor : value;
  }
  constexpr int kAtOnce = 4;
  for (Index entry = 0; entry < padded; entry += kAtOnce * kLanes) {
    Vec sums[kAtOnce];
    RANKSWEEP_UNROLL for (Vec& sum : sums) sum = splat(kTiny);
    for (Index a = 0; a < other.rows; ++a) {
      const Vec* y = vectors(rowOf(other, a) + entry);
      RANKSWEEP_UNROLL for (int j = 0; j < kAtOnce; ++j) sums[j] = fma(splat(x[a]), y[j], sums[j]);
    }
    RANKSWEEP_UNROLL for (int j = 0; j < kAtOnce; ++j) vectors(scratch + entry)[j] = sums[j];
  }
  return x;
}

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

inline void klNumeratorLine(const Line& line, const Block& factor, const Block& numerator,
                            Index column, float* scratch) {
  fitLine(line, factor, column, 0, scratch);
  Vec* const ratio = vectors(scratch);
  const Vec* v = vectors(line.values);
  const Index count = vectorsOf(line);
  for (Index i = 0; i < count; ++i) ratio[i] = divide(v[i], ratio[i]);
  for (Index a = 0; a < line.other.rows; ++a) {
    const Vec* y = vectors(rowOf(line.other, a));
    rowOf(numerator, a)[column] =
        static_cast<float>(sumOverLine(count, [=](Index i) { return ratio[i] * y[i]; }));
  }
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
  for (Index a = 0; a < line.other.rows; ++a) {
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
    const Vec next = klStep(splat(x[a]), splat(pull), splat(curvature), sweep.otherSums[a]);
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
