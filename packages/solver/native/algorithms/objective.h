#pragma once

#include "algorithms/model.h"

namespace ranksweep {

// Measures the runs of a stack on V. Each method writes every running run's `loss`.
class Objective {
 public:
  Objective(Workspace& workspace, const Model& model, const Operand& v);

  // ½‖V − fitted‖² over the entries that are not missing.
  void measureError() const;
  // The algorithm's own loss, with its weights and penalties.
  void measure() const;
  // Whether the two are the same.
  bool isError() const;

 private:
  // W, or W·S.
  const Block& basis() const;

  Workspace& workspace_;
  const Model& model_;
  const Operand& v_;
  float* grams_;
  float* sums_;
  const Block* smoothed_;
};

// target ← S·source with S = (1 − θ)I + θ/k, using `grams` for S.
void smooth(const Workspace& workspace, const Model& model, float* grams, const Block& target,
            const Block& source);

// Adds a penalty's quadratic terms to the Gram matrices of the other factor.
void addQuadraticTerms(const Workspace& workspace, float* grams, double diagonal, double cross);

}  // namespace ranksweep
