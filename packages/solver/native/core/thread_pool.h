#pragma once

#include <atomic>
#include <condition_variable>
#include <cstdint>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

#include "core/layout.h"

namespace ranksweep {

// Parallel loops that nest. While every thread drives a stack of its own, the loops inside run
// inline; as stacks end, their threads join the loops of those that remain.
class ThreadPool {
 public:
  // `threads` counts the caller.
  explicit ThreadPool(int threads);
  ~ThreadPool();
  ThreadPool(const ThreadPool&) = delete;
  ThreadPool& operator=(const ThreadPool&) = delete;

  int threads() const { return static_cast<int>(workers_.size()) + 1; }

  // Calls `body` on 0 … count − 1, with denormals flushed, and rethrows its first exception.
  void forEach(Index count, const std::function<void(Index)>& body);

 private:
  struct Loop;

  void share(Index count, const std::function<void(Index)>& body);
  void helpUntil(const std::function<bool()>& done);
  Loop* joinOpenLoop();
  void announce();
  void shutDown();

  std::vector<std::thread> workers_;
  std::mutex mutex_;
  std::condition_variable changed_;
  std::vector<Loop*> open_;
  std::atomic<std::uint64_t> epoch_{0};
  std::atomic<int> idle_{0};
  std::atomic<bool> stopping_{false};
};

}  // namespace ranksweep
