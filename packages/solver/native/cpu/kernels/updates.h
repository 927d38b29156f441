// The steps that work on a factor without V. Columns are independent, so they fill the lanes
// whatever the rank.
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
  for (Index a = firstOf(sweep.free, k); a < endOf(sweep.free, k); ++a) {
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
      const Vec next = atLeast(fma(gradient[j], stepSize, x[a][j]), splat(sweep.floor));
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
        if (!holds(sweep.free, k, a)) {
          RANKSWEEP_EACH(j) moved[a][j] = Vec{};
          continue;
        }
        Vec* factor = vectors(rowOf(sweep.factor, a) + column);
        Vec* previous = vectors(rowOf(sweep.previous, a) + column);
        RANKSWEEP_EACH(j) {
          const Vec result = x[a][j];
          const Vec start = factor[j];
          const Vec ahead =
              atLeast(fma(splat(beta), result - previous[j], result), splat(sweep.floor));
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
    for (Index a = firstOf(step.free, k); a < endOf(step.free, k); ++a) {
      Group denominator;
      const float start = kTiny + step.shift + (step.grams != nullptr ? 0 : step.sums[a]);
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

inline void mix(const Mix& request, Range columns, float* scratch) {
  const Mix own = request;
  const Index k = own.source.rows;
  auto* const x = reinterpret_cast<Group*>(scratch);
  for (Index column = columns.begin; column < columns.end; column += kGroupColumns) {
    loadGroups(x, own.source, column);
    for (Index a = 0; a < k; ++a) {
      Group sums = {};
      if (own.addend.data != nullptr) {
        const Vec* addend = vectors(rowOf(own.addend, a) + column);
        RANKSWEEP_EACH(j) sums[j] = atLeast(addend[j] * own.weight, splat(own.floor));
      }
      addWeighted(sums, own.grams + a * k, x, 0, k);
      RANKSWEEP_EACH(j) vectors(rowOf(own.target, a) + column)[j] = sums[j];
    }
  }
}

inline void ratioStep(const RatioStep& request, Range columns) {
  const RatioStep step = request;
  const Index k = step.factor.rows;
  for (Index a = firstOf(step.free, k); a < endOf(step.free, k); ++a) {
    for (Index column = columns.begin; column < columns.end; column += kLanes) {
      const Vec denominator = *vectors(rowOf(step.denominator, a) + column);
      const Vec ratio =
          divide(*vectors(rowOf(step.numerator, a) + column), atLeast(denominator, splat(kTiny)));
      Vec& x = *vectors(rowOf(step.factor, a) + column);
      x = denominator < kTiny ? x : x * (step.root ? root(ratio) : ratio);
    }
  }
}

inline void scaleRows(const RowScaling& scaling, Range columns) {
  const Index k = scaling.factor.rows;
  for (Index a = firstOf(scaling.free, k); a < endOf(scaling.free, k); ++a) {
    if (scaling.sums[a] <= 0) continue;
    const float scale = scaling.total / scaling.sums[a];
    float* const row = rowOf(scaling.factor, a);
    for (Index column = columns.begin; column < columns.end; column += kLanes) {
      *vectors(row + column) *= scale;
    }
  }
}

}  // namespace ranksweep::cpu::RANKSWEEP_ISA
