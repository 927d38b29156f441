// What the plain loops share.
#pragma once

#include <cmath>
#include <vector>

#include "core/backend.h"

namespace ranksweep::test {

using Column = std::vector<double>;

struct PlainMatrix : Operand {
  PlainMatrix(Index rows, Index columns) : Operand(rows, columns), values(rows * columns) {}

  // The entry at place `own` along `side`, and `other` along the opposite side.
  double at(Side side, Index own, Index other) const {
    return side == kW ? values[own * length(kH) + other] : values[other * length(kH) + own];
  }

  std::vector<float> values;
};

inline const PlainMatrix& plain(const Operand& v) { return static_cast<const PlainMatrix&>(v); }

inline float& entry(const Block& block, const Slot& slot, Index signature, Index place) {
  return rowOf(block, slot.firstRow + signature)[place];
}

inline Column columnOf(const Block& block, const Slot& slot, Index place) {
  Column column(slot.k);
  for (Index a = 0; a < slot.k; ++a) column[a] = entry(block, slot, a, place);
  return column;
}

inline double fitted(const Column& x, const Block& other, const Slot& slot, Index place) {
  double sum = kTiny;
  for (Index a = 0; a < slot.k; ++a) sum += x[a] * entry(other, slot, a, place);
  return sum;
}

inline double lossTerm(Loss loss, double v, double f) {
  if (loss == Loss::kHalfSquaredError) return (v - f) * (v - f) / 2;
  return v > 0 ? v * std::log(v / f) - v + f : f;
}

template <typename Body>
void forEachRunning(const Stack& stack, const Body& body) {
  for (Index run = 0; run < stack.runs(); ++run) {
    if (stack.states[run].status == RunStatus::kRunning) body(stack.slots[run], stack.states[run]);
  }
}

// In reference_sweeps.cc. Each takes one column of one run. `missing` may be null.
void sweepColumn(const CoordinateSweep& sweep, const PlainMatrix* missing, const Block& other,
                 const Slot& slot, RunState& state, Index place);
// Returns the column's loss before the extrapolation.
double klSweepColumn(const PlainMatrix& v, const KlSweep& sweep, const Slot& slot, float beta,
                     Index place);

}  // namespace ranksweep::test
