#pragma once

#include <cstdint>
#include <vector>

#include "core/layout.h"

namespace ranksweep {

// A sparse matrix by rows or by columns. Indices ascend within a line.
struct SparseLines {
  Index lineLength = 0;
  std::vector<Index> starts{0};
  std::vector<std::int32_t> indices;
  std::vector<float> values;

  Index count() const { return static_cast<Index>(starts.size()) - 1; }
};

SparseLines transposed(const SparseLines& lines);

}  // namespace ranksweep
