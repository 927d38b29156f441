#pragma once

#include <deque>
#include <memory>
#include <vector>

#include "algorithms/run.h"
#include "core/backend.h"

namespace ranksweep {

// A block that belongs to no stack.
struct LooseBlock {
  LooseBlock(Backend& backend, Index rows, Index length)
      : memory(backend.allocate(rows * strideFor(length) * sizeof(float))),
        block{static_cast<float*>(memory.get()), rows, length, strideFor(length)} {}

  std::shared_ptr<void> memory;
  Block block;
};

// The back end's memory for one stack of runs. Runs leave the stack as they end; the blocks that
// it hands out stay valid, and shrink.
class Workspace {
 public:
  // Uploads the runs' factors and states.
  Workspace(Backend& backend, const Operand& v, const Runs& runs);

  Backend& backend() const { return backend_; }
  const Stack& stack() const { return stack_; }
  const Block& factor(Side side) const { return *factors_[side]; }

  // A row a signature. The rows of a kept block follow their run when the stack closes up.
  const Block& addKeptBlock(Index length) { return addBlock(length, true); }
  const Block& addScratchBlock(Index length) { return addBlock(length, false); }
  float* addGrams();
  float* addRowValues();

  // Has the primitives treat every run as running, so that ended ones can be measured.
  void resumeAll() const { writeStates(std::vector<RunState>(runs_.size())); }
  std::vector<RunState> readStates() const;
  void writeStates(const std::vector<RunState>& states) const;
  // In the order of the states; null where a run has been collected.
  const Runs& runs() const { return runs_; }
  // Hands the runs that have ended their factors and states, and returns how many are new.
  Index collectEnded();
  bool empty() const { return runningWidth_ == 0; }

 private:
  struct Owned {
    Block block;
    bool kept;
  };

  template <typename T>
  T* allocate(Index count) {
    memory_.push_back(backend_.allocate(count * sizeof(T)));
    return static_cast<T*>(memory_.back().get());
  }

  const Block& addBlock(Index length, bool kept);
  void layOut(const std::vector<RunState>& states);
  void closeUp(const std::vector<RunState>& states);

  Backend& backend_;
  Runs runs_;
  std::vector<std::shared_ptr<void>> memory_;
  std::deque<Owned> blocks_;
  Slot* slots_;
  Stack stack_;
  const Block* factors_[2] = {};
  Index width_ = 0;
  Index runningWidth_ = 0;
};

}  // namespace ranksweep
