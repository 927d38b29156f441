// The kernels' own source, compiled as C++ against the headers of this folder.
// NOLINTBEGIN(bugprone-suspicious-include)
#include "cuda/factors.cu"
#include "cuda/lines.cu"
#include "cuda/masked.cu"
#include "cuda/products.cu"
#include "cuda/updates.cu"
// NOLINTEND(bugprone-suspicious-include)
