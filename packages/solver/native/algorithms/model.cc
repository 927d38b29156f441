#include "algorithms/model.h"

#include <cmath>
#include <numeric>
#include <string>

#include "core/errors.h"

namespace ranksweep {
namespace {

bool isSet(const Penalty& penalty) { return penalty.l1 > 0 || penalty.l2 > 0 || penalty.cross > 0; }

// Powers of two, chosen so that the entries of both factors are near 1.
double unitOfW(const Problem& problem, const Algorithm& algorithm) {
  const auto magnitude = [&](Side side) { return std::ilogb(problem.length(side)); };
  if (algorithm.has(kUnitSums)) return std::ldexp(1.0, -magnitude(kW));
  if (algorithm.has(kUnitNormW)) return std::ldexp(1.0, -magnitude(kW) / 2);
  if (algorithm.has(kUnitNormH)) return std::ldexp(problem.unit(), magnitude(kH) / 2);
  return std::sqrt(problem.unit());
}

}  // namespace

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

Model::Model(const Problem& problem, const Algorithm& algorithm, const FitSettings& settings)
    : problem_(problem), settings_(settings), algorithm_(algorithm) {
  check();
  units_[kW] = unitOfW(problem, algorithm_);
  units_[kH] = problem.unit() / units_[kW];
  for (const Side side : {kW, kH}) {
    const double share = units_[side] / problem.unit();
    const Penalty& given = settings.penalties[side];
    penalties_[side] = {given.l1 * share / problem.unit(), given.l2 * share * share,
                        given.cross * share * share};
  }
  for (const Side side : {kW, kH}) {
    const Index length = problem.fullLength(side);
    const bool keepsUnit = has(kSmoothed) || isPenalised(kW) || isPenalised(kH);
    for (Index term = 0; term < settings.fixed[side].count; ++term) {
      const double mean = absoluteSum(settings.fixed[side].rows + term * length, length) /
                          static_cast<double>(length);
      fixedUnits_[side].push_back(keepsUnit || mean == 0 ? units_[side]
                                                         : std::ldexp(1.0, std::ilogb(mean)));
    }
  }
}

void Model::check() const {
  const auto refuseIf = [&](bool fault, const char* what) {
    if (fault) throw InvalidArgument(settings_.algorithm + " " + what);
  };
  refuseIf(problem_.hasNegatives() && !has(kTakesNegatives), "cannot fit negative values");
  refuseIf(problem_.missing() != nullptr && !has(kTakesMissing), "cannot fit missing values");
  refuseIf(problem_.weighting() != nullptr && !has(kTakesWeights), "takes no weights");
  refuseIf((isSet(settings_.penalties[kW]) || isSet(settings_.penalties[kH])) && !has(kPenalised),
           "takes no penalties");
  refuseIf(
      settings_.stop.rule == StopRule::kGradient && algorithm_.source != LossSource::kSweepSums,
      "does not take the gradient stop rule");
  refuseIf(settings_.fixed[kW].count > 0 && has(kSampleProducts), "takes no fixed column of W");
  refuseIf((settings_.fixed[kW].count > 0 && !problem_.isWhole(kW)) ||
               (settings_.fixed[kH].count + offsets() > 0 && !problem_.isWhole(kH)),
           "needs the all-zero lines kept along a fixed term or an offset");
}

Span Model::free(Side side) const {
  if (side == kW) return {settings_.fixed[kW].count, -offsets()};
  return {0, -settings_.fixed[kH].count - offsets()};
}

const float* Model::fixedRow(Side side, Index k, Index a) const {
  const Index term = side == kW ? a : a - endOf(free(kH), k);
  const FixedTerms& fixed = settings_.fixed[side];
  return term >= 0 && term < fixed.count ? fixed.rows + term * problem_.fullLength(side) : nullptr;
}

bool Model::isPenalised(Side side) const { return isSet(settings_.penalties[side]); }

bool Model::isScaleFree() const {
  return !has(kUnitSums | kSmoothed) && !isPenalised(kW) && !isPenalised(kH);
}

double Model::unit(Side side, Index k, Index a) const {
  const auto leading = [&](Side fixed, double unit) {
    return side == fixed ? unit : problem_.unit() / unit;
  };
  if (a >= k - offsets()) return leading(kH, 1);
  if (a < firstOf(free(), k)) return leading(kW, fixedUnits_[kW][a]);
  if (a >= endOf(free(), k)) return leading(kH, fixedUnits_[kH][a - endOf(free(), k)]);
  return units_[side];
}

double Model::lossUnit() const {
  if (algorithm_.loss == Loss::kKullbackLeibler) return problem_.unit();
  const double weight = problem_.weighting() != nullptr ? problem_.weighting()->unit : 1;
  return problem_.unit() * problem_.unit() * weight * (has(kUnitNormW | kUnitNormH) ? 2 : 1);
}

}  // namespace ranksweep
