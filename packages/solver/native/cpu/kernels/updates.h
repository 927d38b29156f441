// The Frobenius coordinate sweep and the multiplicative step. Columns are independent, so they
// fill the lanes whatever the rank.
#pragma once

#include "cpu/kernels/vector.h"

namespace ranksweep::cpu::RANKSWEEP_ISA {

// Vectors in flight, to hide the latency of the sum over signatures.
constexpr int kGroup = 4;
constexpr Index kGroupColumns = kGroup * kLanes;
using Group = Vec[kGroup];

// NOLINTNEXTLINE(bugprone-macro-parentheses): j is declared here.
#define RANKSWEEP_EACH(j) RANKSWEEP_UNROLL for (int j = 0; (j) < kGroup; ++(j))

RANKSWEEP_INLINE void addWeighted(Group& sums, const float* weights, const Group* x, Index begin,
                                  Index end) {
  for (Index b = begin; b < end; ++b) {
    const Vec weight = splat(weights[b]);
    RANKSWEEP_EACH(j) sums[j] = fma(weight, x[b][j], sums[j]);
  }
}

RANKSWEEP_INLINE void loadGroups(Group* x, const Block& factor, Index column) {
  for (Index a = 0; a < factor.rows; ++a) {
    RANKSWEEP_EACH(j) x[a][j] = vectors(rowOf(factor, a) + column)[j];
  }
}

// One pass over the signatures. Returns the change of the loss.
RANKSWEEP_INLINE Vec descend(const CoordinateSweep& sweep, Index k, Index column, Group* x) {
  Group change = {};
  for (Index a = 0; a < k; ++a) {
    const float* gramRow = sweep.grams + a * k;
    const float curvature = gramRow[a] + sweep.l2;
    // The other factor has lost this signature; leaving it alone lets the next step revive it.
    if (curvature < kTiny) continue;
    const Vec* product = vectors(rowOf(sweep.product, a) + column);
    Group gradient;
    RANKSWEEP_EACH(j) gradient[j] = fma(splat(curvature), x[a][j], sweep.l1 - product[j]);
    // The signature that changed last comes last, so the sum need not wait for it.
    addWeighted(gradient, gramRow, x, a + 1, k);
    addWeighted(gradient, gramRow, x, 0, a);
    const Vec stepSize = splat(-1 / curvature);
    RANKSWEEP_EACH(j) {
      const Vec next = atLeast(fma(gradient[j], stepSize, x[a][j]), Vec{});
      const Vec step = next - x[a][j];
      x[a][j] = next;
      change[j] = fma(step, fma(splat(curvature / 2), step, gradient[j]), change[j]);
    }
  }
  return (change[0] + change[1]) + (change[2] + change[3]);
}

inline SweepSums coordinateSweep(const CoordinateSweep& request, float beta, Range columns,
                                 float* scratch) {
  const CoordinateSweep sweep = request;  // a copy that the stores below cannot alias
  const Index k = sweep.factor.rows;
  auto* const x = reinterpret_cast<Group*>(scratch);
  Group* const moved = x + k;
  double descent = 0;
  double change = 0;
  double value = 0;
  for (Index chunk = columns.begin; chunk < columns.end; chunk += kChunk) {
    Vec descents{};
    Vec changes{};
    Vec values{};
    for (Index column = chunk; column < least(chunk + kChunk, columns.end);
         column += kGroupColumns) {
      loadGroups(x, sweep.factor, column);
      for (int pass = 0; pass < sweep.passes; ++pass) descents -= descend(sweep, k, column, x);

      for (Index a = 0; a < k; ++a) {
        Vec* factor = vectors(rowOf(sweep.factor, a) + column);
        Vec* previous = vectors(rowOf(sweep.previous, a) + column);
        RANKSWEEP_EACH(j) {
          const Vec result = x[a][j];
          const Vec start = factor[j];
          const Vec ahead = atLeast(fma(splat(beta), result - previous[j], result), Vec{});
          previous[j] = result;
          factor[j] = ahead;
          moved[a][j] = ahead - start;
          x[a][j] = (ahead + start) * 0.5F;
        }
      }
      // A quadratic changes by the move times its gradient at the midpoint, now in x.
      for (Index a = 0; a < k; ++a) {
        const Vec* product = vectors(rowOf(sweep.product, a) + column);
        Group gradient;
        RANKSWEEP_EACH(j) gradient[j] = fma(splat(sweep.l2), x[a][j], sweep.l1 - product[j]);
        addWeighted(gradient, sweep.grams + a * k, x, 0, k);
        Vec rowChange{};
        Vec rowValue{};
        RANKSWEEP_EACH(j) {
          rowChange = fma(moved[a][j], gradient[j], rowChange);
          rowValue = fma(x[a][j], gradient[j] + (sweep.l1 - product[j]), rowValue);
        }
        changes += rowChange;
        values += rowValue;
      }
    }
    descent += total(descents);
    change += total(changes);
    value += total(values) / 2;
  }
  return {descent, change, value};
}

inline void multiplicativeStep(const MultiplicativeStep& request, Range columns, float* scratch) {
  const MultiplicativeStep step = request;
  const Index k = step.factor.rows;
  auto* const x = reinterpret_cast<Group*>(scratch);
  for (Index column = columns.begin; column < columns.end; column += kGroupColumns) {
    loadGroups(x, step.factor, column);
    for (Index a = 0; a < k; ++a) {
      Group denominator;
      const float start = step.grams != nullptr ? kTiny : kTiny + step.sums[a];
      RANKSWEEP_EACH(j) denominator[j] = splat(start);
      if (step.grams != nullptr) addWeighted(denominator, step.grams + a * k, x, 0, k);
      const Vec* numerator = vectors(rowOf(step.numerator, a) + column);
      Vec* factor = vectors(rowOf(step.factor, a) + column);
      RANKSWEEP_EACH(j) {
        factor[j] = atLeast(divide(x[a][j] * numerator[j], denominator[j]), splat(step.floor));
      }
    }
  }
}

}  // namespace ranksweep::cpu::RANKSWEEP_ISA
