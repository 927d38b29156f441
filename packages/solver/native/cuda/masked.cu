// The coordinate sweep with missing entries, as work on the lines of their list. The method is that
// of cpu/kernels/masked.h.
#include "cuda/kernels.h"
#include "cuda/lines.cuh"

namespace ranksweep::cuda {
namespace {

struct MaskedSweep {
  static constexpr int kSums = kSweepSums;
  static constexpr bool kKeepsEntries = true;
  CoordinateSweep sweep;
  Block other;

  __device__ void operator()(const Line& line, const RunTable& runs, Index run,
                             double (&result)[kSweepSums]) const {
    const Block factor = runs.rowsOf(run, sweep.factor);
    const Block own = runs.rowsOf(run, other);
    const Index k = factor.rows;
    const float* const grams = sweep.grams + runs.slots[run].gramOffset;
    // Only the thread that leads a line touches its column of the blocks.
    const auto at = [&](const Block& block, Index a) -> float& {
      return rowOf(runs.rowsOf(run, block), a)[line.column];
    };
    const auto wholeSlope = [&](Index a) {
      float slope = fmaf(sweep.l2, at(sweep.factor, a), sweep.l1 - at(sweep.product, a));
      RANKSWEEP_IN_PAIRS for (Index b = 0; b < k; ++b) {
        slope = fmaf(grams[a * k + b], rowOf(factor, b)[line.column], slope);
      }
      return slope;
    };
    line.forEachFitted<float>(factor, own, kNoFloor,
                              [&](Index entry, float, float f) { line.kept[entry].fitted = f; });

    // The pass after the last extrapolates.
    for (int pass = 0; pass <= sweep.passes; ++pass) {
      const bool ahead = pass == sweep.passes;
      if (ahead) result[kDescent] = -result[kChange];
      for (Index a = firstOf(sweep.free, k); a < endOf(sweep.free, k); ++a) {
        const float* y = rowOf(own, a);
        const float whole = grams[a * k + a] + sweep.l2;
        // Slope, curvature, x and its last value. The sum shares the leader's with the line.
        float sums[4] = {};
        if (line.leads()) {
          sums[0] = wholeSlope(a);
          sums[1] = whole;
          sums[2] = at(sweep.factor, a);
          sums[3] = at(sweep.previous, a);
        }
        line.forEachEntry([&](Index entry) {
          const float weight = y[line.place(entry)];
          sums[0] = fmaf(-weight, line.kept[entry].fitted, sums[0]);
          sums[1] = fmaf(-weight, weight, sums[1]);
        });
        groupSum(sums, line.group);
        const float x = sums[2];
        float next = ahead ? fmaf(runs.states[run].beta, x - sums[3], x) : x;
        if (!ahead && sums[1] >= kTiny + whole * kLeastObservedShare) {
          next -= __fdividef(sums[0], sums[1]);
        }
        next = atLeast(next, sweep.floor);
        const float step = next - x;
        line.forEachEntry([&](Index entry) {
          line.kept[entry].fitted = fmaf(y[line.place(entry)], step, line.kept[entry].fitted);
        });
        if (!line.leads()) continue;
        at(sweep.factor, a) = next;
        if (ahead) at(sweep.previous, a) = x;
        result[kChange] += step * fmaf(sums[1] / 2, step, sums[0]);
      }
    }
    for (Index a = 0; a < k && line.leads(); ++a) {
      result[kValue] += at(sweep.factor, a) * (wholeSlope(a) + sweep.l1 - at(sweep.product, a)) / 2;
    }
    line.forEachEntry([&](Index entry) {
      result[kValue] -= line.kept[entry].fitted * line.kept[entry].fitted / 2;
    });
  }
};

}  // namespace

void maskedSweep(Device& device, const Stack& stack, const CudaOperand& missing, const Block& other,
                 const CoordinateSweep& sweep) {
  launchOnLines(device, stack, missing, sweep.side, true, MaskedSweep{sweep, other},
                StoreSweepSum{sweep.side});
}

}  // namespace ranksweep::cuda
