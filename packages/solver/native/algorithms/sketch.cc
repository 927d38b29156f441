#include "algorithms/sketch.h"

#include <algorithm>
#include <cmath>
#include <vector>

#include "algorithms/random.h"

namespace ranksweep {
namespace {

constexpr int kPowerIterations = 3;

double dot(const float* a, const float* b, Index length) {
  constexpr Index kLanes = 8;  // separate sums, which the compiler may vectorise
  double sums[kLanes] = {};
  const Index whole = length - length % kLanes;
  for (Index i = 0; i < whole; i += kLanes) {
    for (Index j = 0; j < kLanes; ++j) sums[j] += static_cast<double>(a[i + j]) * b[i + j];
  }
  double result = 0;
  for (Index i = whole; i < length; ++i) result += static_cast<double>(a[i]) * b[i];
  for (const double sum : sums) result += sum;
  return result;
}

// Gram-Schmidt, twice over. A row that lies in the span of those before it becomes zero.
void orthonormalise(std::vector<float>& rows, Index count, Index length) {
  for (Index row = 0; row < count; ++row) {
    float* const x = rows.data() + row * length;
    for (int round = 0; round < 2; ++round) {
      for (Index earlier = 0; earlier < row; ++earlier) {
        const float* q = rows.data() + earlier * length;
        const auto overlap = static_cast<float>(dot(x, q, length));
        for (Index i = 0; i < length; ++i) x[i] -= overlap * q[i];
      }
      const double norm = std::sqrt(dot(x, x, length));
      const double scale = norm > (round == 0 ? 0 : 0.5) ? 1 / norm : 0;
      for (Index i = 0; i < length; ++i) x[i] = static_cast<float>(x[i] * scale);
    }
  }
}

std::unique_ptr<Operand> loadRows(Backend& backend, const Block& block) {
  std::vector<float> values(block.rows * block.length);
  backend.downloadRows(values.data(), block);
  return backend.loadDense(block.rows, block.length, [&](Index row, float* target) {
    std::copy_n(values.data() + row * block.length, block.length, target);
  });
}

}  // namespace

Index Sketch::widthFor(const Problem& problem, Index k) {
  constexpr Index kSparseEntryCost = 5;  // in dense entries
  const Index rows = problem.length(kW);
  const Index columns = problem.length(kH);
  const Index width = roundUp(2 * k + 8, 32);
  const Index passCost = std::min(rows * columns, kSparseEntryCost * problem.nonZeros());
  return passCost >= 3 * width * (rows + columns) ? width : 0;
}

// Only the basis of the short side is made orthonormal, which keeps the host's share small.
Sketch::Sketch(Problem& problem, Index width) {
  Backend& backend = problem.backend();
  const Operand& v = problem.operand();
  const Side shortSide = v.length(kW) < v.length(kH) ? kW : kH;
  const Side longSide = opposite(shortSide);
  std::shared_ptr<void> memory[2];
  Block blocks[2];
  for (const Side side : {kW, kH}) {
    const Index stride = strideFor(v.length(side));
    memory[side] = backend.allocate(width * stride * sizeof(float));
    blocks[side] = {static_cast<float*>(memory[side].get()), width, v.length(side), stride};
  }

  std::vector<float> basis(width * v.length(shortSide));
  const RandomStream random({static_cast<std::uint64_t>(width)});
  for (std::size_t i = 0; i < basis.size(); ++i) basis[i] = random.at(i) - 0.5F;
  for (int iteration = 0;; ++iteration) {
    orthonormalise(basis, width, v.length(shortSide));
    backend.uploadRows(blocks[shortSide], basis.data());
    backend.multiply(v, longSide, blocks[shortSide], blocks[longSide]);
    if (iteration == kPowerIterations) break;
    backend.multiply(v, shortSide, blocks[longSide], blocks[shortSide]);
    backend.downloadRows(basis.data(), blocks[shortSide]);
  }
  for (const Side side : {kW, kH}) parts_[side] = loadRows(backend, blocks[side]);
}

}  // namespace ranksweep
