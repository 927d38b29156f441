#include "core/eigen.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace ranksweep {
namespace {

void rotate(double* x, double* y, Index count, Index stride, double cosine, double sine) {
  for (Index i = 0; i < count * stride; i += stride) {
    const double first = x[i];
    x[i] = cosine * first - sine * y[i];
    y[i] = sine * first + cosine * y[i];
  }
}

}  // namespace

Eigen eigenOfSymmetric(std::vector<double> matrix, Index size) {
  constexpr int kMostSweeps = 40;
  std::vector<double> vectors(size * size);
  for (Index i = 0; i < size; ++i) vectors[i * size + i] = 1;
  const auto diagonal = [&](Index i) { return matrix[i * size + i]; };
  bool rotated = true;
  for (int sweep = 0; sweep < kMostSweeps && rotated; ++sweep) {
    rotated = false;
    for (Index p = 0; p < size; ++p) {
      for (Index q = p + 1; q < size; ++q) {
        const double entry = matrix[p * size + q];
        if (entry * entry <= 1e-24 * std::fabs(diagonal(p) * diagonal(q))) continue;
        const double slope = (diagonal(q) - diagonal(p)) / (2 * entry);
        const double tangent =
            std::copysign(1.0, slope) / (std::fabs(slope) + std::hypot(slope, 1));
        const double cosine = 1 / std::sqrt(1 + tangent * tangent);
        rotate(&matrix[p * size], &matrix[q * size], size, 1, cosine, tangent * cosine);
        rotate(&matrix[p], &matrix[q], size, size, cosine, tangent * cosine);
        rotate(&vectors[p * size], &vectors[q * size], size, 1, cosine, tangent * cosine);
        matrix[p * size + q] = matrix[q * size + p] = 0;
        rotated = true;
      }
    }
  }

  std::vector<Index> order(size);
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(),
                   [&](Index a, Index b) { return diagonal(a) > diagonal(b); });
  Eigen eigen;
  for (const Index i : order) {
    eigen.values.push_back(diagonal(i));
    eigen.vectors.insert(eigen.vectors.end(), &vectors[i * size], &vectors[i * size] + size);
  }
  return eigen;
}

}  // namespace ranksweep
