#pragma once

#include <vector>

#include "core/run_state.h"

namespace ranksweep {

struct TrackPoint {
  std::int32_t iteration;
  double objective;
};

struct Run {
  Index k = 0;  // with the offset, where the model has one
  Index number = 0;
  // The run's part of the caller's arrays. Until the run is put in the stored form it holds k rows
  // in the Problem's lengths and scale, so that a batch needs no further copy of its factors.
  float* factors[2] = {};
  RunState state;
  double objective = 0;
  double frobError = 0;
  std::vector<TrackPoint> track;
};

using Runs = std::vector<Run*>;

}  // namespace ranksweep
