// The multiplicative updates of Lee and Seung (2001), and the models that are built on them.
#include <limits>

#include "algorithms/objective.h"

namespace ranksweep {
namespace {

class Multiplicative : public Update {
 protected:
  explicit Multiplicative(const UpdateContext& context)
      : Update(context), grams_(workspace_.addGrams()), sums_(workspace_.addRowValues()) {
    for (const Side side : {kW, kH}) {
      numerators_[side] = &workspace_.addScratchBlock(v_.length(side));
    }
  }

  void giveUnitSums() {
    if (!model_.has(kUnitSums)) return;
    backend_.rowSums(stack_, factor(kW), sums_);
    const auto total = static_cast<float>(1 / model_.unit(kW));
    backend_.scaleRows(stack_, {factor(kW), sums_, total, model_.free()});
  }

  float* grams_;
  float* sums_;
  const Block* numerators_[2] = {};
};

// ½‖V − WH‖², by H ← H ∘ WᵀV / (WᵀW·H). A penalty adds its gradient to the denominator.
class Mu final : public Multiplicative {
 public:
  explicit Mu(const UpdateContext& context) : Multiplicative(context) {}

  void iterate(std::int32_t /*step*/) override {
    const bool wFirst = model_.has(kWFirst);
    if (!wFirst) update(kH);
    update(kW);
    giveUnitSums();
    if (wFirst) update(kH);
    if (model_.offsets() == 0) return;
    // The offset is a column of W, and its numerator, the row sums of V, has not changed.
    if (wFirst) backend_.gram(stack_, factor(kH), grams_);
    backend_.multiplicativeStep(stack_,
                                {factor(kW), *numerators_[kW], grams_, nullptr, 0, {-1, 0}});
  }

 private:
  void update(Side side) {
    const Block& other = factor(opposite(side));
    const Penalty& penalty = model_.penalty(side);
    backend_.gram(stack_, other, grams_);
    addQuadraticTerms(workspace_, grams_, penalty.l2, penalty.cross);
    backend_.multiply(v_, side, other, *numerators_[side]);
    backend_.multiplicativeStep(stack_, {factor(side), *numerators_[side], grams_, nullptr, 0,
                                         model_.free(side), static_cast<float>(penalty.l1)});
  }
};

// ½ Σ Ω·(v − f)², by H ← H ∘ Wᵀ(Ω ∘ V) / Wᵀ(Ω ∘ WH) (Wang, Kossenkov and Ochs 2006).
class WeightedMu final : public Multiplicative {
 public:
  explicit WeightedMu(const UpdateContext& context) : Multiplicative(context) {
    for (const Side side : {kW, kH}) {
      denominators_[side] = &workspace_.addScratchBlock(v_.length(side));
    }
  }

  void iterate(std::int32_t /*step*/) override {
    const Weighting* weighting = model_.problem().weighting();
    for (const Side side : {kH, kW}) {
      const Block& other = factor(opposite(side));
      const Block& denominator = *denominators_[side];
      backend_.multiply(weighting != nullptr ? *weighting->weighted : v_, side, other,
                        *numerators_[side]);
      const Operand& listed =
          weighting != nullptr ? *weighting->weights : *model_.problem().missing();
      backend_.multiplyFitted(stack_, listed, Meeting::kProduct, side, factor(side), other,
                              denominator);
      if (weighting == nullptr) {
        // Ω is all ones but for the missing entries, so a sparse V needs no dense matrix.
        backend_.gram(stack_, other, grams_);
        backend_.mix(stack_, {denominator, factor(side), grams_, denominator, -1, kNoFloor});
      }
      backend_.ratioStep(stack_,
                         {factor(side), *numerators_[side], denominator, model_.free(side)});
    }
  }

 private:
  const Block* denominators_[2] = {};
};

// The KL loss, by H ← H ∘ Wᵀ(V/WH) / colsums(W), with the floor of Brunet et al. (2004). With
// smoothing (Pascual-Montano et al. 2006), the other factor is W·S or S·H.
class Brunet final : public Multiplicative {
 public:
  explicit Brunet(const UpdateContext& context) : Multiplicative(context) {
    if (!model_.has(kSmoothed)) return;
    for (const Side side : {kW, kH}) smoothed_[side] = &workspace_.addScratchBlock(v_.length(side));
  }

  void iterate(std::int32_t step) override {
    constexpr auto kFloor = static_cast<float>(std::numeric_limits<double>::epsilon());
    for (const Side side : {kH, kW}) {
      const Block& other = met(opposite(side));
      backend_.rowSums(stack_, other, sums_);
      backend_.multiplyFitted(stack_, v_, Meeting::kRatio, side, factor(side), other,
                              *numerators_[side]);
      backend_.multiplicativeStep(stack_, {factor(side), *numerators_[side], nullptr, sums_,
                                           step % 10 == 0 ? kFloor : 0, model_.free(side)});
    }
    giveUnitSums();
  }

 private:
  // A factor as the other one meets it.
  const Block& met(Side side) {
    if (smoothed_[side] == nullptr) return factor(side);
    smooth(workspace_, model_, grams_, *smoothed_[side], factor(side));
    return *smoothed_[side];
  }

  const Block* smoothed_[2] = {};
};

}  // namespace

std::unique_ptr<Update> startMu(const UpdateContext& context) {
  return std::make_unique<Mu>(context);
}

std::unique_ptr<Update> startWeightedMu(const UpdateContext& context) {
  const Problem& problem = context.model.problem();
  if (problem.weighting() == nullptr && problem.missing() == nullptr) return startMu(context);
  return std::make_unique<WeightedMu>(context);
}

std::unique_ptr<Update> startBrunet(const UpdateContext& context) {
  return std::make_unique<Brunet>(context);
}

}  // namespace ranksweep
