// Minimises ½‖V − WH‖² plus the penalties, by exact steps on one signature at a time (Cichocki and
// Phan 2009), with both factors extrapolated (Ang and Gillis 2019). With many passes and no
// extrapolation it is the alternating least squares of Kim and Park (2007).
#include <algorithm>

#include "algorithms/objective.h"

namespace ranksweep {
namespace {

class Hals final : public Update {
 public:
  explicit Hals(const UpdateContext& context)
      : Update(context), sketch_(context.sketch), grams_(workspace_.addGrams()) {
    for (const Side side : {kW, kH}) {
      previous_[side] = &workspace_.addKeptBlock(v_.length(side));
      products_[side] = &workspace_.addScratchBlock(v_.length(side));
    }
    if (sketch_ != nullptr) projected_ = &workspace_.addScratchBlock(sketch_->width());
  }

  void iterate(std::int32_t step) override {
    const Side first = model_.has(kWFirst) ? kW : kH;
    for (const Side side : {first, opposite(first)}) update(side, step);
  }

 private:
  void update(Side side, std::int32_t step) {
    const Block& other = factor(opposite(side));
    const Penalty& penalty = model_.penalty(side);
    backend_.gram(stack_, other, grams_);
    addQuadraticTerms(workspace_, grams_, 0, penalty.cross);
    if (sketch_ != nullptr) {
      backend_.multiply(sketch_->part(opposite(side)), kW, other, *projected_);
      backend_.multiply(sketch_->part(side), kH, *projected_, *products_[side]);
    } else {
      backend_.multiply(v_, side, other, *products_[side]);
    }
    const CoordinateSweep sweep{side,
                                factor(side),
                                *previous_[side],
                                *products_[side],
                                grams_,
                                static_cast<float>(penalty.l1),
                                static_cast<float>(penalty.l2),
                                passes(side, step),
                                model_.free(side)};
    if (const Operand* missing = model_.problem().missing()) {
      backend_.maskedSweep(stack_, *missing, other, sweep);
    } else {
      backend_.coordinateSweep(stack_, sweep);
    }
  }

  // A pass over a short factor costs little beside the product that it makes more of.
  int passes(Side side, std::int32_t step) const {
    if (model_.has(kExactSteps)) return step <= 3 ? 100 : 10;
    if (model_.problem().missing() != nullptr) return 2;
    const Index ratio = v_.length(opposite(side)) / v_.length(side);
    return static_cast<int>(std::clamp<Index>(ratio, 2, 6));
  }

  const Sketch* sketch_;
  float* grams_;
  const Block* previous_[2] = {};
  const Block* products_[2] = {};
  const Block* projected_ = nullptr;
};

}  // namespace

std::unique_ptr<Update> startHals(const UpdateContext& context) {
  return std::make_unique<Hals>(context);
}

}  // namespace ranksweep
