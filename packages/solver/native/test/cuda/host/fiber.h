#pragma once

#include <ucontext.h>

#include <vector>

namespace ranksweep::host_layer {

// A stack that can be left and resumed. Its body must never return.
class Fiber {
 public:
  explicit Fiber(void (*body)());
  Fiber(const Fiber&) = delete;
  Fiber& operator=(const Fiber&) = delete;

  // Runs the body until it calls `yield`.
  void resume();
  void yield();

 private:
  std::vector<char> stack_;
  ucontext_t own_{};
  [[maybe_unused]] ucontext_t caller_{};
  [[maybe_unused]] void* ownJump_[5] = {};
  [[maybe_unused]] void* callerJump_[5] = {};
  [[maybe_unused]] bool started_ = false;
};

}  // namespace ranksweep::host_layer
