#pragma once

#include "cpu/tasks.h"

namespace ranksweep::cpu {

// Fills the symmetric rows × rows `products` in float64. `vectors` needs no padding or alignment.
void exactGram(const Engine& engine, const Block& vectors, double* products);

// ‖WH‖² = ⟨WᵀW, HHᵀ⟩ of one run.
double fittedSquares(const Engine& engine, const Block& w, const Block& h);

}  // namespace ranksweep::cpu
