#include "cpu/exact_gram.h"

#include <numeric>

namespace ranksweep::cpu {

void exactGram(const Engine& engine, const Block& vectors, double* products) {
  const Index count = vectors.rows;
  if (count == 0) return;
  std::fill_n(products, count * count, 0.0);
  const Parts parts(count, 24, count);
  // The last rows of the triangle are the longest, so they start first.
  engine.pool.forEach(parts.count(), [&](Index part) {
    engine.kernels.gramExact(vectors, parts[parts.count() - 1 - part], products, count);
  });
  for (Index a = 0; a < count; ++a) {
    for (Index b = 0; b < a; ++b) products[b * count + a] = products[a * count + b];
  }
}

double fittedSquares(const Engine& engine, const Block& w, const Block& h) {
  std::vector<double> ofW(w.rows * w.rows);
  std::vector<double> ofH(ofW.size());
  exactGram(engine, w, ofW.data());
  exactGram(engine, h, ofH.data());
  return std::inner_product(ofW.begin(), ofW.end(), ofH.begin(), 0.0);
}

}  // namespace ranksweep::cpu
