// Compiled without AddressSanitizer, which would take each switch for the unwinding of a stack.
#include "fiber.h"

namespace ranksweep::host_layer {

Fiber::Fiber(void (*body)()) : stack_(std::size_t{128} << 10U) {
  getcontext(&own_);
  own_.uc_stack.ss_sp = stack_.data();
  own_.uc_stack.ss_size = stack_.size();
  makecontext(&own_, body, 0);
}

#if defined(__x86_64__)

namespace {
// swapcontext makes a system call, and a suite switches hundreds of millions of times.
[[noreturn]] __attribute__((noinline)) void jump(void** target) { __builtin_longjmp(target, 1); }
}  // namespace

void Fiber::resume() {
  if (__builtin_setjmp(callerJump_) != 0) return;
  if (started_) jump(ownJump_);
  started_ = true;
  setcontext(&own_);
}

void Fiber::yield() {
  if (__builtin_setjmp(ownJump_) == 0) jump(callerJump_);
}

#else

void Fiber::resume() { swapcontext(&caller_, &own_); }
void Fiber::yield() { swapcontext(&own_, &caller_); }

#endif

}  // namespace ranksweep::host_layer
