#pragma once

#include <atomic>

#include "algorithms/model.h"

namespace ranksweep {

// Shared with the thread that watches a fit.
struct FitMonitor {
  std::atomic<bool> cancelled{false};
  std::atomic<Index> finishedRuns{0};
};

// The iterations of a batch on one stand-in for V: its sketch, or V itself.
struct Stage {
  const Model& model;
  const Operand& v;
  const Sketch* sketch;
  const SampleProducts* products;
  Stop stop;
  FitMonitor& monitor;
};

// Iterates one stack until each of its runs has ended.
void iterate(const Stage& stage, const Runs& runs, const StackPlan& plan);

// Sets each run's `frobError`, and its `objective` in the caller's scale.
void measure(const Model& model, const Operand& v, const Runs& runs);

}  // namespace ranksweep
