// Minimises ½‖V − WH‖² plus the penalties, by exact steps on one signature at a time (Cichocki and
// Phan 2009), with both factors extrapolated (Ang and Gillis 2019).
#include <algorithm>

#include "algorithms/algorithm.h"

namespace ranksweep {
namespace {

class Hals final : public Update {
 public:
  explicit Hals(const UpdateContext& context)
      : context_(context), grams_(context.workspace.addGrams()) {
    for (const Side side : {kW, kH}) {
      previous_[side] = &context.workspace.addKeptBlock(context.v.length(side));
      products_[side] = &context.workspace.addScratchBlock(context.v.length(side));
    }
    if (context.sketch != nullptr) {
      projected_ = &context.workspace.addScratchBlock(context.sketch->width());
    }
  }

  void apply(Side side, std::int32_t /*step*/) override {
    const Workspace& workspace = context_.workspace;
    Backend& backend = workspace.backend();
    const Block& other = workspace.factor(opposite(side));
    backend.gram(workspace.stack(), other, grams_);
    if (const Sketch* sketch = context_.sketch) {
      backend.multiply(sketch->part(opposite(side)), kW, other, *projected_);
      backend.multiply(sketch->part(side), kH, *projected_, *products_[side]);
    } else {
      backend.multiply(context_.v, side, other, *products_[side]);
    }
    backend.coordinateSweep(workspace.stack(),
                            {side, workspace.factor(side), *previous_[side], *products_[side],
                             grams_, static_cast<float>(context_.penalties.l1[side]),
                             static_cast<float>(context_.penalties.l2[side]), passes(side)});
  }

 private:
  // A pass over a short factor costs little beside the product that it makes more of.
  int passes(Side side) const {
    const Index ratio = context_.v.length(opposite(side)) / context_.v.length(side);
    return static_cast<int>(std::clamp<Index>(ratio, 2, 6));
  }

  UpdateContext context_;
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
