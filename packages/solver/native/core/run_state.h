// What a back end keeps of each run between iterations. Plain data, so that it can live on a GPU.
#pragma once

#include <cstdint>

#include "core/layout.h"

namespace ranksweep {

enum class RunStatus : std::int32_t { kRunning, kConverged, kMaxIterations, kNonFinite };

// Losses are tracked by their differences, which keep their precision where the fit is close.
struct SweepSums {
  double descent = 0;  // fall of the loss through the coordinate steps
  double change = 0;   // change of the loss through the steps and the extrapolation
  double value = 0;    // the loss less ½‖V‖², midway between the old factor and the new
};

struct RunState {
  RunStatus status = RunStatus::kRunning;
  std::int32_t iterations = 0;
  float beta = 0;  // the extrapolation weight of the coming iteration

  // Written by the primitives.
  SweepSums sums[2];
  double loss = 0;
  std::int32_t labelsMoved = 0;

  // The memory of `advanceRun`.
  std::int32_t stableChecks = 0;
  std::int32_t settling = 0;
  float momentum = 0.5F;
  float momentumCeiling = 1;
  double startDescent = 0;
  double lastOvershoot = 0;
  double level = 0;  // the loss, up to a constant
  double bestLevel = 0;
  double windowLevel = 0;
  double windowFall = 0;
};

}  // namespace ranksweep
