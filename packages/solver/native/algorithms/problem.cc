#include "algorithms/problem.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <string>
#include <utility>

#include "core/errors.h"

namespace ranksweep {
namespace {

// Calls visit(column, value) on each entry of a row that is not zero, missing ones too.
template <typename Visit>
void forEachNonZero(const HostMatrix& matrix, Index row, const Visit& visit) {
  const bool sparse = matrix.rowStarts != nullptr;
  const Index begin = sparse ? matrix.rowStarts[row] : row * matrix.columns;
  const Index end = sparse ? matrix.rowStarts[row + 1] : begin + matrix.columns;
  for (Index entry = begin; entry < end; ++entry) {
    const float value = matrix.values[entry];
    if (value != 0) visit(sparse ? matrix.columnIndices[entry] : entry - begin, value);
  }
}

void checkSparseIndices(const HostMatrix& matrix) {
  for (Index row = 0; row < matrix.rows; ++row) {
    Index last = -1;
    for (Index entry = matrix.rowStarts[row]; entry < matrix.rowStarts[row + 1]; ++entry) {
      const Index column = matrix.columnIndices[entry];
      if (column <= last || column >= matrix.columns) {
        throw InvalidArgument("The column indices of row " + std::to_string(row + 1) +
                              " must ascend and lie within the matrix");
      }
      last = column;
    }
  }
}

}  // namespace

// The kept rows and columns, with map(value) for each entry, but for those that it makes zero.
template <typename Map>
SparseLines Problem::sparseRows(const HostMatrix& matrix, Index entries, const Map& map) const {
  SparseLines rows;
  rows.lineLength = length(kH);
  rows.indices.reserve(entries);
  rows.values.reserve(entries);
  for (const Index row : kept_[kW]) {
    forEachNonZero(matrix, row, [&](Index column, float value) {
      const auto mapped = static_cast<float>(map(value));
      if (mapped == 0 || columnPlaces_[column] < 0) return;
      rows.indices.push_back(columnPlaces_[column]);
      rows.values.push_back(mapped);
    });
    rows.starts.push_back(static_cast<Index>(rows.values.size()));
  }
  return rows;
}

Problem::Problem(Backend& backend, ThreadPool& pool, const HostMatrix& matrix)
    : backend_(backend), pool_(pool), fullLengths_{matrix.rows, matrix.columns} {
  if (matrix.rowStarts != nullptr) checkSparseIndices(matrix);
  const double absoluteSum = survey(matrix);
  const Index observed = length(kW) * length(kH) - loadMissing(matrix);
  const double mean = absoluteSum / static_cast<double>(observed);
  unit_ = std::ldexp(1.0, std::ilogb(mean) & ~1);
  mean_ = mean / unit_;
  squaredNorm_ /= unit_ * unit_;

  if (matrix.rowStarts != nullptr) {
    const double scale = 1 / unit_;
    pendingRows_ = sparseRows(matrix, nonZeros_,
                              [=](float value) { return std::isnan(value) ? 0 : value * scale; });
  } else {
    operand_ = backend_.loadDense(length(kW), length(kH),
                                  [&](Index row, float* values) { readRow(matrix, row, values); });
  }
  if (matrix.weights != nullptr) loadWeights(matrix);
}

const Operand& Problem::operand() {
  if (!operand_) operand_ = backend_.loadSparse(std::move(pendingRows_));
  return *operand_;
}

double Problem::survey(const HostMatrix& matrix) {
  std::vector<char> columnUsed(matrix.columns, matrix.keepEmpty[kH] ? 1 : 0);
  double absoluteSum = 0;
  for (Index row = 0; row < matrix.rows; ++row) {
    Index count = 0;
    Index missing = 0;
    double sum = 0;
    double squares = 0;
    float lowest = 0;
    char* const used = columnUsed.data();
    forEachNonZero(matrix, row, [&](Index column, float value) {
      if (std::isnan(value)) {
        ++missing;
        return;
      }
      used[column] = 1;
      ++count;
      sum += std::fabs(value);
      squares += static_cast<double>(value) * value;
      lowest = std::min(lowest, value);
    });
    if (!std::isfinite(sum)) {
      throw InvalidArgument("Row " + std::to_string(row + 1) + " has an infinite value");
    }
    if (count == 0 && !matrix.keepEmpty[kW]) continue;
    kept_[kW].push_back(row);
    rowSums_.push_back(sum);
    nonZeros_ += count;
    missingEntries_ += missing;
    absoluteSum += sum;
    squaredNorm_ += squares;
    hasNegatives_ = hasNegatives_ || lowest < 0;
  }
  if (nonZeros_ == 0) throw InvalidArgument("The matrix is all zero, so there is nothing to fit");
  for (Index column = 0; column < matrix.columns; ++column) {
    columnPlaces_.push_back(columnUsed[column] != 0 ? static_cast<std::int32_t>(length(kH)) : -1);
    if (columnUsed[column] != 0) kept_[kH].push_back(column);
  }
  return absoluteSum;
}

Index Problem::loadMissing(const HostMatrix& matrix) {
  if (missingEntries_ == 0) return 0;
  SparseLines rows =
      sparseRows(matrix, missingEntries_, [](float value) { return std::isnan(value) ? 1 : 0; });
  const Index count = rows.starts.back();
  if (count > 0) missing_ = backend_.loadSparse(std::move(rows));
  return count;
}

void Problem::readRow(const HostMatrix& matrix, Index row, float* values) const {
  const double scale = 1 / unit_;
  const auto scaled = [=](float value) {
    return std::isnan(value) ? 0 : static_cast<float>(value * scale);
  };
  if (matrix.rowStarts == nullptr) {
    const float* source = matrix.values + kept_[kW][row] * matrix.columns;
    for (const Index column : kept_[kH]) *values++ = scaled(source[column]);
    return;
  }
  std::fill_n(values, length(kH), 0.0F);
  forEachNonZero(matrix, kept_[kW][row], [&](Index column, float value) {
    if (columnPlaces_[column] >= 0) values[columnPlaces_[column]] = scaled(value);
  });
}

void Problem::loadWeights(const HostMatrix& matrix) {
  double largest = 0;
  for (Index entry = 0; entry < matrix.rows * matrix.columns; ++entry) {
    const float weight = matrix.weights[entry];
    if (!std::isfinite(weight) || weight < 0) {
      throw InvalidArgument("A weight is negative, missing or infinite");
    }
    largest = std::max<double>(largest, weight);
  }
  if (largest == 0) throw InvalidArgument("Every weight is zero");
  weighting_.unit = std::ldexp(1.0, std::ilogb(largest));
  const auto readWeights = [&](Index row, float* weights) {
    const float* source = matrix.weights + kept_[kW][row] * matrix.columns;
    for (Index place = 0; place < length(kH); ++place) {
      weights[place] = static_cast<float>(source[kept_[kH][place]] / weighting_.unit);
    }
    forEachNonZero(matrix, kept_[kW][row], [&](Index column, float value) {
      if (std::isnan(value) && columnPlaces_[column] >= 0) weights[columnPlaces_[column]] = 0;
    });
  };
  std::vector<double> squares(length(kW));
  weighting_.weighted = backend_.loadDense(length(kW), length(kH), [&](Index row, float* values) {
    std::vector<float> weights(length(kH));
    readWeights(row, weights.data());
    readRow(matrix, row, values);
    // From the rounded products, so that the parts of the loss cancel exactly.
    for (Index place = 0; place < length(kH); ++place) {
      const double weighted = values[place] *= weights[place];
      if (weights[place] > 0) squares[row] += weighted * weighted / weights[place];
    }
  });
  weighting_.squaredNorm = std::accumulate(squares.begin(), squares.end(), 0.0);
  weighting_.weights = backend_.loadDense(length(kW), length(kH), readWeights);
}

}  // namespace ranksweep
