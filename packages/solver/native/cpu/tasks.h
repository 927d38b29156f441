// Cuts a primitive into tasks. The cuts depend on the matrix alone and partial sums are added in
// order, so the threads never change a bit of the result.
#pragma once

#include <algorithm>
#include <vector>

#include "core/thread_pool.h"
#include "cpu/kernels.h"

namespace ranksweep::cpu {

struct Engine {
  const Kernels& kernels;
  ThreadPool& pool;
};

// At most `most` ranges that cover a length, each a multiple of `unit`.
class Parts {
 public:
  Parts(Index length, Index unit, Index most)
      : length_(length), size_(unit * ceilDiv(ceilDiv(length, unit), most)) {}

  Index count() const { return ceilDiv(length_, size_); }
  Range operator[](Index part) const {
    return {part * size_, std::min(length_, (part + 1) * size_)};
  }

 private:
  Index length_;
  Index size_;
};

constexpr Index kMostParts = 128;

inline Parts columnParts(Index length) { return {length, 2 * kChunk, kMostParts}; }

struct ActiveRun {
  Slot slot;
  RunState* state;

  // A block that is not set stays so.
  Block rowsOf(const Block& block) const {
    return block.data != nullptr ? sliceRows(block, slot.firstRow, slot.k) : block;
  }

  CoordinateSweep partOf(CoordinateSweep sweep) const {
    sweep.factor = rowsOf(sweep.factor);
    sweep.previous = rowsOf(sweep.previous);
    sweep.product = rowsOf(sweep.product);
    sweep.grams += slot.gramOffset;
    return sweep;
  }
};

inline std::vector<ActiveRun> activeRuns(const Stack& stack) {
  std::vector<ActiveRun> runs;
  runs.reserve(stack.hostSlots.size());
  for (Index run = 0; run < stack.runs(); ++run) {
    if (stack.states[run].status == RunStatus::kRunning) {
      runs.push_back({stack.hostSlots[run], stack.states + run});
    }
  }
  return runs;
}

inline SweepSums& operator+=(SweepSums& sums, const SweepSums& more) {
  sums.descent += more.descent;
  sums.change += more.change;
  sums.value += more.value;
  return sums;
}

// Calls body(run, range) on every pair. Runs vary fastest, so they find a part of V in the cache.
template <typename Body>
void forEachRunPart(ThreadPool& pool, const Stack& stack, const Parts& parts, const Body& body) {
  const std::vector<ActiveRun> runs = activeRuns(stack);
  const auto count = static_cast<Index>(runs.size());
  pool.forEach(count * parts.count(),
               [&](Index task) { body(runs[task % count], parts[task / count]); });
}

// As `forEachRunPart`, and then calls finish(state, the sum of the run's results).
template <typename Body, typename Finish>
void sumOverRunParts(ThreadPool& pool, const Stack& stack, const Parts& parts, const Body& body,
                     const Finish& finish) {
  using Sum = decltype(body(ActiveRun{}, Range{}));
  const std::vector<ActiveRun> runs = activeRuns(stack);
  const auto count = static_cast<Index>(runs.size());
  std::vector<Sum> results(count * parts.count());
  pool.forEach(count * parts.count(),
               [&](Index task) { results[task] = body(runs[task % count], parts[task / count]); });
  for (Index run = 0; run < count; ++run) {
    Sum sum{};
    for (Index part = 0; part < parts.count(); ++part) sum += results[part * count + run];
    finish(*runs[run].state, sum);
  }
}

inline void storeLoss(RunState& state, double loss) { state.loss = loss; }

inline auto momentsAdder(const Moments& moments) {
  return [=](RunState& state, double sum) {
    state.loss = (moments.restart ? moments.start : state.loss) + sum;
  };
}

// Sweeps with body(one run's sweep, its beta, range), which returns the loss of the range.
template <typename Body>
void klSweepRuns(ThreadPool& pool, const Stack& stack, const KlSweep& sweep, const Parts& parts,
                 const Body& body) {
  sumOverRunParts(
      pool, stack, parts,
      [&](const ActiveRun& run, Range range) {
        const KlSweep own{sweep.side,
                          run.rowsOf(sweep.factor),
                          run.rowsOf(sweep.previous),
                          run.rowsOf(sweep.other),
                          sweep.otherSums + run.slot.firstRow,
                          sweep.measure,
                          sweep.free,
                          run.rowsOf(sweep.missingSums)};
        return body(own, run.state->beta, range);
      },
      [&](RunState& state, double loss) {
        if (sweep.measure) state.loss = loss;
      });
}

// Kernels work on whole vectors, so one with a floor lifts the padding too.
inline void clearPadding(const Block& block, Range columns) {
  if (columns.end < block.length) return;
  for (Index row = 0; row < block.rows; ++row) {
    std::fill(rowOf(block, row) + block.length, rowOf(block, row) + block.stride, 0.0F);
  }
}

}  // namespace ranksweep::cpu
