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
void labelSamples(Device& device, const Stack& stack, const Block& h, Index spare,
                  const Block& labels);
void mapGrams(Device& device, const Stack& stack, const GramMap& map);
void addPenalty(Device& device, const Stack& stack, const PenaltyTerm& term);
void advance(Device& device, const Stack& stack, const Control& control);
void addFittedSquares(Device& device, const Stack& stack, const Block& w, const Block& h);

// updates.cu
void coordinateSweep(Device& device, const Stack& stack, const CoordinateSweep& sweep);
void multiplicativeStep(Device& device, const Stack& stack, const MultiplicativeStep& step);
void ratioStep(Device& device, const Stack& stack, const RatioStep& step);
void mix(Device& device, const Stack& stack, const Mix& mix);
void scaleRows(Device& device, const Stack& stack, const RowScaling& scaling);

// lines.cu
void multiplyFitted(Device& device, const Stack& stack, const CudaOperand& v, Meeting meeting,
                    Side side, const Block& factor, const Block& other, const Block& product);
void klSweep(Device& device, const Stack& stack, const CudaOperand& v, const KlSweep& sweep);
void measureLoss(Device& device, const Stack& stack, const CudaOperand& v, Loss loss,
                 const Block& w, const Block& h);
void addMoments(Device& device, const Stack& stack, const CudaOperand& v, const Moments& moments,
                const Block& w, const Block& h);

// masked.cu
void maskedSweep(Device& device, const Stack& stack, const CudaOperand& missing, const Block& other,
                 const CoordinateSweep& sweep);

}  // namespace ranksweep::cuda
