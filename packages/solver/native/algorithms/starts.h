// A run's first factors, in the Problem's lengths and scale.
#pragma once

#include "algorithms/model.h"
#include "algorithms/run.h"
#include "algorithms/subspace.h"

namespace ranksweep {

// `triplets` serves the NNDSVD starts. Random numbers depend only on (seed, k, run).
void start(const Model& model, const SingularTriplets* triplets, Run& run);

// Starts from the caller's rows of each factor.
void startFrom(const Model& model, const float* const (&given)[2], Run& run);

}  // namespace ranksweep
