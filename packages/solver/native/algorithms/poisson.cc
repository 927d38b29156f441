// Minimises Σ v·log(v/f) − v + f, with f = WH, by a Newton step on one signature at a time (after
// Hsieh and Dhillon 2011), with both factors extrapolated as in `hals`.
#include "algorithms/model.h"

namespace ranksweep {
namespace {

class Poisson final : public Update {
 public:
  explicit Poisson(const UpdateContext& context)
      : Update(context), missing_(model_.problem().missing()), sums_(workspace_.addRowValues()) {
    for (const Side side : {kW, kH}) {
      previous_[side] = &workspace_.addKeptBlock(v_.length(side));
      if (missing_ != nullptr) missingSums_[side] = &workspace_.addScratchBlock(v_.length(side));
    }
    // The sweep never writes the fixed terms.
    if (missing_ != nullptr) backend_.copyRows(*previous_[kW], factor(kW));
  }

  void iterate(std::int32_t /*step*/) override {
    for (const Side side : {kH, kW}) {
      const Block& other = factor(opposite(side));
      KlSweep sweep{side,  factor(side), *previous_[side], other,
                    sums_, side == kW,   model_.free(side)};
      backend_.rowSums(stack_, other, sums_);
      if (missing_ != nullptr) {
        sweep.missingSums = *missingSums_[side];
        backend_.multiply(*missing_, side, other, sweep.missingSums);
      }
      backend_.klSweep(stack_, v_, sweep);
    }
    if (missing_ != nullptr) {
      backend_.addMoments(stack_, *missing_, {-1}, *previous_[kW], factor(kH));
    }
  }

 private:
  const Operand* missing_;
  float* sums_;
  const Block* previous_[2] = {};
  const Block* missingSums_[2] = {};
};

}  // namespace

std::unique_ptr<Update> startPoisson(const UpdateContext& context) {
  return std::make_unique<Poisson>(context);
}

}  // namespace ranksweep
