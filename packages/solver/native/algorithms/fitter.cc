#include "algorithms/fitter.h"

#include <algorithm>
#include <cmath>
#include <iterator>

#include "algorithms/factors.h"
#include "algorithms/stacking.h"
#include "core/errors.h"

namespace ranksweep {
namespace {

// The iterations of a batch on one stand-in for V: its sketch, or V itself.
struct Stage {
  const Problem& problem;
  const Operand& v;
  const Sketch* sketch;
  const Algorithm& algorithm;
  Penalties penalties;
  Stop stop;
  FitMonitor& monitor;
};

void iterateStack(const Stage& stage, const Runs& runs, int readInterval) {
  Runs running;
  std::copy_if(runs.begin(), runs.end(), std::back_inserter(running),
               [](const Run* run) { return run->state.status == RunStatus::kRunning; });
  if (running.empty()) return;
  Backend& backend = stage.problem.backend();
  Workspace workspace(backend, stage.v, running);
  const auto update = stage.algorithm.start({workspace, stage.v, stage.sketch, stage.penalties});
  const Block* labels = stage.stop.rule == StopRule::kConnectivity
                            ? &workspace.addKeptBlock(stage.v.length(kH))
                            : nullptr;
  const bool needsLoss =
      stage.stop.rule == StopRule::kStationary && stage.algorithm.source == LossSource::kAtChecks;

  Control control{stage.stop, stage.algorithm.source, stage.problem.squaredNorm() / 2, 0};
  while (!workspace.empty()) {
    ++control.step;
    for (const Side side : {kH, kW}) {
      if (stage.monitor.cancelled) throw Cancelled();
      update->apply(side, control.step);
    }
    if (labels != nullptr && isCheck(control)) {
      backend.labelSamples(workspace.stack(), workspace.factor(kH), *labels);
    }
    if (needsLoss && (isCheck(control) || control.step == 1)) {
      backend.measureLoss(workspace.stack(), stage.v, stage.algorithm.loss, workspace.factor(kW),
                          workspace.factor(kH));
    }
    backend.advance(workspace.stack(), control);
    if (control.step % readInterval == 0 || control.step >= stage.stop.maxIterations) {
      const Index ended = workspace.collectEnded();
      if (stage.sketch == nullptr) stage.monitor.finishedRuns += ended;
    }
  }
}

void iterate(const Stage& stage, const Runs& runs, const StackPlan& plan) {
  halveOnOutOfMemory(runs, [&](const Runs& part) { iterateStack(stage, part, plan.readInterval); });
}

// Sets `frobError`, and `objective` to `loss` in the Problem's scale.
void measure(const Problem& problem, const Operand& v, Loss loss, const Runs& all) {
  halveOnOutOfMemory(all, [&](const Runs& runs) {
    const Workspace workspace(problem.backend(), v, runs);
    workspace.resumeAll();
    const auto lossesOf = [&](Loss kind) {
      problem.backend().measureLoss(workspace.stack(), v, kind, workspace.factor(kW),
                                    workspace.factor(kH));
      return workspace.readStates();
    };
    const std::vector<RunState> errors = lossesOf(Loss::kHalfSquaredError);
    const std::vector<RunState> own = loss == Loss::kHalfSquaredError ? errors : lossesOf(loss);
    for (std::size_t run = 0; run < runs.size(); ++run) {
      runs[run]->frobError = std::sqrt(2 * errors[run].loss / problem.squaredNorm());
      runs[run]->objective = std::max(own[run].loss, 0.0);
    }
  });
}

// With V divided by u and each factor by √u, the squared error falls by u².
Penalties scaled(Penalties penalties, double unit) {
  for (const Side side : {kW, kH}) {
    penalties.l1[side] /= unit * std::sqrt(unit);
    penalties.l2[side] /= unit;
  }
  return penalties;
}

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
  forEachStack(stage.problem, sketch.part(longSide), runs,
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
  const Problem& problem = stage.problem;
  const Loss loss = stage.algorithm.loss;
  const double lossUnit = std::pow(problem.unit(), loss == Loss::kHalfSquaredError ? 2 : 1);
  forEachStack(problem, stage.v, runs, [&](const Runs& stack, const StackPlan& plan) {
    iterate(stage, stack, plan);
    measure(problem, stage.v, loss, stack);
    problem.pool().forEach(static_cast<Index>(stack.size()), [&](Index index) {
      Run& run = *stack[index];
      if (stage.penalties.any()) run.objective += penaltyOf(problem, stage.penalties, run);
      run.objective *= lossUnit;
      if (!toStoredForm(problem, run)) run.state.status = RunStatus::kNonFinite;
    });
  });
}

void check(const Problem& problem, const FitSettings& settings, const Algorithm& algorithm,
           const std::vector<Run>& runs) {
  if (problem.hasNegatives()) {
    throw InvalidArgument(std::string(algorithm.name) + " cannot fit negative values");
  }
  const bool sweeps = algorithm.source == LossSource::kSweepSums;
  if (!sweeps && (settings.stop.rule == StopRule::kGradient || settings.penalties.any())) {
    throw InvalidArgument(std::string(algorithm.name) +
                          " takes neither penalties nor the gradient stop rule");
  }
  const Index limit = std::min(problem.length(kW), problem.length(kH));
  for (const Run& run : runs) {
    if (run.k > limit) {
      throw InvalidArgument("Rank " + std::to_string(run.k) + " is above " + std::to_string(limit) +
                            ", the smaller side of the matrix without its all-zero lines");
    }
  }
}

// An exact number of iterations, or a given start, asks for the iterates of V itself.
bool mayUseSketch(const FitSettings& settings, const Algorithm& algorithm) {
  const StopRule rule = settings.stop.rule;
  return algorithm.takesSketch && settings.sketch && settings.start[kW] == nullptr &&
         settings.stop.maxIterations >= 10 &&
         (rule == StopRule::kGradient || rule == StopRule::kStationary);
}

}  // namespace

const Sketch& Fitter::sketchOf(Index width) {
  std::unique_ptr<Sketch>& sketch = sketches_[width];
  if (!sketch) sketch = std::make_unique<Sketch>(problem_, width);
  return *sketch;
}

void Fitter::fit(const FitSettings& settings, std::vector<Run>& runs, FitMonitor& monitor) {
  const Algorithm& algorithm = algorithmNamed(settings.algorithm);
  check(problem_, settings, algorithm, runs);
  const Operand& v = problem_.operand();
  const Penalties penalties = scaled(settings.penalties, problem_.unit());
  const Stage onV{problem_, v, nullptr, algorithm, penalties, settings.stop, monitor};

  problem_.pool().forEach(static_cast<Index>(runs.size()), [&](Index run) {
    if (settings.start[kW] == nullptr) {
      startAtRandom(problem_, settings.seed, runs[run]);
    } else {
      startFrom(problem_, settings.start, !penalties.any(), runs[run]);
    }
  });

  Runs plain;
  Runs sketched;
  std::map<Index, Runs> bySketchWidth;
  for (Run& run : runs) {
    const Index width = mayUseSketch(settings, algorithm) ? Sketch::widthFor(problem_, run.k) : 0;
    (width > 0 ? sketched : plain).push_back(&run);
    if (width > 0) bySketchWidth[width].push_back(&run);
  }
  for (const auto& [width, alike] : bySketchWidth) approach(onV, sketchOf(width), alike);
  finish(afterSketch(onV), sketched);
  finish(onV, plain);
}

void Fitter::evaluate(std::vector<Run>& runs) {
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
      startFrom(problem_, {stack[index]->factors[kW], stack[index]->factors[kH]}, true, copy);
      measured.push_back(&copy);
    }
    measure(problem_, v, Loss::kHalfSquaredError, measured);
    for (std::size_t index = 0; index < stack.size(); ++index) {
      Run& run = *stack[index];
      const double outside = squaresOutside(problem_, {run.factors[kW], run.factors[kH]}, run.k);
      run.frobError = std::sqrt((2 * copies[index].objective + outside) / problem_.squaredNorm());
    }
  });
}

}  // namespace ranksweep
