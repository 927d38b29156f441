// Stop rules and the extrapolation schedule. Every back end runs this same code, once a run and
// iteration, where the run's state lives.
#pragma once

#include "core/run_state.h"

namespace ranksweep {

enum class StopRule : std::int32_t { kGradient, kStationary, kConnectivity, kIterations };

// The iterations over which the `gradient` rule judges whether the loss has stopped falling.
constexpr std::int32_t kGradientWindow = 4;

struct Stop {
  StopRule rule = StopRule::kIterations;
  double tolerance = 0;
  std::int32_t interval = 1;
  std::int32_t checks = 1;
  std::int32_t maxIterations = 0;
};

// Where an algorithm's loss comes from.
enum class LossSource : std::int32_t {
  kSweepSums,       // `sums`, each iteration; the algorithm extrapolates
  kEveryIteration,  // `loss`, each iteration; the algorithm extrapolates
  kAtChecks,        // `loss`, when the stop rule asks for it
};

struct Control {
  Stop stop;
  LossSource source = LossSource::kAtChecks;
  double halfSquaredNorm = 0;  // of V
  std::int32_t step = 0;       // iterations of this stack so far, the present one included
};

RANKSWEEP_SHARED bool isCheck(const Control& control) {
  return control.step % control.stop.interval == 0;
}

namespace control_detail {

RANKSWEEP_SHARED bool isFinite(double value) { return value - value == 0; }

// Ang and Gillis (2019), with a restart that drops the momentum and keeps the factors.
RANKSWEEP_SHARED void scheduleMomentum(RunState& run, bool lossRose) {
  if (lossRose && run.beta > 0) {
    run.momentumCeiling = run.momentum;
    run.momentum /= 1.5F;
    run.beta = 0;
    return;
  }
  run.beta = run.momentum;
  const float grown = run.momentum * 1.05F;
  run.momentum = grown < run.momentumCeiling ? grown : run.momentumCeiling;
  const float raised = run.momentumCeiling * 1.01F;
  run.momentumCeiling = raised < 1 ? raised : 1;
}

// Moves `level` to the loss before W is extrapolated, and returns the size of the loss.
RANKSWEEP_SHARED double trackLoss(RunState& run, const Control& control) {
  if (control.source != LossSource::kSweepSums) {
    run.level = run.loss;
    return run.loss;
  }
  const SweepSums& w = run.sums[kW];
  run.level += run.lastOvershoot + run.sums[kH].change - w.descent;
  run.lastOvershoot = w.change + w.descent;
  const double size = control.halfSquaredNorm + w.value;
  const double noise = 1e-7 * control.halfSquaredNorm;
  return size < noise ? noise : size;
}

// A fall that is small but growing is the far end of a plateau, not convergence.
RANKSWEEP_SHARED bool hasStalled(RunState& run, const Control& control, double slack) {
  const double fall = run.windowLevel - run.bestLevel;
  const bool growing = fall > run.windowFall && control.step > control.stop.interval;
  run.windowLevel = run.bestLevel;
  run.windowFall = fall;
  return fall <= slack * control.stop.interval && !growing;
}

RANKSWEEP_SHARED bool meetsRule(RunState& run, const Control& control, double slack) {
  const Stop& stop = control.stop;
  if (stop.rule == StopRule::kGradient) {
    // The descent of a sweep is the squared projected gradient, scaled by the curvature.
    const double descent = run.sums[kW].descent + run.sums[kH].descent;
    if (run.iterations == 1) run.startDescent = descent;
    if (descent <= stop.tolerance * stop.tolerance * run.startDescent) return true;
  }
  if (stop.rule == StopRule::kIterations || !isCheck(control)) return false;
  if (stop.rule != StopRule::kConnectivity)
    return control.step > 1 && hasStalled(run, control, slack);
  run.stableChecks = run.labelsMoved != 0 ? 0 : run.stableChecks + 1;
  return run.stableChecks >= stop.checks;
}

}  // namespace control_detail

// Ends an iteration: sets the run's status, and its extrapolation weight for the next one.
RANKSWEEP_SHARED void advanceRun(RunState& run, const Control& control) {
  using namespace control_detail;
  if (run.status != RunStatus::kRunning) return;
  ++run.iterations;
  const double before = run.level;
  const double slack = control.stop.tolerance * trackLoss(run, control);
  if (!isFinite(run.level)) {
    run.status = RunStatus::kNonFinite;
    return;
  }
  if (control.step == 1) run.bestLevel = run.windowLevel = run.level;
  if (run.level < run.bestLevel) run.bestLevel = run.level;

  bool converged = meetsRule(run, control, slack);
  if (control.source != LossSource::kAtChecks) {
    // A run ends on a plain step, and only if that step is back at the lowest loss so far.
    const bool byLabels = control.stop.rule == StopRule::kConnectivity;
    const bool settled = run.beta == 0 && (byLabels || run.level - run.bestLevel <= slack);
    const bool wanted = converged || run.settling != 0;
    run.settling = converged && run.beta > 0 ? 1 : 0;
    converged = wanted && settled;
    scheduleMomentum(run, run.level > before);
    if (run.settling != 0 || run.iterations + 1 >= control.stop.maxIterations) run.beta = 0;
  }
  if (converged) {
    run.status = RunStatus::kConverged;
  } else if (run.iterations >= control.stop.maxIterations) {
    run.status = RunStatus::kMaxIterations;
  }
}

}  // namespace ranksweep
