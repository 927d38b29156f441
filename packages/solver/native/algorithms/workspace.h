#pragma once

#include <deque>
#include <memory>
#include <vector>

#include "algorithms/run.h"
#include "core/backend.h"

namespace ranksweep {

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
  void resumeAll() const;
  std::vector<RunState> readStates() const;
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
  Runs runs_;  // null where a run has been collected
  std::vector<std::shared_ptr<void>> memory_;
  std::deque<Owned> blocks_;
  Slot* slots_;
  Stack stack_;
  const Block* factors_[2] = {};
  Index width_ = 0;
  Index runningWidth_ = 0;
};

}  // namespace ranksweep
