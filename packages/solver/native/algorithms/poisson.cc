// Minimises Σ v·log(v/f) − v + f, with f = WH, by a Newton step on one signature at a time (after
// Hsieh and Dhillon 2011), with both factors extrapolated as in `hals`.
#include "algorithms/algorithm.h"

namespace ranksweep {
namespace {

class Poisson final : public Update {
 public:
  explicit Poisson(const UpdateContext& context)
      : workspace_(context.workspace), v_(context.v), sums_(context.workspace.addRowValues()) {
    for (const Side side : {kW, kH}) {
      previous_[side] = &context.workspace.addKeptBlock(v_.length(side));
    }
  }

  void apply(Side side, std::int32_t /*step*/) override {
    Backend& backend = workspace_.backend();
    const Block& other = workspace_.factor(opposite(side));
    backend.rowSums(workspace_.stack(), other, sums_);
    backend.klSweep(workspace_.stack(), v_,
                    {side, workspace_.factor(side), *previous_[side], other, sums_, side == kW});
  }

 private:
  const Workspace& workspace_;
  const Operand& v_;
  float* sums_;
  const Block* previous_[2] = {};
};

}  // namespace

std::unique_ptr<Update> startPoisson(const UpdateContext& context) {
  return std::make_unique<Poisson>(context);
}

}  // namespace ranksweep
