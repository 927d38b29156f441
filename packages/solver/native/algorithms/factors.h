// A run's factors on their way between the caller's lengths and scale and the Problem's.
#pragma once

#include <cstdint>

#include "algorithms/algorithm.h"
#include "algorithms/problem.h"
#include "algorithms/run.h"

namespace ranksweep {

// Uniform entries whose product has V's mean. They depend only on (seed, k, run).
void startAtRandom(const Problem& problem, std::uint64_t seed, Run& run);

// Starts from the caller's k rows of each factor. `balance` moves powers of two between a
// signature's two rows until they are of one size, which changes no product.
void startFrom(const Problem& problem, const float* const (&given)[2], bool balance, Run& run);

// Σ fitted² over the all-zero rows and columns that the Problem leaves out, in its scale.
double squaresOutside(const Problem& problem, const float* const (&given)[2], Index k);

// The penalties' part of the objective, in the Problem's scale.
double penaltyOf(const Problem& problem, const Penalties& penalties, const Run& run);

// Columns of W sum to 1, H carries the scale, and signatures fall in their total of H. Returns
// false, with the factors zeroed, where the run has failed or H does not fit float32.
bool toStoredForm(const Problem& problem, Run& run);

}  // namespace ranksweep
