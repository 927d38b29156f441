// The multiplicative updates of Lee and Seung (2001).
#include <limits>

#include "algorithms/algorithm.h"

namespace ranksweep {
namespace {

class Multiplicative : public Update {
 protected:
  explicit Multiplicative(const UpdateContext& context)
      : workspace_(context.workspace), v_(context.v) {
    for (const Side side : {kW, kH}) {
      numerators_[side] = &context.workspace.addScratchBlock(v_.length(side));
    }
  }

  const Workspace& workspace_;
  const Operand& v_;
  const Block* numerators_[2] = {};
};

// ½‖V − WH‖², by H ← H ∘ WᵀV / (WᵀW·H).
class Mu final : public Multiplicative {
 public:
  explicit Mu(const UpdateContext& context)
      : Multiplicative(context), grams_(context.workspace.addGrams()) {}

  void apply(Side side, std::int32_t /*step*/) override {
    Backend& backend = workspace_.backend();
    const Block& other = workspace_.factor(opposite(side));
    backend.gram(workspace_.stack(), other, grams_);
    backend.multiply(v_, side, other, *numerators_[side]);
    backend.multiplicativeStep(workspace_.stack(),
                               {workspace_.factor(side), *numerators_[side], grams_, nullptr, 0});
  }

 private:
  float* grams_;
};

// The KL loss, by H ← H ∘ Wᵀ(V/WH) / colsums(W), with the floor of Brunet et al. (2004).
class Brunet final : public Multiplicative {
 public:
  explicit Brunet(const UpdateContext& context)
      : Multiplicative(context), sums_(context.workspace.addRowValues()) {}

  void apply(Side side, std::int32_t step) override {
    constexpr auto kFloor = static_cast<float>(std::numeric_limits<double>::epsilon());
    Backend& backend = workspace_.backend();
    const Block& factor = workspace_.factor(side);
    const Block& other = workspace_.factor(opposite(side));
    backend.rowSums(workspace_.stack(), other, sums_);
    backend.klNumerator(workspace_.stack(), v_, side, factor, other, *numerators_[side]);
    backend.multiplicativeStep(workspace_.stack(), {factor, *numerators_[side], nullptr, sums_,
                                                    step % 10 == 0 ? kFloor : 0});
  }

 private:
  float* sums_;
};

}  // namespace

std::unique_ptr<Update> startMu(const UpdateContext& context) {
  return std::make_unique<Mu>(context);
}

std::unique_ptr<Update> startBrunet(const UpdateContext& context) {
  return std::make_unique<Brunet>(context);
}

}  // namespace ranksweep
