#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "core/backend.h"
#include "core/thread_pool.h"

namespace ranksweep {

// The caller's matrix: row-major, or compressed rows where `rowStarts` is set. NaN is missing.
struct HostMatrix {
  Index rows = 0;
  Index columns = 0;
  const float* values = nullptr;
  const Index* rowStarts = nullptr;
  const std::int32_t* columnIndices = nullptr;
  // By side: the all-zero lines stay, since a term that is fixed along them does not vanish there.
  bool keepEmpty[2] = {};
  const float* weights = nullptr;  // rows × columns, where the entries have weights
};

// The weights Ω, which are 0 at missing entries, and Ω ∘ V.
struct Weighting {
  std::unique_ptr<Operand> weights;
  std::unique_ptr<Operand> weighted;
  double unit = 1;         // what the caller's weights were divided by
  double squaredNorm = 0;  // Σ Ω·v²
};

// V as the algorithms see it: without its all-zero rows and columns, with zeros at its missing
// entries, and divided by a power of four that brings its mean near 1. The division is exact, and
// keeps any scale within float32.
class Problem {
 public:
  // Copies `matrix`.
  Problem(Backend& backend, ThreadPool& pool, const HostMatrix& matrix);

  Backend& backend() const { return backend_; }
  ThreadPool& pool() const { return pool_; }
  // A sparse matrix reaches the back end on the first call, when the caller has freed its copy.
  const Operand& operand();
  // Ones at the missing entries; null where there is none.
  const Operand* missing() const { return missing_.get(); }
  const Weighting* weighting() const { return weighting_.weights ? &weighting_ : nullptr; }

  Index fullLength(Side side) const { return fullLengths_[side]; }
  Index length(Side side) const { return static_cast<Index>(kept_[side].size()); }
  bool isWhole(Side side) const { return length(side) == fullLength(side); }
  // The places, in the caller's matrix, of the rows or columns that are not left out.
  const std::vector<Index>& kept(Side side) const { return kept_[side]; }

  double unit() const { return unit_; }
  // Of the absolute values that are not missing.
  double mean() const { return mean_; }
  double rowMean(Index row) const {
    return rowSums_[row] / unit_ / static_cast<double>(length(kH));
  }
  double squaredNorm() const { return squaredNorm_; }
  Index nonZeros() const { return nonZeros_; }
  bool hasNegatives() const { return hasNegatives_; }

 private:
  // Returns the sum of the absolute values.
  double survey(const HostMatrix& matrix);
  // Returns how many there are.
  Index loadMissing(const HostMatrix& matrix);
  void loadWeights(const HostMatrix& matrix);
  void readRow(const HostMatrix& matrix, Index row, float* values) const;
  template <typename Map>
  SparseLines sparseRows(const HostMatrix& matrix, Index entries, const Map& map) const;

  Backend& backend_;
  ThreadPool& pool_;
  Index fullLengths_[2];
  std::vector<Index> kept_[2];
  std::vector<std::int32_t> columnPlaces_;  // among the kept ones; −1 for the others
  std::vector<double> rowSums_;
  double unit_ = 1;
  double mean_ = 0;
  double squaredNorm_ = 0;
  Index nonZeros_ = 0;
  Index missingEntries_ = 0;
  bool hasNegatives_ = false;
  SparseLines pendingRows_;
  std::unique_ptr<Operand> operand_;
  std::unique_ptr<Operand> missing_;
  Weighting weighting_;
};

}  // namespace ranksweep
