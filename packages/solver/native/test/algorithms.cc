#include "algorithms/fitter.h"
#include "test/conformance.h"

namespace ranksweep::test {
namespace {

constexpr double kTolerance = 1e-4;

struct Scenario {
  const char* name;
  const char* algorithm;
  Stop stop;
  Penalties penalties = {};
};

// Those with a loose rule end at different iterations, so runs leave their stack. The sketch is in
// use under `gradient` where the shape is large enough.
const Scenario kScenarios[] = {
    {"hals", "hals", {StopRule::kIterations, 0, 1, 1, 6}},
    {"hals with penalties", "hals", {StopRule::kIterations, 0, 1, 1, 4}, {{0.1, 0.2}, {0.3, 0.4}}},
    {"hals by gradient", "hals", {StopRule::kGradient, 0.02, kGradientWindow, 1, 12}},
    {"poisson", "poisson", {StopRule::kIterations, 0, 1, 1, 5}},
    {"mu", "mu", {StopRule::kIterations, 0, 1, 1, 6}},
    {"mu by connectivity", "mu", {StopRule::kConnectivity, 0, 1, 2, 9}},
    {"brunet", "brunet", {StopRule::kIterations, 0, 1, 1, 11}},
    {"brunet by its loss", "brunet", {StopRule::kStationary, 0.004, 2, 1, 9}},
};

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
  settings.penalties = scenario.penalties;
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

}  // namespace

void checkAlgorithms(Checks& checks, const std::vector<Candidate>& candidates, const Shape& shape,
                     Backend& yardstick) {
  const SampleMatrix matrix(shape);
  ThreadPool pool(2);
  Fitter reference(yardstick, pool, matrix.host(false));
  std::vector<std::vector<Index>> singly;
  singly.reserve(shape.ranks.size());
  for (const Index k : shape.ranks) singly.push_back({k});

  for (const Scenario& scenario : kScenarios) {
    const Fit expected = fitInBatches(reference, scenario, shape, {shape.ranks});
    for (const Candidate& candidate : candidates) {
      for (const bool sparse : {false, true}) {
        const std::string place =
            candidate.label + ", " + matrix.describe(sparse) + ", " + scenario.name;
        Fitter fitter(candidate.backend, candidate.pool, matrix.host(sparse));
        const Fit stacked = fitInBatches(fitter, scenario, shape, {shape.ranks});
        expectSameFit(checks, stacked, expected, kTolerance, place);
        if (!candidate.reproducible) continue;
        expectSameFit(checks, fitInBatches(fitter, scenario, shape, singly), stacked, 0,
                      place + ", a run at a time");
      }
    }
  }
}

}  // namespace ranksweep::test
