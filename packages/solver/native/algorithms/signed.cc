// Semi and convex NMF (Ding, Li and Jordan 2010): ½‖V − WH‖² with H ≥ 0, for a V of any sign.
#include "algorithms/model.h"

namespace ranksweep {
namespace {

class Signed : public Update {
 protected:
  explicit Signed(const UpdateContext& context)
      : Update(context),
        grams_(workspace_.addGrams()),
        gramParts_(workspace_.addGrams()),
        numerator_(workspace_.addScratchBlock(v_.length(kH))),
        denominator_(workspace_.addScratchBlock(v_.length(kH))) {}

  // H ← H ∘ √(([WᵀV]⁺ + [WᵀW]⁻H) / ([WᵀV]⁻ + [WᵀW]⁺H))
  void updateH() {
    backend_.gram(stack_, factor(kW), grams_);
    backend_.multiply(v_, kH, factor(kW), denominator_);
    for (const float sign : {1.0F, -1.0F}) {
      backend_.mapGrams(stack_, {gramParts_, grams_, -sign, true});
      backend_.mix(stack_, {sign > 0 ? numerator_ : denominator_, factor(kH), gramParts_,
                            denominator_, sign});
    }
    backend_.ratioStep(stack_, {factor(kH), numerator_, denominator_, model_.free(kH), true});
  }

  float* grams_;
  float* gramParts_;
  const Block& numerator_;
  const Block& denominator_;
};

// W is the least-squares fit to H. Coordinate steps approach it, and never raise the loss where an
// inverse of HHᵀ in float32 could. W goes first: a random one would drive much of H to zero.
class Semi final : public Signed {
 public:
  explicit Semi(const UpdateContext& context)
      : Signed(context),
        product_(workspace_.addScratchBlock(v_.length(kW))),
        previous_(workspace_.addScratchBlock(v_.length(kW))) {}

  void iterate(std::int32_t /*step*/) override {
    constexpr int kPasses = 6;
    backend_.gram(stack_, factor(kH), grams_);
    backend_.multiply(v_, kW, factor(kH), product_);
    backend_.coordinateSweep(stack_, {kW, factor(kW), previous_, product_, grams_, 0, 0, kPasses,
                                      model_.free(kW), kNoFloor});
    updateH();
  }

 private:
  const Block& product_;
  const Block& previous_;
};

// W = V·A with A ≥ 0, which starts as the rows of H scaled to sum to 1. With Y = VᵀV,
// A ← A ∘ √((Y⁺Hᵀ + Y⁻A·HHᵀ) / (Y⁻Hᵀ + Y⁺A·HHᵀ)).
class Convex final : public Signed {
 public:
  explicit Convex(const UpdateContext& context)
      : Signed(context),
        products_(*context.products),
        mixture_(workspace_.addKeptBlock(v_.length(kH))),
        scratch_(workspace_.addScratchBlock(v_.length(kH))) {
    float* const sums = workspace_.addRowValues();
    backend_.copyRows(mixture_, factor(kH));
    backend_.rowSums(stack_, mixture_, sums);
    backend_.scaleRows(stack_, {mixture_, sums});
    backend_.multiply(v_, kW, mixture_, factor(kW));
  }

  void iterate(std::int32_t /*step*/) override {
    updateH();
    backend_.gram(stack_, factor(kH), grams_);
    combine(numerator_, *products_.positive, *products_.negative);
    combine(denominator_, *products_.negative, *products_.positive);
    backend_.ratioStep(stack_, {mixture_, numerator_, denominator_, {}, true});
    backend_.multiply(v_, kW, mixture_, factor(kW));
  }

 private:
  void combine(const Block& target, const Operand& withH, const Operand& withMixture) {
    backend_.multiply(withH, kH, factor(kH), target);
    backend_.multiply(withMixture, kH, mixture_, scratch_);
    backend_.mix(stack_, {target, scratch_, grams_, target});
  }

  const SampleProducts& products_;
  const Block& mixture_;
  const Block& scratch_;
};

}  // namespace

std::unique_ptr<Update> startSemi(const UpdateContext& context) {
  return std::make_unique<Semi>(context);
}

std::unique_ptr<Update> startConvex(const UpdateContext& context) {
  return std::make_unique<Convex>(context);
}

}  // namespace ranksweep
