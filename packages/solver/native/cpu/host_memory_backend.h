#pragma once

#include <algorithm>
#include <cstring>
#include <memory>

#include "core/backend.h"
#include "cpu/memory.h"

namespace ranksweep::cpu {

// The part of a back end that follows from its memory being the host's.
class HostMemoryBackend : public Backend {
 public:
  std::shared_ptr<void> allocate(std::size_t bytes) override { return allocateZeroed(bytes); }

  void upload(void* target, const void* host, std::size_t bytes) override {
    std::memcpy(target, host, bytes);
  }

  void download(void* host, const void* source, std::size_t bytes) override {
    std::memcpy(host, source, bytes);
  }

  void uploadRows(const Block& target, const float* host) override {
    for (Index row = 0; row < target.rows; ++row) {
      std::copy_n(host + row * target.length, target.length, rowOf(target, row));
    }
  }

  void downloadRows(float* host, const Block& source) override {
    for (Index row = 0; row < source.rows; ++row) {
      std::copy_n(rowOf(source, row), source.length, host + row * source.length);
    }
  }

  void copyRows(const Block& target, const Block& source) override {
    std::copy_n(source.data, source.rows * source.stride, target.data);
  }

  void mapGrams(const Stack& stack, const GramMap& map) override {
    for (Index run = 0; run < stack.runs(); ++run) {
      if (stack.states[run].status != RunStatus::kRunning) continue;
      const Slot& slot = stack.slots[run];
      for (Index pair = 0; pair < slot.k * slot.k; ++pair) mapGramEntry(map, slot, pair);
    }
  }

  void addPenalty(const Stack& stack, const PenaltyTerm& term) override {
    for (Index run = 0; run < stack.runs(); ++run) {
      RunState& state = stack.states[run];
      if (state.status == RunStatus::kRunning) state.loss += penaltyOf(term, stack.slots[run]);
    }
  }

  void advance(const Stack& stack, const Control& control) override {
    for (Index run = 0; run < stack.runs(); ++run) advanceRun(stack.states[run], control);
  }
};

}  // namespace ranksweep::cpu
