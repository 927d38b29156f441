#include <algorithm>

#include "test/reference_parts.h"

namespace ranksweep::test {
namespace {

// One column's part of the loss that a coordinate sweep lowers.
struct Quadratic {
  const CoordinateSweep& sweep;
  Index k;
  Column product;
  Column gram;

  double slope(const Column& x, Index a) const {
    double sum = sweep.l1 - product[a];
    for (Index b = 0; b < k; ++b) sum += gram[a * k + b] * x[b];
    return sum;
  }

  double value(const Column& x) const {
    double sum = 0;
    for (Index a = 0; a < k; ++a) sum += x[a] * (slope(x, a) + sweep.l1 - product[a]) / 2;
    return sum;
  }
};

double klStep(double x, double pull, double curvature, double mass) {
  const double excess = pull - mass;
  double next = x;
  if (excess > 0) next = x + excess * pull / (curvature * mass);
  if (excess < 0) next = x * curvature * x / (curvature * x - excess);
  return std::max({next, x * kKlStepShrink, double{kKlFloor}});
}

}  // namespace

void sweepColumn(const CoordinateSweep& sweep, const PlainMatrix* missing, const Block& other,
                 const Slot& slot, RunState& state, Index place) {
  const Index k = slot.k;
  const float* grams = sweep.grams + slot.gramOffset;
  Quadratic loss{sweep, k, columnOf(sweep.product, slot, place), Column(grams, grams + k * k)};
  for (Index a = 0; a < k; ++a) loss.gram[a * k + a] += sweep.l2;
  for (Index i = 0; missing != nullptr && i < other.length; ++i) {
    if (missing->at(sweep.side, place, i) == 0) continue;
    const Column y = columnOf(other, slot, i);
    for (Index pair = 0; pair < k * k; ++pair) loss.gram[pair] -= y[pair / k] * y[pair % k];
  }

  const Column start = columnOf(sweep.factor, slot, place);
  Column x = start;
  for (int pass = 0; pass < sweep.passes; ++pass) {
    for (Index a = firstOf(sweep.free, k); a < endOf(sweep.free, k); ++a) {
      const double curvature = loss.gram[a * k + a];
      if (curvature < kTiny + (grams[a * k + a] + sweep.l2) * kLeastObservedShare) continue;
      x[a] = std::max<double>(sweep.floor, x[a] - loss.slope(x, a) / curvature);
    }
  }
  Column ahead = x;
  Column middle = x;
  for (Index a = firstOf(sweep.free, k); a < endOf(sweep.free, k); ++a) {
    float& previous = entry(sweep.previous, slot, a, place);
    ahead[a] = std::max<double>(sweep.floor, x[a] + state.beta * (x[a] - previous));
    middle[a] = (ahead[a] + start[a]) / 2;
    previous = static_cast<float>(x[a]);
    entry(sweep.factor, slot, a, place) = static_cast<float>(ahead[a]);
  }
  SweepSums& sums = state.sums[sweep.side];
  sums.descent += loss.value(start) - loss.value(x);
  sums.change += loss.value(ahead) - loss.value(start);
  sums.value += loss.value(missing != nullptr ? ahead : middle);
}

double klSweepColumn(const PlainMatrix& v, const KlSweep& sweep, const Slot& slot, float beta,
                     Index place) {
  Column x = columnOf(sweep.factor, slot, place);
  for (double& value : x) value = std::max(value, double{kKlFloor});
  for (Index a = firstOf(sweep.free, slot.k); a < endOf(sweep.free, slot.k); ++a) {
    double pull = 0;
    double curvature = 0;
    for (Index i = 0; i < sweep.other.length; ++i) {
      const double share = entry(sweep.other, slot, a, i) / fitted(x, sweep.other, slot, i);
      pull += v.at(sweep.side, place, i) * share;
      curvature += v.at(sweep.side, place, i) * share * share;
    }
    double mass = sweep.otherSums[slot.firstRow + a];
    if (sweep.missingSums.data != nullptr) {
      mass = std::max(mass - entry(sweep.missingSums, slot, a, place), mass * kLeastObservedShare);
    }
    x[a] = klStep(x[a], pull, curvature, mass);
  }
  for (Index a = firstOf(sweep.free, slot.k); a < endOf(sweep.free, slot.k); ++a) {
    float& previous = entry(sweep.previous, slot, a, place);
    entry(sweep.factor, slot, a, place) = static_cast<float>(std::max(
        {x[a] + beta * (x[a] - previous), x[a] * kKlExtrapolationShrink, double{kKlFloor}}));
    previous = static_cast<float>(x[a]);
  }
  double loss = 0;
  for (Index i = 0; i < sweep.other.length; ++i) {
    loss += lossTerm(Loss::kKullbackLeibler, v.at(sweep.side, place, i),
                     fitted(x, sweep.other, slot, i));
  }
  return loss;
}

}  // namespace ranksweep::test
