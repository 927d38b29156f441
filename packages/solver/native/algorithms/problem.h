#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "core/backend.h"
#include "core/thread_pool.h"

namespace ranksweep {

// The caller's matrix: row-major, or compressed rows where `rowStarts` is set.
struct HostMatrix {
  Index rows = 0;
  Index columns = 0;
  const float* values = nullptr;
  const Index* rowStarts = nullptr;
  const std::int32_t* columnIndices = nullptr;
};

// V as the algorithms see it: without its all-zero rows and columns, and divided by a power of four
// that brings its mean near 1. The division is exact, and keeps any scale within float32.
class Problem {
 public:
  // Copies `matrix`.
  Problem(Backend& backend, ThreadPool& pool, const HostMatrix& matrix);

  Backend& backend() const { return backend_; }
  ThreadPool& pool() const { return pool_; }
  // A sparse matrix reaches the back end on the first call, when the caller has freed its copy.
  const Operand& operand();

  Index fullLength(Side side) const { return fullLengths_[side]; }
  Index length(Side side) const { return static_cast<Index>(kept_[side].size()); }
  // The places, in the caller's matrix, of the rows or columns that are not all zero.
  const std::vector<Index>& kept(Side side) const { return kept_[side]; }

  double unit() const { return unit_; }
  double mean() const { return mean_; }
  double squaredNorm() const { return squaredNorm_; }
  Index nonZeros() const { return nonZeros_; }
  bool hasNegatives() const { return hasNegatives_; }

 private:
  void survey(const HostMatrix& matrix);
  void loadDense(const HostMatrix& matrix);
  void copySparse(const HostMatrix& matrix);

  Backend& backend_;
  ThreadPool& pool_;
  Index fullLengths_[2];
  std::vector<Index> kept_[2];
  double unit_ = 1;
  double mean_ = 0;
  double squaredNorm_ = 0;
  Index nonZeros_ = 0;
  bool hasNegatives_ = false;
  SparseLines pendingRows_;
  std::unique_ptr<Operand> operand_;
};

}  // namespace ranksweep
