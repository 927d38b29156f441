#include "algorithms/factors.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <vector>

#include "algorithms/random.h"

namespace ranksweep {
namespace {

double absoluteSum(const float* values, Index length) {
  constexpr Index kLanes = 8;  // separate sums, which the compiler may vectorise
  double sums[kLanes] = {};
  const Index whole = length - length % kLanes;
  for (Index i = 0; i < whole; i += kLanes) {
    for (Index j = 0; j < kLanes; ++j) sums[j] += std::fabs(values[i + j]);
  }
  for (Index i = whole; i < length; ++i) sums[0] += std::fabs(values[i]);
  return std::accumulate(sums, sums + kLanes, 0.0);
}

struct SplitGram {
  std::vector<double> kept;
  std::vector<double> dropped;
};

SplitGram splitGram(const Problem& problem, Side side, const float* rows, Index k) {
  SplitGram gram{std::vector<double>(k * k), std::vector<double>(k * k)};
  const Index length = problem.fullLength(side);
  auto nextKept = problem.kept(side).begin();
  for (Index i = 0; i < length; ++i) {
    const bool kept = nextKept != problem.kept(side).end() && *nextKept == i;
    if (kept) ++nextKept;
    std::vector<double>& sums = kept ? gram.kept : gram.dropped;
    for (Index a = 0; a < k; ++a) {
      for (Index b = 0; b < k; ++b) {
        sums[a * k + b] += static_cast<double>(rows[a * length + i]) * rows[b * length + i];
      }
    }
  }
  return gram;
}

void storeRow(const Problem& problem, Side side, const float* row, double scale, float* target) {
  const Index length = problem.length(side);
  if (length == problem.fullLength(side)) {
    for (Index i = 0; i < length; ++i) target[i] = static_cast<float>(row[i] * scale);
    return;
  }
  std::fill_n(target, problem.fullLength(side), 0.0F);
  for (const Index place : problem.kept(side)) target[place] = static_cast<float>(*row++ * scale);
}

}  // namespace

void startAtRandom(const Problem& problem, std::uint64_t seed, Run& run) {
  const auto scale = static_cast<float>(2 * std::sqrt(problem.mean() / static_cast<double>(run.k)));
  for (const Side side : {kW, kH}) {
    const RandomStream random({seed, static_cast<std::uint64_t>(run.k),
                               static_cast<std::uint64_t>(run.number),
                               static_cast<std::uint64_t>(side)});
    const Index count = run.k * problem.length(side);
    for (Index i = 0; i < count; ++i) run.factors[side][i] = scale * random.at(i);
  }
}

void startFrom(const Problem& problem, const float* const (&given)[2], bool balance, Run& run) {
  for (Index a = 0; a < run.k; ++a) {
    const float* const rows[2] = {given[kW] + a * problem.fullLength(kW),
                                  given[kH] + a * problem.fullLength(kH)};
    double sizes[2] = {};
    for (const Side side : {kW, kH}) {
      sizes[side] = absoluteSum(rows[side], problem.fullLength(side)) /
                    static_cast<double>(problem.length(side));
    }
    const double ratio = sizes[kH] / sizes[kW];
    const int shift = balance && std::isnormal(ratio) ? std::ilogb(ratio) / 2 : 0;
    for (const Side side : {kW, kH}) {
      const double scale = std::ldexp(1 / std::sqrt(problem.unit()), side == kW ? shift : -shift);
      float* target = run.factors[side] + a * problem.length(side);
      for (const Index place : problem.kept(side)) {
        *target++ = static_cast<float>(rows[side][place] * scale);
      }
    }
  }
}

double squaresOutside(const Problem& problem, const float* const (&given)[2], Index k) {
  if (problem.length(kW) == problem.fullLength(kW) &&
      problem.length(kH) == problem.fullLength(kH)) {
    return 0;
  }
  const SplitGram w = splitGram(problem, kW, given[kW], k);
  const SplitGram h = splitGram(problem, kH, given[kH], k);
  double squares = 0;
  for (Index i = 0; i < k * k; ++i) {
    squares += w.dropped[i] * (h.kept[i] + h.dropped[i]) + w.kept[i] * h.dropped[i];
  }
  return std::max(squares, 0.0) / (problem.unit() * problem.unit());
}

double penaltyOf(const Problem& problem, const Penalties& penalties, const Run& run) {
  double penalty = 0;
  for (const Side side : {kW, kH}) {
    for (Index i = 0; i < run.k * problem.length(side); ++i) {
      const double value = run.factors[side][i];
      penalty += value * (penalties.l1[side] + penalties.l2[side] * value / 2);
    }
  }
  return penalty;
}

bool toStoredForm(const Problem& problem, Run& run) {
  std::vector<double> scales[2];
  std::vector<double> totals;
  bool finite = run.state.status != RunStatus::kNonFinite && std::isfinite(run.objective) &&
                std::isfinite(run.frobError);
  for (Index a = 0; a < run.k; ++a) {
    const float* h = run.factors[kH] + a * problem.length(kH);
    const double mass = absoluteSum(run.factors[kW] + a * problem.length(kW), problem.length(kW));
    scales[kW].push_back(mass > 0 ? 1 / mass : 0);
    scales[kH].push_back(mass * problem.unit());
    totals.push_back(scales[kH][a] * absoluteSum(h, problem.length(kH)));
    const double largest = scales[kH][a] * *std::max_element(h, h + problem.length(kH));
    finite = finite && std::isfinite(totals[a]) && largest <= std::numeric_limits<float>::max();
  }
  if (!finite) {
    for (const Side side : {kW, kH}) {
      std::fill_n(run.factors[side], run.k * problem.fullLength(side), 0.0F);
    }
    return false;
  }

  std::vector<Index> order(run.k);
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(),
                   [&](Index a, Index b) { return totals[a] > totals[b]; });
  for (const Side side : {kW, kH}) {
    const Index length = problem.length(side);
    const std::vector<float> rows(run.factors[side], run.factors[side] + run.k * length);
    for (Index place = 0; place < run.k; ++place) {
      storeRow(problem, side, rows.data() + order[place] * length, scales[side][order[place]],
               run.factors[side] + place * problem.fullLength(side));
    }
  }
  return true;
}

}  // namespace ranksweep
