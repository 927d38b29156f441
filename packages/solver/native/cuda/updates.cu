// The steps that work on a factor without V. A thread takes one column of one run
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

  __device__ bool worksOn(const Block& block) const {
    return runs.running(run()) && column() < block.length;
  }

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

  const int first = static_cast<int>(firstOf(sweep.free, k));
  const int end = static_cast<int>(endOf(sweep.free, k));
  for (int a = 0; a < k; ++a) {
    x[a] = factor[a];
    moved[a] = 0;
  }
  for (int pass = 0; pass < sweep.passes; ++pass) {
    for (int a = first; a < end; ++a) {
      const float curvature = grams[a * k + a] + sweep.l2;
      // The other factor has lost this signature; leaving it alone lets the next step revive it.
      if (curvature < kTiny) continue;
      const float gradient = slope(a);
      const float next = atLeast(x[a] - __fdividef(gradient, curvature), sweep.floor);
      const float step = next - x[a];
      x[a] = next;
      sums[kDescent] -= step * fmaf(curvature / 2, step, gradient);
    }
  }

  const float beta = at.runs.states[at.run()].beta;
  for (int a = first; a < end; ++a) {
    const float result = x[a];
    const float start = factor[a];
    const float ahead = atLeast(fmaf(beta, result - previous[a], result), sweep.floor);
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

RANKSWEEP_KERNEL(kColumnThreads) multiplyColumns(Columns at, MultiplicativeStep step) {
  if (!at.worksOn(step.factor)) return;
  const Slot slot = at.runs.slots[at.run()];
  const int k = static_cast<int>(slot.k);
  const Strided factor = at.of(step.factor);
  const Strided numerator = at.of(step.numerator);
  const Strided x = at.vector(0);
  for (int a = 0; a < k; ++a) x[a] = factor[a];
  const float start = kTiny + step.shift;
  for (Index a = firstOf(step.free, k); a < endOf(step.free, k); ++a) {
    const float denominator = step.grams != nullptr
                                  ? addWeighted(start, step.grams + slot.gramOffset + a * k, x, k)
                                  : start + step.sums[slot.firstRow + a];
    factor[a] = atLeast(__fdividef(x[a] * numerator[a], denominator), step.floor);
  }
}

RANKSWEEP_KERNEL(kColumnThreads) applyRatios(Columns at, RatioStep step) {
  if (!at.worksOn(step.factor)) return;
  const Index k = at.runs.slots[at.run()].k;
  const Strided factor = at.of(step.factor);
  const Strided numerator = at.of(step.numerator);
  const Strided denominator = at.of(step.denominator);
  for (Index a = firstOf(step.free, k); a < endOf(step.free, k); ++a) {
    if (denominator[a] < kTiny) continue;
    const float ratio = __fdividef(numerator[a], denominator[a]);
    factor[a] *= step.root ? sqrtf(ratio) : ratio;
  }
}

RANKSWEEP_KERNEL(kColumnThreads) mixColumns(Columns at, Mix mix) {
  if (!at.worksOn(mix.target)) return;
  const Slot slot = at.runs.slots[at.run()];
  const int k = static_cast<int>(slot.k);
  const Strided source = at.of(mix.source);
  const Strided target = at.of(mix.target);
  const Strided x = at.vector(0);
  for (int a = 0; a < k; ++a) x[a] = source[a];
  for (int a = 0; a < k; ++a) {
    const float addend =
        mix.addend.data != nullptr ? atLeast(at.of(mix.addend)[a] * mix.weight, mix.floor) : 0;
    target[a] = addWeighted(addend, mix.grams + slot.gramOffset + a * k, x, k);
  }
}

RANKSWEEP_KERNEL(kColumnThreads) scaleColumns(Columns at, RowScaling scaling) {
  if (!at.worksOn(scaling.factor)) return;
  const Slot slot = at.runs.slots[at.run()];
  const Strided factor = at.of(scaling.factor);
  for (Index a = firstOf(scaling.free, slot.k); a < endOf(scaling.free, slot.k); ++a) {
    const float sum = scaling.sums[slot.firstRow + a];
    if (sum > 0) factor[a] *= scaling.total / sum;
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

void ratioStep(Device& device, const Stack& stack, const RatioStep& step) {
  launchOnColumns(device, stack, step.factor, 0, applyRatios, step);
}

void mix(Device& device, const Stack& stack, const Mix& mix) {
  launchOnColumns(device, stack, mix.target, 1, mixColumns, mix);
}

void scaleRows(Device& device, const Stack& stack, const RowScaling& scaling) {
  launchOnColumns(device, stack, scaling.factor, 0, scaleColumns, scaling);
}

}  // namespace ranksweep::cuda
