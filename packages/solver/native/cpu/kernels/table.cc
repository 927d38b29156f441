// Compiled once for each instruction set, which RANKSWEEP_ISA names.
#include "cpu/kernels/fitted.h"
#include "cpu/kernels/kl_columns.h"
#include "cpu/kernels/kl_lines.h"
#include "cpu/kernels/masked.h"
#include "cpu/kernels/products.h"
#include "cpu/kernels/sparse.h"
#include "cpu/kernels/updates.h"

namespace ranksweep::cpu {

namespace isa = RANKSWEEP_ISA;

extern const Kernels RANKSWEEP_TABLE;
const Kernels RANKSWEEP_TABLE = {
    RANKSWEEP_ISA_NAME,
    isa::expand,
    isa::contract,
    isa::gram,
    isa::sum,
    isa::coordinateSweep,
    isa::multiplicativeStep,
    isa::mix,
    isa::ratioStep,
    isa::scaleRows,
    isa::expandFitted,
    isa::contractFitted,
    isa::denseLoss,
    isa::klSweepColumns,
    isa::klSweepLine,
    isa::multiplyFittedLine,
    isa::klLossLine,
    isa::maskedSweepLine,
    isa::momentsLine,
    isa::gather,
    isa::sparseProduct<isa::FloatLanes>,
    isa::sparseProduct<isa::DoubleLanes>,
    isa::gramExact,
    isa::burnFlops,
};

}  // namespace ranksweep::cpu
