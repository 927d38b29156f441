#include "algorithms/product_rate.h"

#include <algorithm>
#include <chrono>
#include <vector>

#include "algorithms/random.h"
#include "algorithms/workspace.h"

namespace ranksweep {

double bestRate(const std::function<double()>& work) {
  using Clock = std::chrono::steady_clock;
  const Clock::time_point deadline = Clock::now() + std::chrono::milliseconds(500);
  double best = 0;
  for (int round = 0; round < 3 || Clock::now() < deadline; ++round) {
    const Clock::time_point start = Clock::now();
    const double operations = work();
    best = std::max(best, operations / std::chrono::duration<double>(Clock::now() - start).count());
  }
  return best / 1e9;
}

double measureProductRate(Backend& backend, Index rows, Index columns, Index width) {
  const RandomStream random({0});
  const auto v = backend.loadDense(rows, columns, [&](Index row, float* values) {
    for (Index column = 0; column < columns; ++column) {
      values[column] = random.at(row * columns + column);
    }
  });
  std::vector<float> values(width * std::max(rows, columns));
  for (std::size_t i = 0; i < values.size(); ++i) values[i] = random.at(i);
  Run run;
  run.k = width;
  run.factors[kW] = run.factors[kH] = values.data();
  Workspace workspace(backend, *v, {&run});
  const Block* products[2] = {&workspace.addScratchBlock(rows),
                              &workspace.addScratchBlock(columns)};
  return bestRate([&] {
    for (const Side side : {kH, kW}) {
      backend.multiply(*v, side, workspace.factor(opposite(side)), *products[side]);
    }
    workspace.readStates();  // waits for a GPU
    return 4 * static_cast<double>(rows * columns * width);
  });
}

}  // namespace ranksweep
