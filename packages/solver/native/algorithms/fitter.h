#pragma once

#include <map>
#include <memory>
#include <vector>

#include "algorithms/stage.h"
#include "algorithms/subspace.h"

namespace ranksweep {

// Fits batches of runs to one matrix, which stays with the back end between them.
class Fitter {
 public:
  Fitter(Backend& backend, ThreadPool& pool, const HostMatrix& matrix)
      : problem_(backend, pool, matrix) {}

  Index length(Side side) const { return problem_.fullLength(side); }

  // Each run brings its k, its number and room for its factors, and gets them in the stored form.
  void fit(const FitSettings& settings, std::vector<Run>& runs, FitMonitor& monitor);

  // Sets each run's `frobError`, and leaves its factors as they are. The matrix must have kept its
  // all-zero lines.
  void evaluate(std::vector<Run>& runs);

 private:
  void startRuns(const Model& model, std::vector<Run>& runs);

  Problem problem_;
  // By width.
  std::map<Index, std::unique_ptr<Sketch>> sketches_;
  std::map<Index, std::unique_ptr<SingularTriplets>> triplets_;
  std::unique_ptr<SampleProducts> products_;
};

}  // namespace ranksweep
