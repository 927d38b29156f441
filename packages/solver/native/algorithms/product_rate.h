#pragma once

#include "core/backend.h"

namespace ranksweep {

// GFLOP/s of the two stacked products of `width` signatures with a dense rows × columns matrix.
double measureProductRate(Backend& backend, Index rows, Index columns, Index width);

// GFLOP/s of `work`, which returns its operations, at its best over about half a second.
double bestRate(const std::function<double()>& work);

}  // namespace ranksweep
