#include "algorithms/algorithm.h"

#include "core/errors.h"

namespace ranksweep {

const Algorithm& algorithmNamed(const std::string& name) {
  static constexpr Algorithm kAlgorithms[] = {
      {"hals", Loss::kHalfSquaredError, LossSource::kSweepSums, true, startHals},
      {"poisson", Loss::kKullbackLeibler, LossSource::kEveryIteration, false, startPoisson},
      {"mu", Loss::kHalfSquaredError, LossSource::kAtChecks, false, startMu},
      {"brunet", Loss::kKullbackLeibler, LossSource::kAtChecks, false, startBrunet},
  };
  for (const Algorithm& algorithm : kAlgorithms) {
    if (name == algorithm.name) return algorithm;
  }
  throw InvalidArgument("The solver has no algorithm '" + name + "'");
}

}  // namespace ranksweep
