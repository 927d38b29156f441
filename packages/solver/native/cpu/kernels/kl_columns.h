// The KL sweep along the long side of a dense matrix: a lane a column.
#pragma once

#include "cpu/kernels/kl_terms.h"
#include "cpu/kernels/tiles.h"

namespace ranksweep::cpu::RANKSWEEP_ISA {

constexpr int kPair = 2;
using Pair = Vec[kPair];

// NOLINTNEXTLINE(bugprone-macro-parentheses): j is declared here.
#define RANKSWEEP_BOTH(j) RANKSWEEP_UNROLL for (int j = 0; (j) < kPair; ++(j))

// Rows of `other` are padded with zeros, so `fitted` may take four lines at a time to its end.
inline void fitColumns(const Block& other, const Pair* x, Pair* fitted) {
  constexpr int kLines = 4;
  for (Index line = 0; line < other.length; line += kLines) {
    Pair sums[kLines];
    RANKSWEEP_UNROLL for (Pair& sum : sums) { RANKSWEEP_BOTH(j) sum[j] = splat(kTiny); }
    for (Index a = 0; a < other.rows; ++a) {
      RANKSWEEP_UNROLL for (int r = 0; r < kLines; ++r) {
        RANKSWEEP_BOTH(j) sums[r][j] = fma(splat(rowOf(other, a)[line + r]), x[a][j], sums[r][j]);
      }
    }
    RANKSWEEP_UNROLL for (int r = 0; r < kLines; ++r) {
      RANKSWEEP_BOTH(j) fitted[line + r][j] = sums[r][j];
    }
  }
}

inline double klSweepColumns(const Panels& v, const KlSweep& request, float beta, Range columns,
                             float* scratch) {
  const KlSweep sweep = request;  // a copy that the stores below cannot alias
  const Index k = sweep.factor.rows;
  const Index lines = v.lines;
  auto* const x = reinterpret_cast<Pair*>(scratch);
  Pair* const fitted = x + k;
  double loss = 0;
  for (Index column = columns.begin; column < columns.end; column += kPair * kLanes) {
    const float* values = panelAt(v, column - column % kPanel, 0) + column % kPanel;
    for (Index a = 0; a < k; ++a) {
      const Vec* factor = vectors(rowOf(sweep.factor, a) + column);
      RANKSWEEP_BOTH(j) x[a][j] = atLeast(factor[j], splat(kKlFloor));
    }
    fitColumns(sweep.other, x, fitted);

    // Each pass also applies the step before it to the fitted values.
    Pair step = {};
    const float* stepped = sweep.other.data;
    for (Index a = firstOf(sweep.free, k); a < endOf(sweep.free, k); ++a) {
      const float* y = rowOf(sweep.other, a);
      Pair pull = {};
      Pair curvature = {};
      for (Index line = 0; line < lines; ++line) {
        const Vec last = splat(stepped[line]);
        const Vec next = splat(y[line]);
        RANKSWEEP_BOTH(j) {
          const Vec f = fma(last, step[j], fitted[line][j]);
          fitted[line][j] = f;
          addDerivatives(vectors(values + line * kPanel)[j], f, next, pull[j], curvature[j]);
        }
      }
      RANKSWEEP_BOTH(j) {
        const Vec mass = sweep.missingSums.data == nullptr
                             ? splat(sweep.otherSums[a])
                             : observedMass(sweep.otherSums[a],
                                            vectors(rowOf(sweep.missingSums, a) + column)[j]);
        const Vec next = klStep(x[a][j], pull[j], curvature[j], mass);
        step[j] = next - x[a][j];
        x[a][j] = next;
      }
      stepped = y;
    }

    if (sweep.measure) {
      Pair terms = {};
      for (Index line = 0; line < lines; ++line) {
        RANKSWEEP_BOTH(j) {
          terms[j] += klTerm(vectors(values + line * kPanel)[j],
                             fma(splat(stepped[line]), step[j], fitted[line][j]));
        }
      }
      loss += total(terms[0] + terms[1]);
    }
    for (Index a = firstOf(sweep.free, k); a < endOf(sweep.free, k); ++a) {
      Vec* factor = vectors(rowOf(sweep.factor, a) + column);
      Vec* previous = vectors(rowOf(sweep.previous, a) + column);
      RANKSWEEP_BOTH(j) {
        factor[j] = klExtrapolate(x[a][j], previous[j], beta);
        previous[j] = x[a][j];
      }
    }
  }
  return loss;
}

}  // namespace ranksweep::cpu::RANKSWEEP_ISA
