#include "algorithms/algorithm.h"

#include "core/errors.h"

namespace ranksweep {

const Algorithm& algorithmNamed(const std::string& name) {
  constexpr Loss kSquared = Loss::kHalfSquaredError;
  constexpr Loss kKl = Loss::kKullbackLeibler;
  constexpr LossSource kSums = LossSource::kSweepSums;
  constexpr LossSource kChecks = LossSource::kAtChecks;
  constexpr unsigned kSparse = kPenalised | kUnitSums | kWFirst;
  static constexpr Algorithm kAlgorithms[] = {
      {"hals", kSquared, kSums, kSketches | kPenalised | kTakesMissing, startHals},
      {"snmf/r", kSquared, kSums, kPenalised | kExactSteps | kUnitNormW, startHals},
      {"snmf/l", kSquared, kSums, kPenalised | kExactSteps | kUnitNormH | kWFirst, startHals},
      {"poisson", kKl, LossSource::kEveryIteration, kTakesMissing, startPoisson},
      {"mu", kSquared, kChecks, 0, startMu},
      {"lee", kSquared, kChecks, kUnitSums, startMu},
      {"offset", kSquared, kChecks, kOffset, startMu},
      {"sparse", kSquared, kChecks, kSparse, startMu},
      {"affine", kSquared, kChecks, kSparse | kOffset, startMu},
      {"pe-nmf", kSquared, kChecks, kPenalised, startMu},
      {"ls-nmf", kSquared, kChecks, kTakesMissing | kTakesWeights, startWeightedMu},
      {"brunet", kKl, kChecks, 0, startBrunet},
      {"nsNMF", kKl, kChecks, kSmoothed | kUnitSums, startBrunet},
      {"semi", kSquared, kChecks, kTakesNegatives, startSemi},
      {"convex", kSquared, kChecks, kTakesNegatives | kSampleProducts, startConvex},
  };
  for (const Algorithm& algorithm : kAlgorithms) {
    if (name == algorithm.name) return algorithm;
  }
  throw InvalidArgument("The solver has no algorithm '" + name + "'");
}

}  // namespace ranksweep
