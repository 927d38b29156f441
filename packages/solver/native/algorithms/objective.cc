#include "algorithms/objective.h"

namespace ranksweep {

Objective::Objective(Workspace& workspace, const Model& model, const Operand& v)
    : workspace_(workspace),
      model_(model),
      v_(v),
      grams_(workspace.addGrams()),
      sums_(workspace.addRowValues()),
      smoothed_(model.has(kSmoothed) ? &workspace.addScratchBlock(v.length(kW)) : nullptr) {}

const Block& Objective::basis() const {
  if (smoothed_ == nullptr) return workspace_.factor(kW);
  smooth(workspace_, model_, grams_, *smoothed_, workspace_.factor(kW));
  return *smoothed_;
}

bool Objective::isError() const {
  return model_.algorithm().loss == Loss::kHalfSquaredError && !model_.isPenalised(kW) &&
         !model_.isPenalised(kH) && model_.problem().weighting() == nullptr;
}

void Objective::measureError() const {
  Backend& backend = workspace_.backend();
  const Stack& stack = workspace_.stack();
  const Problem& problem = model_.problem();
  const Block& w = basis();
  const Block& h = workspace_.factor(kH);
  if (problem.missing() == nullptr) {
    backend.measureLoss(stack, v_, Loss::kHalfSquaredError, w, h);
    return;
  }
  backend.addMoments(stack, v_, {-1, 0, true, problem.squaredNorm() / 2}, w, h);
  backend.addMoments(stack, *problem.missing(), {0, -0.5}, w, h);
  backend.addFittedSquares(stack, w, h);
}

void Objective::measure() const {
  Backend& backend = workspace_.backend();
  const Stack& stack = workspace_.stack();
  const Problem& problem = model_.problem();
  const Block& h = workspace_.factor(kH);
  if (const Weighting* weighting = problem.weighting()) {
    const Block& w = basis();
    backend.addMoments(stack, *weighting->weighted, {-1, 0, true, weighting->squaredNorm / 2}, w,
                       h);
    backend.addMoments(stack, *weighting->weights, {0, 0.5}, w, h);
  } else if (model_.algorithm().loss == Loss::kKullbackLeibler) {
    const Block& w = basis();
    backend.measureLoss(stack, v_, Loss::kKullbackLeibler, w, h);
    // V holds a zero at a missing entry, whose loss is its fitted value.
    if (problem.missing() != nullptr) backend.addMoments(stack, *problem.missing(), {-1}, w, h);
  } else {
    measureError();
  }
  for (const Side side : {kW, kH}) {
    if (!model_.isPenalised(side)) continue;
    backend.gram(stack, workspace_.factor(side), grams_);
    backend.rowSums(stack, workspace_.factor(side), sums_);
    backend.addPenalty(stack, {model_.penalty(side), grams_, sums_, {0, -model_.offsets()}});
  }
}

void smooth(const Workspace& workspace, const Model& model, float* grams, const Block& target,
            const Block& source) {
  const auto theta = static_cast<float>(model.settings().smoothing);
  workspace.backend().mapGrams(workspace.stack(), {grams, nullptr, 0, false, 1 - theta, 0, theta});
  workspace.backend().mix(workspace.stack(), {target, source, grams});
}

void addQuadraticTerms(const Workspace& workspace, float* grams, double diagonal, double cross) {
  if (diagonal == 0 && cross == 0) return;
  workspace.backend().mapGrams(
      workspace.stack(),
      {grams, grams, 1, false, static_cast<float>(diagonal), static_cast<float>(cross)});
}

}  // namespace ranksweep
