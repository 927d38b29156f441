// Sums over a run's factors, and the stop rules.
#include "cuda/kernels.h"
#include "cuda/launch.cuh"

namespace ranksweep::cuda {
namespace {

constexpr int kGramTile = 4;

// The Gram matrices of a stack, as sums over parts of `span` columns.
struct GramCut {
  Index span;
  Index parts;
  Index tiles;  // along one edge of the largest matrix
  Index size;   // of all matrices together
};

// A warp makes 4 × 4 entries of the lower triangle, over one part.
template <typename Real>
RANKSWEEP_KERNEL(kThreads)
gramParts(RunTable runs, Block factor, GramCut cut, Real* partials) {
  const Index warp = threadInGrid() / kWarp;
  const Index top = warp % cut.tiles * kGramTile;
  const Index left = warp / cut.tiles % cut.tiles * kGramTile;
  const Index part = warp / cut.tiles / cut.tiles % cut.parts;
  const Index run = warp / cut.tiles / cut.tiles / cut.parts;
  if (run >= runs.count || !runs.running(run)) return;
  const Block own = runs.rowsOf(run, factor);
  const Index k = own.rows;
  if (top >= k || left > top) return;

  Real sums[kGramTile * kGramTile] = {};
  const int lane = threadInBlock() % kWarp;
  const Index end = least((part + 1) * cut.span, own.length);
  RANKSWEEP_IN_PAIRS for (Index column = part * cut.span + lane; column < end; column += kWarp) {
    Real a[kGramTile];
    Real b[kGramTile];
    RANKSWEEP_UNROLLED for (int i = 0; i < kGramTile; ++i) {
      a[i] = rowOf(own, least(top + i, k - 1))[column];
      b[i] = rowOf(own, least(left + i, k - 1))[column];
    }
    RANKSWEEP_UNROLLED for (int i = 0; i < kGramTile * kGramTile; ++i) {
      sums[i] += a[i / kGramTile] * b[i % kGramTile];
    }
  }
  Real* const target = partials + part * cut.size + runs.slots[run].gramOffset;
  RANKSWEEP_UNROLLED for (int i = 0; i < kGramTile * kGramTile; ++i) {
    const Real sum = groupSum(sums[i], kWarp);
    const Index a = top + i / kGramTile;
    const Index b = left + i % kGramTile;
    if (lane == 0 && a < k && b <= a) target[a * k + b] = sum;
  }
}

// A block a run.
template <typename Real>
RANKSWEEP_KERNEL(kThreads)
addGramParts(RunTable runs, const Real* partials, GramCut cut, Real* grams) {
  if (!runs.running(blockIdx.x)) return;
  const Slot slot = runs.slots[blockIdx.x];
  for (Index pair = threadInBlock(); pair < slot.k * slot.k; pair += kThreads) {
    const Index a = pair / slot.k;
    const Index b = pair % slot.k;
    const Real* own = partials + slot.gramOffset + (a < b ? b * slot.k + a : pair);
    double sum = 0;
    for (Index part = 0; part < cut.parts; ++part) sum += own[part * cut.size];
    grams[slot.gramOffset + pair] = static_cast<Real>(sum);
  }
}

template <typename Real>
void gramIn(Device& device, const Stack& stack, const Block& factor, Real* grams) {
  constexpr Index kMostParts = 128;
  const Index span = roundUp(ceilDiv(factor.length, kMostParts), 1024);
  const GramCut cut{span, ceilDiv(factor.length, span), ceilDiv(highestRank(stack), kGramTile),
                    stack.gramSize()};
  auto* const partials = device.scratch<Real>(Scratch::kPartials, cut.parts * cut.size);
  const Index warps = stack.runs() * cut.parts * cut.tiles * cut.tiles;
  launch(device, {ceilDiv(warps * kWarp, kThreads)}, gramParts<Real>, RunTable(stack), factor, cut,
         partials);
  launch(device, {stack.runs()}, addGramParts<Real>, RunTable(stack), partials, cut, grams);
}

// A block a run: ‖WH‖² = ⟨WᵀW, HHᵀ⟩.
RANKSWEEP_KERNEL(kThreads) addGramProducts(RunTable runs, const double* ofW, const double* ofH) {
  if (!runs.running(blockIdx.x)) return;
  const Slot slot = runs.slots[blockIdx.x];
  double sum = 0;
  for (Index pair = threadInBlock(); pair < slot.k * slot.k; pair += kThreads) {
    sum += ofW[slot.gramOffset + pair] * ofH[slot.gramOffset + pair];
  }
  sum = groupSum(sum, kThreads);
  if (threadInBlock() != 0) return;
  const double loss = runs.states[blockIdx.x].loss + sum / 2;
  runs.states[blockIdx.x].loss = loss < 0 ? 0 : loss;
}

// A block a signature.
RANKSWEEP_KERNEL(kThreads) sumRows(RunTable runs, Block factor, float* sums) {
  const Index run = blockIdx.x % runs.count;
  const Index signature = blockIdx.x / runs.count;
  if (!runs.running(run) || signature >= runs.slots[run].k) return;
  const Index row = runs.slots[run].firstRow + signature;
  double sum = 0;
  for (Index column = threadInBlock(); column < factor.length; column += kThreads) {
    sum += rowOf(factor, row)[column];
  }
  sum = groupSum(sum, kThreads);
  if (threadInBlock() == 0) sums[row] = static_cast<float>(sum);
}

// A block a run.
RANKSWEEP_KERNEL(kThreads) labelColumns(RunTable runs, Block h, Index spare, Block labels) {
  const Index run = blockIdx.x;
  if (!runs.running(run)) return;
  const Block own = runs.rowsOf(run, h);
  float* const kept = runs.rowsOf(run, labels).data;
  int moved = 0;
  for (Index column = threadInBlock(); column < h.length; column += kThreads) {
    Index best = 0;
    for (Index a = 1; a < own.rows - spare; ++a) {
      if (rowOf(own, a)[column] > rowOf(own, best)[column]) best = a;
    }
    const auto label = static_cast<float>(best + 1);
    if (kept[column] != label) moved = 1;
    kept[column] = label;
  }
  moved = groupSum(moved, kThreads);
  if (threadInBlock() == 0) runs.states[run].labelsMoved = moved > 0 ? 1 : 0;
}

// A block a run.
RANKSWEEP_KERNEL(kThreads) mapGramEntries(RunTable runs, GramMap map) {
  if (!runs.running(blockIdx.x)) return;
  const Slot slot = runs.slots[blockIdx.x];
  for (Index pair = threadInBlock(); pair < slot.k * slot.k; pair += kThreads) {
    mapGramEntry(map, slot, pair);
  }
}

RANKSWEEP_KERNEL(kThreads) penaliseRuns(RunTable runs, PenaltyTerm term) {
  const Index run = threadInGrid();
  if (run < runs.count && runs.running(run)) {
    runs.states[run].loss += penaltyOf(term, runs.slots[run]);
  }
}

RANKSWEEP_KERNEL(kThreads) advanceRuns(RunTable runs, Control control) {
  if (threadInGrid() < runs.count) advanceRun(runs.states[threadInGrid()], control);
}

}  // namespace

void gram(Device& device, const Stack& stack, const Block& factor, float* grams) {
  gramIn(device, stack, factor, grams);
}

void addFittedSquares(Device& device, const Stack& stack, const Block& w, const Block& h) {
  auto* const ofW = device.scratch<double>(Scratch::kOfW, stack.gramSize());
  auto* const ofH = device.scratch<double>(Scratch::kOfH, stack.gramSize());
  gramIn(device, stack, w, ofW);
  gramIn(device, stack, h, ofH);
  launch(device, {stack.runs()}, addGramProducts, RunTable(stack), ofW, ofH);
}

void rowSums(Device& device, const Stack& stack, const Block& factor, float* sums) {
  launch(device, {stack.runs() * highestRank(stack)}, sumRows, RunTable(stack), factor, sums);
}

void labelSamples(Device& device, const Stack& stack, const Block& h, Index spare,
                  const Block& labels) {
  launch(device, {stack.runs()}, labelColumns, RunTable(stack), h, spare, labels);
}

void mapGrams(Device& device, const Stack& stack, const GramMap& map) {
  launch(device, {stack.runs()}, mapGramEntries, RunTable(stack), map);
}

void addPenalty(Device& device, const Stack& stack, const PenaltyTerm& term) {
  launch(device, {ceilDiv(stack.runs(), kThreads)}, penaliseRuns, RunTable(stack), term);
}

void advance(Device& device, const Stack& stack, const Control& control) {
  launch(device, {ceilDiv(stack.runs(), kThreads)}, advanceRuns, RunTable(stack), control);
}

}  // namespace ranksweep::cuda
