// The arguments of the primitives that change a factor. Rows outside `free` are left as they are.
#pragma once

#include <limits>

#include "core/layout.h"

namespace ranksweep {

// Added to each fitted value and denominator. V is scaled to a mean near 1.
constexpr float kTiny = 1e-24F;
// The KL sweep keeps each entry above this, and shrinks it by at most these factors in a
// coordinate step and in an extrapolation.
constexpr float kKlFloor = 1e-10F;
constexpr float kKlStepShrink = 1.0F / 32;
constexpr float kKlExtrapolationShrink = 0.1F;
// What is left of a sum without its missing entries is rounding below this share of the whole.
constexpr float kLeastObservedShare = 1e-5F;
constexpr float kNoFloor = -std::numeric_limits<float>::infinity();

// Coordinate descent on ½xᵀGx − pᵀx + l1·Σx + ½·l2·‖x‖² for each column x of `factor`.
struct CoordinateSweep {
  Side side = kW;
  Block factor;    // in: the start; out: the result, extrapolated by the run's `beta`
  Block previous;  // the result before extrapolation: in, of the last sweep; out, of this one
  Block product;
  const float* grams = nullptr;
  float l1 = 0;
  float l2 = 0;
  int passes = 1;
  Span free = {};
  float floor = 0;
};

// One safeguarded Newton step on the KL loss for each entry of `factor`, signature by signature.
struct KlSweep {
  Side side = kW;
  Block factor;  // as in CoordinateSweep
  Block previous;
  Block other;
  const float* otherSums = nullptr;
  bool measure = false;  // write the loss before extrapolation to the run's `loss`
  Span free = {};
  Block missingSums = {};  // where set, the part of `otherSums` that falls on missing entries
};

// factor ← max(floor, factor ∘ numerator / (denominator + shift)). The denominator is
// grams · factor where `grams` is given, else the row's entry of `sums`.
struct MultiplicativeStep {
  Block factor;
  Block numerator;
  const float* grams = nullptr;
  const float* sums = nullptr;
  float floor = 0;
  Span free = {};
  float shift = 0;
};

// factor ← factor ∘ numerator / denominator, or the root of that ratio. An entry whose denominator
// is under kTiny stays.
struct RatioStep {
  Block factor;
  Block numerator;
  Block denominator;
  Span free = {};
  bool root = false;
};

// target ← grams · source + max(floor, weight · addend), where the addend is set. The target may be
// either of the two.
struct Mix {
  Block target;
  Block source;
  const float* grams = nullptr;
  Block addend = {};
  float weight = 1;
  float floor = 0;
};

// Each row with a positive entry of `sums` is multiplied by `total` over that entry.
struct RowScaling {
  Block factor;
  const float* sums = nullptr;
  float total = 1;
  Span free = {};
};

}  // namespace ranksweep
