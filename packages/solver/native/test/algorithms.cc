#include "algorithms/fitter.h"
#include "test/conformance.h"

namespace ranksweep::test {
namespace {

constexpr double kTolerance = 1e-4;

enum class Variant { kPlain, kMissing, kWeighted, kSigned, kFixed, kNndsvd };

struct Scenario {
  const char* name;
  const char* algorithm;
  Stop stop;
  Penalty penalties[2] = {};
  Variant variant = Variant::kPlain;
};

// Those with a loose rule end at different iterations, so runs leave their stack. The sketch is in
// use under `gradient` where the shape is large enough.
const Scenario kScenarios[] = {
    {"hals", "hals", {StopRule::kIterations, 0, 1, 1, 6}},
    {"hals with penalties", "hals", {StopRule::kIterations, 0, 1, 1, 4}, {{0.1, 0.3}, {0.2, 0.4}}},
    {"hals by gradient", "hals", {StopRule::kGradient, 0.02, kGradientWindow, 1, 12}},
    {"poisson", "poisson", {StopRule::kIterations, 0, 1, 1, 5}},
    {"mu", "mu", {StopRule::kIterations, 0, 1, 1, 6}},
    {"mu by connectivity", "mu", {StopRule::kConnectivity, 0, 1, 2, 9}},
    {"brunet", "brunet", {StopRule::kIterations, 0, 1, 1, 11}},
    {"brunet by its loss", "brunet", {StopRule::kStationary, 0.004, 2, 1, 9}},
};

constexpr Stop kFew{StopRule::kIterations, 0, 1, 1, 3};
// A tolerance of 0 has the objective measured, and ends no run.
constexpr Stop kMeasured{StopRule::kStationary, 0, 2, 1, 3};

const Scenario kModels[] = {
    {"lee", "lee", kFew},
    {"offset", "offset", {StopRule::kConnectivity, 0, 1, 2, 4}},
    {"affine", "affine", kMeasured, {{0.1}, {0.01}}},
    {"pe-nmf", "pe-nmf", kMeasured, {{0, 0, 0.2}, {0.1}}},
    {"nsNMF", "nsNMF", kMeasured},
    {"snmf/r", "snmf/r", kFew, {{0, 2}, {0, 0.01, 0.01}}},
    {"semi", "semi", kFew, {}, Variant::kSigned},
    {"convex", "convex", kFew, {}, Variant::kSigned},
    {"masked hals", "hals", kFew, {}, Variant::kMissing},
    {"masked poisson", "poisson", kFew, {}, Variant::kMissing},
    {"masked ls-nmf", "ls-nmf", kFew, {}, Variant::kMissing},
    {"weighted ls-nmf", "ls-nmf", kMeasured, {}, Variant::kWeighted},
    {"hals with a fixed term", "hals", kFew, {}, Variant::kFixed},
    {"poisson with a fixed term", "poisson", kFew, {}, Variant::kFixed},
    {"mu from NNDSVD", "mu", kFew, {}, Variant::kNndsvd},
};

SampleMatrix matrixOf(const Shape& shape, Variant variant) {
  SampleMatrix matrix(shape);
  if (variant == Variant::kSigned) matrix.change([](Index, float value) { return value - 1; });
  if (variant == Variant::kMissing || variant == Variant::kWeighted) {
    matrix.change([](Index place, float value) { return place % 7 == 3 ? std::nanf("") : value; });
  }
  return matrix;
}

std::vector<float> seededValues(Index count) {
  std::vector<float> values(count);
  for (Index i = 0; i < count; ++i) values[i] = RandomStream({6}).at(i);
  return values;
}

struct Fit {
  Values w;
  Values h;
  Values errors;
  Values objectives;
  Values iterations;

