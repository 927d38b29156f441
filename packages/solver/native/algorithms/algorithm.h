// To add an algorithm: write its Update against Backend, and list it in algorithm.cc.
#pragma once

#include <cstdint>
#include <memory>
#include <string>

#include "algorithms/sketch.h"
#include "algorithms/workspace.h"

namespace ranksweep {

// By side. The loss gains l1·Σx + ½·l2·Σx².
struct Penalties {
  double l1[2] = {};
  double l2[2] = {};

  bool any() const { return l1[kW] > 0 || l1[kH] > 0 || l2[kW] > 0 || l2[kH] > 0; }
};

struct UpdateContext {
  Workspace& workspace;
  const Operand& v;
  const Sketch* sketch;  // where set, it stands in for V
  Penalties penalties;   // in the Problem's scale
};

// One algorithm at work on one stack.
class Update {
 public:
  Update() = default;
  virtual ~Update() = default;
  Update(const Update&) = delete;
  Update& operator=(const Update&) = delete;

  // Updates one factor. An iteration is kH, then kW; `step` counts them from 1.
  virtual void apply(Side side, std::int32_t step) = 0;
};

struct Algorithm {
  const char* name;
  Loss loss;
  LossSource source;
  bool takesSketch;
  std::unique_ptr<Update> (*start)(const UpdateContext& context);
};

const Algorithm& algorithmNamed(const std::string& name);

std::unique_ptr<Update> startHals(const UpdateContext& context);
std::unique_ptr<Update> startPoisson(const UpdateContext& context);
std::unique_ptr<Update> startMu(const UpdateContext& context);
std::unique_ptr<Update> startBrunet(const UpdateContext& context);

}  // namespace ranksweep
