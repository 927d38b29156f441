// The conformance suite on each instruction set that this processor can run.
#include <atomic>
#include <cmath>
#include <memory>

#include "algorithms/stacking.h"
#include "core/errors.h"
#include "cpu/cpu_backend.h"
#include "cpu/exact_gram.h"
#include "test/conformance.h"
#include "test/reference.h"

namespace ranksweep::test {
namespace {

void checkExactGram(Checks& checks, const cpu::Engine& engine, Index count, Index length) {
  std::vector<float> x(count * length);
  const RandomStream random({5});
  for (std::size_t i = 0; i < x.size(); ++i) x[i] = random.at(i);
  Values expected(count * count);
  for (Index pair = 0; pair < count * count; ++pair) {
    for (Index i = 0; i < length; ++i) {
      expected[pair] += double{x[pair / count * length + i]} * x[pair % count * length + i];
    }
  }
  Values actual(count * count, -1);
  cpu::exactGram(engine, {x.data(), count, length, length}, actual.data());
  checks.expectClose(actual, expected, 1e-13, std::string(engine.kernels.name) + " exactGram");
}

void checkNestedLoops(Checks& checks) {
  ThreadPool pool(4);
  std::atomic<Index> sum{0};
  for (int round = 0; round < 200; ++round) {
    pool.forEach(3, [&](Index) { pool.forEach(50, [&](Index item) { sum += item; }); });
  }
  checks.expect(sum == Index{200} * 3 * 1225, "nested loops visit each item once");
  bool caught = false;
  try {
    pool.forEach(3, [&](Index) {
      pool.forEach(50, [](Index item) {
        if (item == 31) throw Cancelled();
      });
    });
  } catch (const Cancelled&) {
    caught = true;
  }
  checks.expect(caught, "an exception leaves nested loops");
}

void checkHalving(Checks& checks) {
  std::vector<Run> runs(7);
  Runs all;
  all.reserve(runs.size());
  for (Run& run : runs) all.push_back(&run);
  Runs done;
  halveOnOutOfMemory(all, [&](const Runs& part) {
    if (part.size() > 2) throw OutOfMemory("too wide");
    done.insert(done.end(), part.begin(), part.end());
  });
  checks.expect(done == all, "a stack is halved until it fits");
}

int run() {
  Checks checks;
  checkTheComparison(checks);
  checkNestedLoops(checks);
  checkHalving(checks);

  ThreadPool pool(3);
  std::vector<std::unique_ptr<Backend>> backends;
  std::vector<Candidate> candidates;
  for (const cpu::Kernels* kernels : cpu::usableKernels()) {
    std::printf("instruction set: %s\n", kernels->name);
    backends.push_back(cpu::makeBackend({*kernels, pool}));
    candidates.push_back({kernels->name, *backends.back(), pool});
    for (const Index length : {1, 7, 2051}) checkExactGram(checks, {*kernels, pool}, 53, length);
  }

  // Lengths leave partial vectors, panels, chunks and parts; ranks leave partial register tiles.
  const Shape shapes[] = {{2, 2, {1}},
                          {3, 17, {1, 2, 3}},
                          {64, 128, {6, 4, 12}},
                          {67, 65, {5, 3, 7, 1, 13, 2, 37}},
                          {1061, 133, {4, 1, 7, 2}},
                          {19, 4201, {3, 2, 5}},
                          {3301, 270, {2, 64, 1}, 0.02F}};
  for (const Shape& shape : shapes) checkPrimitives(checks, candidates, shape);
  const auto reference = makeReferenceBackend();
  checkAlgorithms(checks, candidates, {41, 13, {1, 3, 2, 4}}, *reference);
  checkAlgorithms(checks, candidates, {181, 531, {2, 4, 1, 3}}, *reference);
  checkAlgorithms(checks, candidates, {211, 67, {3, 2}, 0.03F}, *reference);
  checkModels(checks, candidates, {41, 23, {3, 2, 4}}, *reference);
  checkModels(checks, candidates, {67, 531, {2, 5}}, *reference);
  return checks.finish();
}

}  // namespace
}  // namespace ranksweep::test

int main() { return ranksweep::test::exitCodeOf(ranksweep::test::run); }
