#include "algorithms/problem.h"

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>

#include "core/errors.h"

namespace ranksweep {
namespace {

// Calls visit(column, value) on each non-zero entry of a row.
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

Problem::Problem(Backend& backend, ThreadPool& pool, const HostMatrix& matrix)
    : backend_(backend), pool_(pool), fullLengths_{matrix.rows, matrix.columns} {
  if (matrix.rowStarts != nullptr) checkSparseIndices(matrix);
  survey(matrix);
  if (matrix.rowStarts != nullptr) {
    copySparse(matrix);
  } else {
    loadDense(matrix);
  }
}

const Operand& Problem::operand() {
  if (!operand_) operand_ = backend_.loadSparse(std::move(pendingRows_));
  return *operand_;
}

void Problem::survey(const HostMatrix& matrix) {
  std::vector<char> columnUsed(matrix.columns);
  double absoluteSum = 0;
  for (Index row = 0; row < matrix.rows; ++row) {
    Index count = 0;
    double sum = 0;
    double squares = 0;
    float lowest = 0;
    char* const used = columnUsed.data();
    forEachNonZero(matrix, row, [&](Index column, float value) {
      used[column] = 1;
      ++count;
      sum += std::fabs(value);
      squares += static_cast<double>(value) * value;
      lowest = std::min(lowest, value);
    });
    if (!std::isfinite(sum)) {
      throw InvalidArgument("Row " + std::to_string(row + 1) + " has a missing or infinite value");
    }
    if (count > 0) kept_[kW].push_back(row);
    nonZeros_ += count;
    absoluteSum += sum;
    squaredNorm_ += squares;
    hasNegatives_ = hasNegatives_ || lowest < 0;
  }
  if (nonZeros_ == 0) throw InvalidArgument("The matrix is all zero, so there is nothing to fit");
  for (Index column = 0; column < matrix.columns; ++column) {
    if (columnUsed[column] != 0) kept_[kH].push_back(column);
  }

  const double mean = absoluteSum / static_cast<double>(length(kW) * length(kH));
  unit_ = std::ldexp(1.0, std::ilogb(mean) & ~1);
  mean_ = mean / unit_;
  squaredNorm_ /= unit_ * unit_;
}

void Problem::loadDense(const HostMatrix& matrix) {
  const double scale = 1 / unit_;
  operand_ = backend_.loadDense(length(kW), length(kH), [&](Index row, float* values) {
    const float* source = matrix.values + kept_[kW][row] * matrix.columns;
    for (const Index column : kept_[kH]) *values++ = static_cast<float>(source[column] * scale);
  });
}

void Problem::copySparse(const HostMatrix& matrix) {
  std::vector<std::int32_t> places(matrix.columns);
  for (std::int32_t place = 0; place < length(kH); ++place) places[kept_[kH][place]] = place;
  const double scale = 1 / unit_;
  SparseLines& rows = pendingRows_;
  rows.lineLength = length(kH);
  rows.indices.reserve(nonZeros_);
  rows.values.reserve(nonZeros_);
  for (const Index row : kept_[kW]) {
    forEachNonZero(matrix, row, [&](Index column, float value) {
      rows.indices.push_back(places[column]);
      rows.values.push_back(static_cast<float>(value * scale));
    });
    rows.starts.push_back(static_cast<Index>(rows.values.size()));
  }
}

}  // namespace ranksweep
