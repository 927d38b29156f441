#include "algorithms/workspace.h"

#include <algorithm>
#include <utility>

namespace ranksweep {

Workspace::Workspace(Backend& backend, const Operand& v, const Runs& runs)
    : backend_(backend), runs_(runs), slots_(allocate<Slot>(static_cast<Index>(runs.size()))) {
  stack_.slots = slots_;
  stack_.states = allocate<RunState>(static_cast<Index>(runs.size()));
  std::vector<RunState> states;
  states.reserve(runs.size());
  for (const Run* run : runs) states.push_back(run->state);
  layOut(states);
  for (const Side side : {kW, kH}) {
    factors_[side] = &addKeptBlock(v.length(side));
    for (Index run = 0; run < stack_.runs(); ++run) {
      const Slot& slot = stack_.hostSlots[run];
      backend_.uploadRows(sliceRows(factor(side), slot.firstRow, slot.k), runs[run]->factors[side]);
    }
  }
}

const Block& Workspace::addBlock(Index length, bool kept) {
  const Index stride = strideFor(length);
  blocks_.push_back({{allocate<float>(width_ * stride), width_, length, stride}, kept});
  return blocks_.back().block;
}

float* Workspace::addGrams() { return allocate<float>(stack_.gramSize()); }

float* Workspace::addRowValues() { return allocate<float>(width_); }

void Workspace::writeStates(const std::vector<RunState>& states) const {
  backend_.upload(stack_.states, states.data(), states.size() * sizeof(RunState));
}

std::vector<RunState> Workspace::readStates() const {
  std::vector<RunState> states(runs_.size());
  backend_.download(states.data(), stack_.states, states.size() * sizeof(RunState));
  return states;
}

Index Workspace::collectEnded() {
  const std::vector<RunState> states = readStates();
  Index collected = 0;
  for (Index index = 0; index < stack_.runs(); ++index) {
    if (runs_[index] == nullptr || states[index].status == RunStatus::kRunning) continue;
    Run& run = *std::exchange(runs_[index], nullptr);
    const Slot& slot = stack_.hostSlots[index];
    for (const Side side : {kW, kH}) {
      backend_.downloadRows(run.factors[side], sliceRows(factor(side), slot.firstRow, slot.k));
    }
    run.state = states[index];
    runningWidth_ -= slot.k;
    ++collected;
  }
  // Closing up moves every later row, so it waits until the products waste enough on dead ones.
  if (!empty() && (width_ - runningWidth_) * 16 >= width_) closeUp(states);
  return collected;
}

void Workspace::layOut(const std::vector<RunState>& states) {
  stack_.hostSlots.clear();
  width_ = 0;
  Index gramOffset = 0;
  for (const Run* run : runs_) {
    stack_.hostSlots.push_back({width_, gramOffset, run->k});
    width_ += run->k;
    gramOffset += run->k * run->k;
  }
  runningWidth_ = width_;
  for (Owned& owned : blocks_) owned.block.rows = width_;
  backend_.upload(slots_, stack_.hostSlots.data(), runs_.size() * sizeof(Slot));
  writeStates(states);
}

void Workspace::closeUp(const std::vector<RunState>& states) {
  Runs running;
  std::vector<RunState> runningStates;
  Index target = 0;
  for (Index index = 0; index < stack_.runs(); ++index) {
    if (runs_[index] == nullptr) continue;
    const Slot& slot = stack_.hostSlots[index];
    // Rows move in pieces no longer than the gap, so that source and target never overlap.
    const Index gap = slot.firstRow - target;
    for (Index row = 0; gap > 0 && row < slot.k; row += gap) {
      const Index count = std::min(gap, slot.k - row);
      for (const Owned& owned : blocks_) {
        if (!owned.kept) continue;
        backend_.copyRows(sliceRows(owned.block, target + row, count),
                          sliceRows(owned.block, slot.firstRow + row, count));
      }
    }
    target += slot.k;
    running.push_back(runs_[index]);
    runningStates.push_back(states[index]);
  }
  runs_ = std::move(running);
  layOut(runningStates);
}

}  // namespace ranksweep