  void add(const SampleRuns& sample) {
    for (std::size_t index = 0; index < sample.runs.size(); ++index) {
      w.insert(w.end(), sample.factors[kW][index].begin(), sample.factors[kW][index].end());
      h.insert(h.end(), sample.factors[kH][index].begin(), sample.factors[kH][index].end());
      errors.push_back(sample.runs[index].frobError);
      objectives.push_back(sample.runs[index].objective);
      iterations.push_back(sample.runs[index].state.iterations);
    }
  }
};

Fit fitInBatches(Fitter& fitter, const Scenario& scenario, const Shape& shape,
                 const std::vector<std::vector<Index>>& batches) {
  FitSettings settings;
  settings.algorithm = scenario.algorithm;
  settings.stop = scenario.stop;
  std::copy_n(scenario.penalties, 2, settings.penalties);
  settings.smoothing = 0.5;
  const std::vector<float> term = seededValues(shape.rows);
  if (scenario.variant == Variant::kFixed) settings.fixed[kW] = {1, term.data()};
  if (scenario.variant == Variant::kNndsvd) settings.start = Start::kNndsvdRandom;
  settings.seed = 7;
  Fit fit;
  for (const std::vector<Index>& ranks : batches) {
    SampleRuns sample({shape.rows, shape.columns, ranks});
    FitMonitor monitor;
    fitter.fit(settings, sample.runs, monitor);
    fit.add(sample);
  }
  return fit;
}

void expectSameFit(Checks& checks, const Fit& actual, const Fit& expected, double tolerance,
                   const std::string& place) {
  checks.expectClose(actual.w, expected.w, tolerance, place + ": W");
  checks.expectClose(actual.h, expected.h, tolerance, place + ": H");
  checks.expectClose(actual.errors, expected.errors, tolerance, place + ": FrobError");
  checks.expectClose(actual.objectives, expected.objectives, tolerance, place + ": objective");
  checks.expectClose(actual.iterations, expected.iterations, 0, place + ": iterations");
}

void checkScenario(Checks& checks, const std::vector<Candidate>& candidates, const Shape& shape,
                   Backend& yardstick, const Scenario& scenario) {
  const SampleMatrix matrix = matrixOf(shape, scenario.variant);
  const std::vector<float> weights = seededValues(shape.rows * shape.columns);
  const auto hostOf = [&](bool sparse) {
    HostMatrix host = matrix.host(sparse);
    if (scenario.variant == Variant::kWeighted) host.weights = weights.data();
    return host;
  };
  ThreadPool pool(2);
  Fitter reference(yardstick, pool, hostOf(false));
  std::vector<std::vector<Index>> singly;
  singly.reserve(shape.ranks.size());
  for (const Index k : shape.ranks) singly.push_back({k});

  const Fit expected = fitInBatches(reference, scenario, shape, {shape.ranks});
  for (const Candidate& candidate : candidates) {
    for (const bool sparse : {false, true}) {
      const std::string place =
          candidate.label + ", " + matrix.describe(sparse) + ", " + scenario.name;
      Fitter fitter(candidate.backend, candidate.pool, hostOf(sparse));
      const Fit stacked = fitInBatches(fitter, scenario, shape, {shape.ranks});
      expectSameFit(checks, stacked, expected, kTolerance, place);
      if (!candidate.reproducible) continue;
      expectSameFit(checks, fitInBatches(fitter, scenario, shape, singly), stacked, 0,
                    place + ", a run at a time");
    }
  }
}

}  // namespace

void checkAlgorithms(Checks& checks, const std::vector<Candidate>& candidates, const Shape& shape,
                     Backend& yardstick) {
  for (const Scenario& scenario : kScenarios) {
    checkScenario(checks, candidates, shape, yardstick, scenario);
  }
}

void checkModels(Checks& checks, const std::vector<Candidate>& candidates, const Shape& shape,
                 Backend& yardstick) {
  for (const Scenario& scenario : kModels) {
    checkScenario(checks, candidates, shape, yardstick, scenario);
  }
}

}  // namespace ranksweep::test
