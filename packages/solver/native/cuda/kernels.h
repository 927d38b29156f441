// The launches behind the primitives of core/backend.h, which says what each computes.
#pragma once

#include "core/backend.h"
#include "cuda/device.h"
#include "cuda/operand.h"

namespace ranksweep::cuda {

// products.cu
// Fills the slab's columns of `product`. V has `lines` lines in all.
void multiplyDense(Device& device, const Slab& slab, Index lines, const Block& other,
                   const Block& product);
void multiplySparse(Device& device, const CudaOperand& v, Side side, const Block& other,
                    const Block& product);

// factors.cu
void gram(Device& device, const Stack& stack, const Block& factor, float* grams);
void rowSums(Device& device, const Stack& stack, const Block& factor, float* sums);
void labelSamples(Device& device, const Stack& stack, const Block& h, const Block& labels);
void advance(Device& device, const Stack& stack, const Control& control);
// Adds ½‖WH‖², in float64, to each run's `loss`.
void addFittedSquares(Device& device, const Stack& stack, const Block& w, const Block& h);

// updates.cu
void coordinateSweep(Device& device, const Stack& stack, const CoordinateSweep& sweep);
void multiplicativeStep(Device& device, const Stack& stack, const MultiplicativeStep& step);

// lines.cu
void klNumerator(Device& device, const Stack& stack, const CudaOperand& v, Side side,
                 const Block& factor, const Block& other, const Block& numerator);
void klSweep(Device& device, const Stack& stack, const CudaOperand& v, const KlSweep& sweep);
void measureLoss(Device& device, const Stack& stack, const CudaOperand& v, Loss loss,
                 const Block& w, const Block& h);

}  // namespace ranksweep::cuda
