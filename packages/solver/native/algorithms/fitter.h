#pragma once

#include <atomic>
#include <cstdint>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include "algorithms/algorithm.h"
#include "algorithms/problem.h"

namespace ranksweep {

struct FitSettings {
  std::string algorithm;
  Stop stop;
  Penalties penalties;
  bool sketch = true;
  std::uint64_t seed = 0;
  // Where set, the k rows of each factor that every run starts from.
  const float* start[2] = {};
};

// Shared with the thread that watches a fit.
struct FitMonitor {
  std::atomic<bool> cancelled{false};
  std::atomic<Index> finishedRuns{0};
};

// Fits batches of runs to one matrix, which stays with the back end between them.
class Fitter {
 public:
  Fitter(Backend& backend, ThreadPool& pool, const HostMatrix& matrix)
      : problem_(backend, pool, matrix) {}

  Index length(Side side) const { return problem_.fullLength(side); }

  // Each run brings its k, its number and room for its factors, and gets them in the stored form.
  void fit(const FitSettings& settings, std::vector<Run>& runs, FitMonitor& monitor);

  // Sets each run's `frobError`, and leaves its factors as they are.
  void evaluate(std::vector<Run>& runs);

 private:
  const Sketch& sketchOf(Index width);

  Problem problem_;
  std::map<Index, std::unique_ptr<Sketch>> sketches_;
};

}  // namespace ranksweep
