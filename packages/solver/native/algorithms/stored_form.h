#pragma once

#include "algorithms/model.h"
#include "algorithms/run.h"

namespace ranksweep {

// Brings a run to the caller's lengths and scale. Columns of W sum to 1, H carries the scale, and
// signatures fall in their total of H; fixed terms keep their values and places. Returns false,
// with the factors zeroed, where the run has failed or does not fit float32.
bool toStoredForm(const Model& model, Run& run);

}  // namespace ranksweep
