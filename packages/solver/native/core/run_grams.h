// Work on one run's k × k matrices. It is small, so every back end runs this same code.
#pragma once

#include "core/layout.h"

namespace ranksweep {

// target = weight·source, or its positive part, plus constants. A null `source` stands for zeros.
struct GramMap {
  float* target = nullptr;
  const float* source = nullptr;
  float weight = 1;
  bool positivePart = false;
  float diagonal = 0;
  float offDiagonal = 0;
  float shared = 0;  // every entry gains this over k
};

RANKSWEEP_SHARED void mapGramEntry(const GramMap& map, const Slot& slot, Index pair) {
  const Index place = slot.gramOffset + pair;
  float value = map.source != nullptr ? map.weight * map.source[place] : 0;
  if (map.positivePart && value < 0) value = 0;
  value += pair / slot.k == pair % slot.k ? map.diagonal : map.offDiagonal;
  map.target[place] = value + map.shared / static_cast<float>(slot.k);
}

// l1·Σx + ½·l2·Σx² + ½·cross·Σ x_a·x_b over a ≠ b, for each column x of a factor.
struct Penalty {
  double l1 = 0;
  double l2 = 0;
  double cross = 0;
};

struct PenaltyTerm {
  Penalty penalty;
  const float* grams = nullptr;
  const float* sums = nullptr;
  Span signatures = {};
};

RANKSWEEP_SHARED double penaltyOf(const PenaltyTerm& term, const Slot& slot) {
  const Index first = firstOf(term.signatures, slot.k);
  const Index end = endOf(term.signatures, slot.k);
  double total = 0;
  for (Index a = first; a < end; ++a) {
    total += term.penalty.l1 * term.sums[slot.firstRow + a];
    for (Index b = first; b < end; ++b) {
      const double weight = a == b ? term.penalty.l2 : term.penalty.cross;
      total += weight * term.grams[slot.gramOffset + a * slot.k + b] / 2;
    }
  }
  return total;
}

}  // namespace ranksweep
