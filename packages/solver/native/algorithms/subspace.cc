#include "algorithms/subspace.h"

#include <algorithm>
#include <cmath>

#include "algorithms/random.h"
#include "algorithms/workspace.h"
#include "core/eigen.h"

namespace ranksweep {
namespace {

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

}  // namespace

Subspace::Subspace(Problem& problem, Index width, int powerIterations)
    : shortSide(problem.length(kW) < problem.length(kH) ? kW : kH) {
  Backend& backend = problem.backend();
  const Operand& v = problem.operand();
  const Side longSide = opposite(shortSide);
  const LooseBlock few(backend, width, v.length(shortSide));
  const LooseBlock many(backend, width, v.length(longSide));

  std::vector<float>& basis = rows[shortSide];
  basis.resize(width * v.length(shortSide));
  const RandomStream random({static_cast<std::uint64_t>(width)});
  for (std::size_t i = 0; i < basis.size(); ++i) basis[i] = random.at(i) - 0.5F;
  for (int iteration = 0;; ++iteration) {
    orthonormalise(basis, width, v.length(shortSide));
    backend.uploadRows(few.block, basis.data());
    backend.multiply(v, longSide, few.block, many.block);
    if (iteration == powerIterations) break;
    backend.multiply(v, shortSide, many.block, few.block);
    backend.downloadRows(basis.data(), few.block);
  }
  rows[longSide].resize(width * v.length(longSide));
  backend.downloadRows(rows[longSide].data(), many.block);
}

SingularTriplets::SingularTriplets(Problem& problem, Index width, int powerIterations)
    : lengths_{problem.length(kW), problem.length(kH)} {
  const Subspace subspace(problem, width, powerIterations);
  const Side longSide = opposite(subspace.shortSide);
  const float* many = subspace.rows[longSide].data();
  const Index length = lengths_[longSide];
  std::vector<double> gram(width * width);
  for (Index a = 0; a < width; ++a) {
    for (Index b = 0; b <= a; ++b) {
      gram[a * width + b] = gram[b * width + a] = dot(many + a * length, many + b * length, length);
    }
  }
  const Eigen eigen = eigenOfSymmetric(std::move(gram), width);
  for (const double value : eigen.values) values_.push_back(std::sqrt(std::max(value, 0.0)));
  for (const Side side : {kW, kH}) {
    vectors_[side].resize(width * lengths_[side]);
    for (Index a = 0; a < width && values_[a] > 0; ++a) {
      float* const target = vectors_[side].data() + a * lengths_[side];
      for (Index b = 0; b < width; ++b) {
        const auto weight =
            static_cast<float>(eigen.vectors[a * width + b] / (side == longSide ? values_[a] : 1));
        const float* source = subspace.rows[side].data() + b * lengths_[side];
        for (Index i = 0; i < lengths_[side]; ++i) target[i] += weight * source[i];
      }
    }
  }
}

}  // namespace ranksweep
