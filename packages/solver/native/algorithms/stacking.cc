#include "algorithms/stacking.h"

#include <algorithm>

#include "core/errors.h"

namespace ranksweep {
namespace {

// The most that an algorithm holds of each factor: itself, its last value and its product.
constexpr Index kBlocksPerSide = 3;

std::vector<Runs> cutIntoStacks(const Runs& runs, Index widest) {
  Index total = 0;
  for (const Run* run : runs) total += run->k;
  const Index even = ceilDiv(total, ceilDiv(total, widest));
  std::vector<Runs> stacks;
  Index width = even;
  for (Run* run : runs) {
    if (width >= even || width + run->k > widest) {
      stacks.emplace_back();
      width = 0;
    }
    stacks.back().push_back(run);
    width += run->k;
  }
  return stacks;
}

}  // namespace

void forEachStack(const Problem& problem, const Operand& operand, Runs runs,
                  const StackWork& work) {
  if (runs.empty()) return;
  // High ranks take longest, so they start first, and leave their stack from its cheap end.
  std::stable_sort(runs.begin(), runs.end(),
                   [](const Run* a, const Run* b) { return a->k > b->k; });
  const Index floats = strideFor(problem.length(kW)) + strideFor(problem.length(kH));
  const StackPlan plan = problem.backend().plan(operand, kBlocksPerSide * floats * 4);
  const std::vector<Runs> stacks = cutIntoStacks(runs, std::max<Index>(plan.width, 1));
  if (plan.concurrent) {
    problem.pool().forEach(static_cast<Index>(stacks.size()),
                           [&](Index stack) { work(stacks[stack], plan); });
  } else {
    for (const Runs& stack : stacks) work(stack, plan);
  }
}

void halveOnOutOfMemory(const Runs& runs, const std::function<void(const Runs&)>& work) {
  std::vector<Runs> pending{runs};
  while (!pending.empty()) {
    const Runs next = std::move(pending.back());
    pending.pop_back();
    try {
      work(next);
    } catch (const OutOfMemory&) {
      if (next.size() == 1) throw;
      const auto middle = next.begin() + static_cast<Index>(next.size() / 2);
      pending.emplace_back(middle, next.end());
      pending.emplace_back(next.begin(), middle);
    }
  }
}

}  // namespace ranksweep
