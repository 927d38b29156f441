// The CUDA back end's tests, as a GPU and the host layer share them.
#pragma once

#include <string>
#include <vector>

#include "cuda/cuda_backend.h"
#include "test/checks.h"
#include "test/samples.h"

namespace ranksweep::test {

// `options.cublasLibraries` are tried in one of the candidates.
void checkCudaBackend(Checks& checks, const cuda::Options& options);

// W, H and FrobError of a few iterations of `algorithm` on each of the shape's runs.
Values fitSample(Backend& backend, const Shape& shape, bool sparse, const char* algorithm);

// Reads "algorithm iterations rows columns k", V by rows, Wᵀ and H from standard input. Prints
// FrobError, Wᵀ and H of the fit in dense storage, and on a second line of that in sparse storage.
int fitStandardInput(cuda::Options options);

}  // namespace ranksweep::test
