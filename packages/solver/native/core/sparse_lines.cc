#include "core/sparse_lines.h"

#include <numeric>

namespace ranksweep {

SparseLines transposed(const SparseLines& lines) {
  SparseLines result;
  result.lineLength = lines.count();
  result.starts.assign(lines.lineLength + 1, 0);
  for (const std::int32_t index : lines.indices) ++result.starts[index + 1];
  std::partial_sum(result.starts.begin(), result.starts.end(), result.starts.begin());

  result.indices.resize(lines.indices.size());
  result.values.resize(lines.values.size());
  std::vector<Index> next(result.starts);
  for (Index line = 0; line < lines.count(); ++line) {
    for (Index entry = lines.starts[line]; entry < lines.starts[line + 1]; ++entry) {
      const Index place = next[lines.indices[entry]]++;
      result.indices[place] = static_cast<std::int32_t>(line);
      result.values[place] = lines.values[entry];
    }
  }
  return result;
}

}  // namespace ranksweep
