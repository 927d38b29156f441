// One suite for every back end: each primitive and each algorithm against the reference loops.
#pragma once

#include <string>
#include <vector>

#include "core/backend.h"
#include "core/thread_pool.h"
#include "test/checks.h"
#include "test/samples.h"

namespace ranksweep::test {

struct Candidate {
  std::string label;
  Backend& backend;
  ThreadPool& pool;
  // False where a library picks its kernels by shape, so that a run's bits depend on its stack.
  bool reproducible = true;
};

void checkPrimitives(Checks& checks, const std::vector<Candidate>& candidates, const Shape& shape);
// Whole fits against those of `yardstick`.
void checkAlgorithms(Checks& checks, const std::vector<Candidate>& candidates, const Shape& shape,
                     Backend& yardstick);

// The same for the further models, with missing values, weights and fixed terms. The shape needs
// ranks above 1 and no empty line.
void checkModels(Checks& checks, const std::vector<Candidate>& candidates, const Shape& shape,
                 Backend& yardstick);

}  // namespace ranksweep::test
