#include "algorithms/stored_form.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <vector>

namespace ranksweep {
namespace {

void storeRow(const Problem& problem, Side side, const float* row, double scale, float* target) {
  const Index length = problem.length(side);
  if (length == problem.fullLength(side)) {
    for (Index i = 0; i < length; ++i) target[i] = static_cast<float>(row[i] * scale);
    return;
  }
  std::fill_n(target, problem.fullLength(side), 0.0F);
  for (const Index place : problem.kept(side)) target[place] = static_cast<float>(*row++ * scale);
}

bool fitsFloat(const float* row, Index length, double scale) {
  const double sum = scale * absoluteSum(row, length);
  constexpr double kLargest = std::numeric_limits<float>::max();
  return sum <= kLargest || (std::isfinite(sum) && std::all_of(row, row + length, [=](float value) {
                               return scale * std::fabs(value) <= kLargest;
                             }));
}

}  // namespace

bool toStoredForm(const Model& model, Run& run) {
  const Problem& problem = model.problem();
  std::vector<double> scales[2];
  std::vector<double> totals;
  bool finite = run.state.status != RunStatus::kNonFinite && std::isfinite(run.objective) &&
                std::isfinite(run.frobError);
  for (Index a = 0; a < run.k; ++a) {
    const float* w = run.factors[kW] + a * problem.length(kW);
    const float* h = run.factors[kH] + a * problem.length(kH);
    // Smoothing mixes the signatures, so their scales are part of the model.
    if (holds(model.free(), run.k, a) && !model.has(kSmoothed)) {
      const double mass = absoluteSum(w, problem.length(kW));
      scales[kW].push_back(mass > 0 ? 1 / mass : 0);
      scales[kH].push_back(mass * problem.unit());
    } else {
      for (const Side side : {kW, kH}) scales[side].push_back(model.unit(side, run.k, a));
      finite = finite && fitsFloat(w, problem.length(kW), scales[kW][a]);
    }
    totals.push_back(scales[kH][a] * absoluteSum(h, problem.length(kH)));
    finite = finite && fitsFloat(h, problem.length(kH), scales[kH][a]);
  }
  if (!finite) {
    for (const Side side : {kW, kH}) {
      std::fill_n(run.factors[side], run.k * problem.fullLength(side), 0.0F);
    }
    return false;
  }

  std::vector<Index> order(run.k);
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin() + firstOf(model.free(), run.k),
                   order.begin() + endOf(model.free(), run.k),
                   [&](Index a, Index b) { return totals[a] > totals[b]; });
  for (const Side side : {kW, kH}) {
    const Index length = problem.length(side);
    const std::vector<float> rows(run.factors[side], run.factors[side] + run.k * length);
    for (Index place = 0; place < run.k; ++place) {
      float* const target = run.factors[side] + place * problem.fullLength(side);
      if (const float* given = model.fixedRow(side, run.k, place)) {
        std::copy_n(given, problem.fullLength(side), target);
      } else {
        storeRow(problem, side, rows.data() + order[place] * length, scales[side][order[place]],
                 target);
      }
    }
  }
  return true;
}

}  // namespace ranksweep
