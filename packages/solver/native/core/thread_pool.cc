#include "core/thread_pool.h"

#include <algorithm>
#include <chrono>
#include <exception>

#if defined(__x86_64__)
#include <xmmintrin.h>
#endif

namespace ranksweep {
namespace {

// Multiplicative updates drive entries towards zero, where denormals cost a hundred cycles each.
class FlushDenormals {
 public:
  FlushDenormals() : saved_(read()) { write(saved_ | kFlushBit); }
  ~FlushDenormals() { write(saved_); }
  FlushDenormals(const FlushDenormals&) = delete;
  FlushDenormals& operator=(const FlushDenormals&) = delete;

 private:
#if defined(__x86_64__)
  static constexpr std::uint64_t kFlushBit = _MM_FLUSH_ZERO_ON;
  static std::uint64_t read() { return _mm_getcsr(); }
  static void write(std::uint64_t mode) { _mm_setcsr(static_cast<unsigned>(mode)); }
#elif defined(__aarch64__)
  static constexpr std::uint64_t kFlushBit = 1U << 24U;
  static std::uint64_t read() {
    std::uint64_t mode = 0;
    asm volatile("mrs %0, fpcr" : "=r"(mode));
    return mode;
  }
  static void write(std::uint64_t mode) { asm volatile("msr fpcr, %0" : : "r"(mode)); }
#else
  static constexpr std::uint64_t kFlushBit = 0;
  static std::uint64_t read() { return 0; }
  static void write(std::uint64_t /*mode*/) {}
#endif
  std::uint64_t saved_;
};

// Loops follow each other within microseconds, far sooner than a sleeping thread wakes.
constexpr std::chrono::microseconds kSpinTime{200};

thread_local int loopDepth = 0;

struct InsideLoop {
  InsideLoop() { ++loopDepth; }
  ~InsideLoop() { --loopDepth; }
  InsideLoop(const InsideLoop&) = delete;
  InsideLoop& operator=(const InsideLoop&) = delete;
};

}  // namespace

struct ThreadPool::Loop {
  Loop(Index count, const std::function<void(Index)>& body) : count(count), body(body) {}

  void drain() {
    const InsideLoop inside;
    try {
      for (Index item = next++; item < count; item = next++) body(item);
    } catch (...) {
      next = count;
      if (!failed.exchange(true)) error = std::current_exception();
    }
  }

  const Index count;
  const std::function<void(Index)>& body;
  std::atomic<Index> next{0};
  std::atomic<int> helpers{0};
  std::atomic<bool> failed{false};
  std::exception_ptr error;
};

ThreadPool::ThreadPool(int threads) {
  try {
    for (int thread = 1; thread < threads; ++thread) {
      workers_.emplace_back([this] {
        const FlushDenormals flush;
        helpUntil([this] { return stopping_.load(); });
      });
    }
  } catch (...) {
    shutDown();
    throw;
  }
}

ThreadPool::~ThreadPool() { shutDown(); }

void ThreadPool::shutDown() {
  stopping_ = true;
  announce();
  for (std::thread& worker : workers_) worker.join();
}

void ThreadPool::forEach(Index count, const std::function<void(Index)>& body) {
  if (loopDepth == 0) {
    const FlushDenormals flush;
    share(count, body);
  } else if (count > 1 && idle_.load(std::memory_order_relaxed) > 0) {
    share(count, body);
  } else {
    for (Index item = 0; item < count; ++item) body(item);
  }
}

void ThreadPool::share(Index count, const std::function<void(Index)>& body) {
  Loop loop(count, body);
  {
    const std::lock_guard<std::mutex> lock(mutex_);
    open_.push_back(&loop);
  }
  announce();
  loop.drain();
  {
    const std::lock_guard<std::mutex> lock(mutex_);
    open_.erase(std::find(open_.begin(), open_.end(), &loop));
  }
  // Only the outermost caller helps others: an inner one has its thread's scratch memory in use.
  if (loopDepth == 0) helpUntil([&loop] { return loop.helpers == 0; });
  while (loop.helpers != 0) std::this_thread::yield();
  if (loop.error) std::rethrow_exception(loop.error);
}

void ThreadPool::announce() {
  {
    const std::lock_guard<std::mutex> lock(mutex_);
    ++epoch_;
  }
  changed_.notify_all();
}

ThreadPool::Loop* ThreadPool::joinOpenLoop() {
  const std::lock_guard<std::mutex> lock(mutex_);
  for (Loop* loop : open_) {
    if (loop->next < loop->count) {
      ++loop->helpers;
      return loop;
    }
  }
  return nullptr;
}

void ThreadPool::helpUntil(const std::function<bool()>& done) {
  for (std::uint64_t seen = epoch_; !done(); seen = epoch_) {
    if (Loop* loop = joinOpenLoop()) {
      loop->drain();
      if (--loop->helpers == 0) announce();
      continue;
    }
    ++idle_;
    const auto deadline = std::chrono::steady_clock::now() + kSpinTime;
    while (epoch_ == seen && std::chrono::steady_clock::now() < deadline) std::this_thread::yield();
    if (epoch_ == seen) {
      std::unique_lock<std::mutex> lock(mutex_);
      changed_.wait(lock, [&] { return epoch_ != seen; });
    }
    --idle_;
  }
}

}  // namespace ranksweep
