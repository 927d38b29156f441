#pragma once

#include <functional>

#include "algorithms/problem.h"
#include "algorithms/run.h"

namespace ranksweep {

using StackWork = std::function<void(const Runs& stack, const StackPlan& plan)>;

// Cuts `runs` into stacks that suit the back end on `operand`, and calls `work` on each.
void forEachStack(const Problem& problem, const Operand& operand, Runs runs, const StackWork& work);

// Calls `work` on `runs`, and on each half of them in turn for as long as memory runs out.
void halveOnOutOfMemory(const Runs& runs, const std::function<void(const Runs&)>& work);

}  // namespace ranksweep
