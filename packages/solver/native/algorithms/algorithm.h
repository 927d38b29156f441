// To add an algorithm: write its Update against Backend, and list it in algorithm.cc.
#pragma once

#include <cstdint>
#include <memory>
#include <string>

#include "algorithms/sample_products.h"
#include "algorithms/sketch.h"
#include "algorithms/workspace.h"

namespace ranksweep {

class Model;

struct UpdateContext {
  Workspace& workspace;
  const Model& model;
  const Operand& v;
  const Sketch* sketch;            // where set, it stands in for V
  const SampleProducts* products;  // for the algorithms with kSampleProducts
};

// One algorithm at work on one stack.
class Update {
 public:
  explicit Update(const UpdateContext& context)
      : workspace_(context.workspace),
        backend_(context.workspace.backend()),
        stack_(context.workspace.stack()),
        model_(context.model),
        v_(context.v) {}
  virtual ~Update() = default;
  Update(const Update&) = delete;
  Update& operator=(const Update&) = delete;

  // Updates both factors. `step` counts from 1.
  virtual void iterate(std::int32_t step) = 0;

 protected:
  const Block& factor(Side side) const { return workspace_.factor(side); }

  Workspace& workspace_;
  Backend& backend_;
  const Stack& stack_;
  const Model& model_;
  const Operand& v_;
};

enum Trait : unsigned {
  kSketches = 1U << 0U,
  kPenalised = 1U << 1U,
  kTakesMissing = 1U << 2U,
  kTakesNegatives = 1U << 3U,
  kTakesWeights = 1U << 4U,
  kOffset = 1U << 5U,    // the last signature is an offset: its row of H is all ones
  kSmoothed = 1U << 6U,  // fitted = W·S·H
  kUnitSums = 1U << 7U,  // each iteration scales the columns of W to sum to 1
  kWFirst = 1U << 8U,
  kUnitNormW = 1U << 9U,   // the start has signatures of length 1 in this factor,
  kUnitNormH = 1U << 10U,  // and the objective is twice the loss
  kSampleProducts = 1U << 11U,
  // Each factor is solved in full, and not extrapolated. Under a strong penalty a rough or a long
  // step can empty a signature, and it never comes back.
  kExactSteps = 1U << 12U,
};

struct Algorithm {
  const char* name;
  Loss loss;
  LossSource source;
  unsigned traits;
  std::unique_ptr<Update> (*start)(const UpdateContext& context);

  bool has(unsigned anyOf) const { return (traits & anyOf) != 0; }
};

const Algorithm& algorithmNamed(const std::string& name);

std::unique_ptr<Update> startHals(const UpdateContext& context);
std::unique_ptr<Update> startPoisson(const UpdateContext& context);
std::unique_ptr<Update> startMu(const UpdateContext& context);
std::unique_ptr<Update> startWeightedMu(const UpdateContext& context);
std::unique_ptr<Update> startBrunet(const UpdateContext& context);
std::unique_ptr<Update> startSemi(const UpdateContext& context);
std::unique_ptr<Update> startConvex(const UpdateContext& context);

}  // namespace ranksweep
