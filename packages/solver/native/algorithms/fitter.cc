#include "algorithms/fitter.h"

#include <algorithm>
#include <string>

#include "algorithms/stacking.h"
#include "algorithms/starts.h"
#include "algorithms/stored_form.h"
#include "core/errors.h"

namespace ranksweep {
namespace {

// What a run takes with it from the sketch to V.
RunState resumed(const RunState& ended) {
  RunState state;
  state.iterations = ended.iterations;
  state.startDescent = ended.startDescent;
  return state;
}

// Brings the runs as near to their end as the sketch can.
void approach(Stage stage, const Sketch& sketch, const Runs& runs) {
  stage.sketch = &sketch;
  stage.stop.maxIterations -= stage.stop.maxIterations / 4;
  const Side longSide = stage.v.length(kW) < stage.v.length(kH) ? kH : kW;
  forEachStack(stage.model.problem(), sketch.part(longSide), runs,
               [&](const Runs& stack, const StackPlan& plan) { iterate(stage, stack, plan); });
  for (Run* run : runs) run->state = resumed(run->state);
}

// A run leaves the sketch past its plateaus, so `gradient` needs less proof that it has settled.
Stage afterSketch(Stage stage) {
  if (stage.stop.rule == StopRule::kGradient) {
    stage.stop.tolerance *= 5;
    stage.stop.interval = 2;
  }
  return stage;
}

// Iterates on V to the end, and puts the runs in the stored form.
void finish(const Stage& stage, const Runs& runs) {
  const Model& model = stage.model;
  forEachStack(model.problem(), stage.v, runs, [&](const Runs& stack, const StackPlan& plan) {
    iterate(stage, stack, plan);
    measure(model, stage.v, stack);
    model.problem().pool().forEach(static_cast<Index>(stack.size()), [&](Index index) {
      Run& run = *stack[index];
      if (model.settings().trackInterval > 0) {
        run.track.push_back({run.state.iterations, run.objective});
      }
      if (!toStoredForm(model, run)) run.state.status = RunStatus::kNonFinite;
    });
  });
}

Index freeSignatures(const Model& model, const Run& run) {
  return endOf(model.free(), run.k) - firstOf(model.free(), run.k);
}

void checkRanks(const Model& model, const std::vector<Run>& runs) {
  const Index limit = std::min(model.problem().length(kW), model.problem().length(kH));
  for (const Run& run : runs) {
    const std::string rank = "Rank " + std::to_string(run.k - model.offsets());
    if (freeSignatures(model, run) < 0 || run.k == model.offsets()) {
      throw InvalidArgument(rank + " has no room for the fixed terms");
    }
    if (freeSignatures(model, run) > limit) {
      throw InvalidArgument(rank + " is above " + std::to_string(limit) +
                            ", the smaller side of the matrix without its all-zero lines");
    }
  }
}

// An exact number of iterations, or a given start, asks for the iterates of V itself.
bool mayUseSketch(const Model& model) {
  const FitSettings& settings = model.settings();
  const StopRule rule = settings.stop.rule;
  return model.has(kSketches) && settings.sketch && settings.start != Start::kGiven &&
         model.problem().missing() == nullptr && settings.stop.maxIterations >= 10 &&
         (rule == StopRule::kGradient || rule == StopRule::kStationary);
}

template <typename Made>
const Made& ofWidth(std::map<Index, std::unique_ptr<Made>>& known, Problem& problem, Index width) {
  std::unique_ptr<Made>& made = known[width];
  if (!made) made = std::make_unique<Made>(problem, width);
  return *made;
}

}  // namespace

void Fitter::startRuns(const Model& model, std::vector<Run>& runs) {
  const Start method = model.settings().start;
  std::vector<const SingularTriplets*> triplets(runs.size());
  for (std::size_t run = 0; run < runs.size(); ++run) {
    if (method == Start::kRandom || method == Start::kGiven) break;
    triplets[run] = &ofWidth(triplets_, problem_, subspaceWidth(runs[run].k));
  }
  problem_.pool().forEach(static_cast<Index>(runs.size()),
                          [&](Index run) { start(model, triplets[run], runs[run]); });
}

void Fitter::fit(const FitSettings& settings, std::vector<Run>& runs, FitMonitor& monitor) {
  const Model model(problem_, algorithmNamed(settings.algorithm), settings);
  checkRanks(model, runs);
  if (model.has(kSampleProducts) && !products_) {
    products_ = std::make_unique<SampleProducts>(problem_);
  }
  const Stage onV{model, problem_.operand(), nullptr, products_.get(), settings.stop, monitor};
  startRuns(model, runs);

  Runs plain;
  Runs sketched;
  std::map<Index, Runs> bySketchWidth;
  for (Run& run : runs) {
    const Index width = mayUseSketch(model) ? Sketch::widthFor(problem_, run.k) : 0;
    (width > 0 ? sketched : plain).push_back(&run);
    if (width > 0) bySketchWidth[width].push_back(&run);
  }
  for (const auto& [width, alike] : bySketchWidth) {
    approach(onV, ofWidth(sketches_, problem_, width), alike);
  }
  finish(afterSketch(onV), sketched);
  finish(onV, plain);
}

void Fitter::evaluate(std::vector<Run>& runs) {
  if (!problem_.isWhole(kW) || !problem_.isWhole(kH)) {
    throw InvalidArgument("To measure given factors, load the matrix with its all-zero lines kept");
  }
  constexpr Algorithm kMeasuring{"", Loss::kHalfSquaredError, LossSource::kAtChecks,
                                 kTakesMissing | kTakesNegatives, nullptr};
  const FitSettings settings;
  const Model model(problem_, kMeasuring, settings);
  const Operand& v = problem_.operand();
  Runs all;
  all.reserve(runs.size());
  for (Run& run : runs) all.push_back(&run);
  forEachStack(problem_, v, all, [&](const Runs& stack, const StackPlan& /*plan*/) {
    std::vector<Run> copies(stack.size());
    std::vector<std::vector<float>> values(stack.size());
    Runs measured;
    for (std::size_t index = 0; index < stack.size(); ++index) {
      Run& copy = copies[index];
      copy.k = stack[index]->k;
      values[index].resize(copy.k * (v.length(kW) + v.length(kH)));
      copy.factors[kW] = values[index].data();
      copy.factors[kH] = copy.factors[kW] + copy.k * v.length(kW);
      startFrom(model, {stack[index]->factors[kW], stack[index]->factors[kH]}, copy);
      measured.push_back(&copy);
    }
    measure(model, v, measured);
    for (std::size_t index = 0; index < stack.size(); ++index) {
      stack[index]->frobError = copies[index].frobError;
    }
  });
}

}  // namespace ranksweep
