#include "algorithms/sample_products.h"

#include <algorithm>
#include <vector>

#include "algorithms/workspace.h"

namespace ranksweep {

SampleProducts::SampleProducts(Problem& problem) {
  Backend& backend = problem.backend();
  const Operand& v = problem.operand();
  const Index samples = v.length(kH);
  std::vector<float> products(samples * samples);
  for (Index sample = 0; sample < samples; ++sample) products[sample * samples + sample] = 1;
  // Rows of the identity become columns of V, and those become rows of VᵀV.
  for (Index first = 0; first < samples; first += kPanel) {
    const Index count = std::min(kPanel, samples - first);
    const LooseBlock rows(backend, count, samples);
    const LooseBlock columns(backend, count, v.length(kW));
    backend.uploadRows(rows.block, &products[first * samples]);
    backend.multiply(v, kW, rows.block, columns.block);
    backend.multiply(v, kH, columns.block, rows.block);
    backend.downloadRows(&products[first * samples], rows.block);
  }
  const auto part = [&](float sign) {
    return backend.loadDense(samples, samples, [&](Index row, float* values) {
      for (Index i = 0; i < samples; ++i) {
        values[i] = std::max(sign * products[row * samples + i], 0.0F);
      }
    });
  };
  positive = part(1);
  negative = part(-1);
}

}  // namespace ranksweep
