#include "algorithms/stage.h"

#include <algorithm>
#include <cmath>
#include <iterator>

#include "algorithms/objective.h"
#include "algorithms/stacking.h"
#include "core/errors.h"

namespace ranksweep {
namespace {

double objectiveOf(const Model& model, const RunState& measured) {
  return std::max(measured.loss, 0.0) * model.lossUnit();
}

// Adds a point to each track that is due. The states are put back, so no stop rule sees it.
void track(const Model& model, const Workspace& workspace, const Objective& objective) {
  const std::int32_t interval = model.settings().trackInterval;
  if (interval == 0) return;
  const std::vector<RunState> states = workspace.readStates();
  const auto isDue = [=](const RunState& state) {
    return state.status == RunStatus::kRunning && state.iterations % interval == 0;
  };
  if (std::none_of(states.begin(), states.end(), isDue)) return;
  objective.measure();
  const std::vector<RunState> measured = workspace.readStates();
  workspace.writeStates(states);
  for (std::size_t index = 0; index < states.size(); ++index) {
    if (!isDue(states[index])) continue;
    std::vector<TrackPoint>& points = workspace.runs()[index]->track;
    // A stack that ran out of memory begins again.
    while (!points.empty() && points.back().iteration >= states[index].iterations)
      points.pop_back();
    points.push_back({states[index].iterations, objectiveOf(model, measured[index])});
  }
}

void iterateStack(const Stage& stage, const Runs& runs, int readInterval) {
  Runs running;
  std::copy_if(runs.begin(), runs.end(), std::back_inserter(running),
               [](const Run* run) { return run->state.status == RunStatus::kRunning; });
  if (running.empty()) return;
  const Model& model = stage.model;
  const Algorithm& algorithm = model.algorithm();
  Backend& backend = model.problem().backend();
  Workspace workspace(backend, stage.v, running);
  const auto update = algorithm.start({workspace, model, stage.v, stage.sketch, stage.products});
  const Objective objective(workspace, model, stage.v);
  const Block* labels = stage.stop.rule == StopRule::kConnectivity
                            ? &workspace.addKeptBlock(stage.v.length(kH))
                            : nullptr;
  const bool needsLoss =
      stage.stop.rule == StopRule::kStationary && algorithm.source == LossSource::kAtChecks;

  Control control{stage.stop, algorithm.source, model.problem().squaredNorm() / 2, 0};
  while (!workspace.empty()) {
    if (stage.monitor.cancelled) throw Cancelled();
    track(model, workspace, objective);
    update->iterate(++control.step);
    if (labels != nullptr && isCheck(control)) {
      backend.labelSamples(workspace.stack(), workspace.factor(kH), model.offsets(), *labels);
    }
    if (needsLoss && (isCheck(control) || control.step == 1)) objective.measure();
    backend.advance(workspace.stack(), control);
    if (control.step % readInterval == 0 || control.step >= stage.stop.maxIterations) {
      const Index ended = workspace.collectEnded();
      if (stage.sketch == nullptr) stage.monitor.finishedRuns += ended;
    }
  }
}

}  // namespace

void iterate(const Stage& stage, const Runs& runs, const StackPlan& plan) {
  halveOnOutOfMemory(runs, [&](const Runs& part) { iterateStack(stage, part, plan.readInterval); });
}

void measure(const Model& model, const Operand& v, const Runs& runs) {
  halveOnOutOfMemory(runs, [&](const Runs& part) {
    Workspace workspace(model.problem().backend(), v, part);
    const Objective objective(workspace, model, v);
    workspace.resumeAll();
    objective.measureError();
    const std::vector<RunState> errors = workspace.readStates();
    if (!objective.isError()) objective.measure();
    const std::vector<RunState> own = workspace.readStates();
    for (std::size_t run = 0; run < part.size(); ++run) {
      part[run]->frobError = std::sqrt(2 * errors[run].loss / model.problem().squaredNorm());
      part[run]->objective = objectiveOf(model, own[run]);
    }
  });
}

}  // namespace ranksweep
