// The Frobenius coordinate sweep and the multiplicative step. A thread takes one column of one run
// through the whole update, so each block of the stack is read and written once.
#include "cuda/kernels.h"
#include "cuda/launch.cuh"

namespace ranksweep::cuda {
namespace {

constexpr int kColumnThreads = 128;

struct Strided {
  float* values;
  Index stride;

  __device__ float& operator[](Index signature) const { return values[signature * stride]; }
};

// A thread's place, and its working vectors of k floats. These lie in shared memory, or in
// `overflow` where the stack's highest rank is too high for that.
struct Columns {
  RunTable runs;
  Index tiles;
  Index vectors;
  Block overflow;

  __device__ Index run() const { return blockIdx.x / tiles; }
  __device__ Index tile() const { return blockIdx.x % tiles; }
  __device__ Index column() const { return tile() * kColumnThreads + threadInBlock(); }

  __device__ Strided of(const Block& block) const {
    return {runs.rowsOf(run(), block).data + column(), block.stride};
  }

  __device__ Strided vector(Index which) const {
    const Slot slot = runs.slots[run()];
    if (overflow.data == nullptr) {
      return {ownShared<float>() + which * slot.k * kColumnThreads + threadInBlock(),
              kColumnThreads};
    }
    return {rowOf(overflow, vectors * slot.firstRow + which * slot.k) + column(), overflow.stride};
  }
};

template <typename... Parameters, typename... Arguments>
void launchOnColumns(Device& device, const Stack& stack, const Block& factor, Index vectors,
                     void (*kernel)(Columns, Parameters...), const Arguments&... arguments) {
  Columns columns{RunTable(stack), ceilDiv(factor.length, kColumnThreads), vectors, {}};
  Index bytes = vectors * highestRank(stack) * kColumnThreads * static_cast<Index>(sizeof(float));
  if (kSumBytes + bytes > kSharedBytes) {
    bytes = 0;
    const Index rows = vectors * factor.rows;
    columns.overflow = {device.scratch<float>(Scratch::kWork, rows * factor.stride), rows,
                        factor.length, factor.stride};
  }
  launch(device, {stack.runs() * columns.tiles, kColumnThreads, bytes}, kernel, columns,
         arguments...);
}

__device__ float addWeighted(float sum, const float* weights, const Strided& x, int k) {
  RANKSWEEP_IN_PAIRS for (int b = 0; b < k; ++b) sum = fmaf(weights[b], x[b], sum);
  return sum;
}

enum SweepSum : int { kDescent, kChange, kValue, kSweepSums };

__device__ void sweepColumn(const Columns& at, const CoordinateSweep& sweep,
                            float (&sums)[kSweepSums]) {
  const Slot slot = at.runs.slots[at.run()];
  const int k = static_cast<int>(slot.k);
  const float* const grams = sweep.grams + slot.gramOffset;
  const Strided factor = at.of(sweep.factor);
  const Strided previous = at.of(sweep.previous);
  const Strided product = at.of(sweep.product);
  const Strided x = at.vector(0);
  const Strided moved = at.vector(1);
  const auto slope = [&](int a) {
    return addWeighted(fmaf(sweep.l2, x[a], sweep.l1 - product[a]), grams + a * k, x, k);
  };

  for (int a = 0; a < k; ++a) x[a] = factor[a];
  for (int pass = 0; pass < sweep.passes; ++pass) {
    for (int a = 0; a < k; ++a) {
      const float curvature = grams[a * k + a] + sweep.l2;
      // The other factor has lost this signature; leaving it alone lets the next step revive it.
      if (curvature < kTiny) continue;
      const float gradient = slope(a);
      const float next = atLeast(x[a] - __fdividef(gradient, curvature), 0);
      const float step = next - x[a];
      x[a] = next;
      sums[kDescent] -= step * fmaf(curvature / 2, step, gradient);
    }
  }

  const float beta = at.runs.states[at.run()].beta;
  for (int a = 0; a < k; ++a) {
    const float result = x[a];
    const float start = factor[a];
    const float ahead = atLeast(fmaf(beta, result - previous[a], result), 0);
    previous[a] = result;
    factor[a] = ahead;
    moved[a] = ahead - start;
    x[a] = (ahead + start) / 2;
  }
  // A quadratic changes by the move times its gradient at the midpoint, now in x.
  for (int a = 0; a < k; ++a) {
    const float gradient = slope(a);
    sums[kChange] += moved[a] * gradient;
    sums[kValue] += x[a] * (gradient + (sweep.l1 - product[a])) / 2;
  }
}

RANKSWEEP_KERNEL(kColumnThreads) sweepColumns(Columns at, CoordinateSweep sweep, double* partials) {
  if (!at.runs.running(at.run())) return;
  float sums[kSweepSums] = {};
  if (at.column() < sweep.factor.length) sweepColumn(at, sweep, sums);
  groupSum(sums, kColumnThreads);
  if (threadInBlock() != 0) return;
  RANKSWEEP_UNROLLED for (int which = 0; which < kSweepSums; ++which) {
    partials[(at.run() * kSweepSums + which) * at.tiles + at.tile()] = sums[which];
  }
}

struct StoreSweepSum {
  Side side;

  __device__ void operator()(RunState& state, int which, double sum) const {
    SweepSums& sums = state.sums[side];
    (which == kDescent ? sums.descent : which == kChange ? sums.change : sums.value) = sum;
  }
};

RANKSWEEP_KERNEL(kColumnThreads) multiplyColumns(Columns at, MultiplicativeStep step) {
  if (!at.runs.running(at.run()) || at.column() >= step.factor.length) return;
  const Slot slot = at.runs.slots[at.run()];
  const int k = static_cast<int>(slot.k);
  const Strided factor = at.of(step.factor);
  const Strided numerator = at.of(step.numerator);
  const Strided x = at.vector(0);
  for (int a = 0; a < k; ++a) x[a] = factor[a];
  for (int a = 0; a < k; ++a) {
    const float denominator = step.grams != nullptr
                                  ? addWeighted(kTiny, step.grams + slot.gramOffset + a * k, x, k)
                                  : kTiny + step.sums[slot.firstRow + a];
    factor[a] = atLeast(__fdividef(x[a] * numerator[a], denominator), step.floor);
  }
}

}  // namespace

void coordinateSweep(Device& device, const Stack& stack, const CoordinateSweep& sweep) {
  const Index tiles = ceilDiv(sweep.factor.length, kColumnThreads);
  auto* const partials =
      device.scratch<double>(Scratch::kPartials, stack.runs() * kSweepSums * tiles);
  launchOnColumns(device, stack, sweep.factor, 2, sweepColumns, sweep, partials);
  launch(device, {stack.runs()}, sumPartials<StoreSweepSum>, RunTable(stack), partials,
         int{kSweepSums}, tiles, StoreSweepSum{sweep.side});
}

void multiplicativeStep(Device& device, const Stack& stack, const MultiplicativeStep& step) {
  launchOnColumns(device, stack, step.factor, 1, multiplyColumns, step);
}

}  // namespace ranksweep::cuda
