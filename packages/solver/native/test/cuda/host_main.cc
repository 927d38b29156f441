// The suite on the host layer, with the faults that only it can cause. With an argument, the fit of
// `fitStandardInput`.
#include "core/errors.h"
#include "host_layer.h"
#include "test/cuda/suite.h"

namespace ranksweep::test {
namespace {

using host_layer::faults;

cuda::Options hostOptions() { return {host_layer::kGpu, {"libabsent.so", RANKSWEEP_STAND_IN}}; }

// Fails each allocation of a fit in turn, but for the first few, which load V.
void checkOutOfMemory(Checks& checks) {
  const Shape shape{21, 9, {2, 1, 3}};
  const auto backend = cuda::makeBackend({host_layer::kGpu, {}});
  for (const bool sparse : {false, true}) {
    const Values expected = fitSample(*backend, shape, sparse, "hals");
    for (int nth = sparse ? 5 : 2; faults.allocationCountdown == 0; ++nth) {
      faults.allocationCountdown = nth;
      checks.expectClose(fitSample(*backend, shape, sparse, "hals"), expected, 0,
                         "a fit whose allocation " + std::to_string(nth) + " fails");
    }
    faults = {};
  }
}

void checkFault(Checks& checks) {
  std::string code;
  faults.launchCountdown = 5;
  try {
    fitSample(*cuda::makeBackend(hostOptions()), {21, 9, {2}}, false, "hals");
  } catch (const SolverError& error) {
    code = error.code();
  }
  checks.expect(code == "CUDA_FAULT", "a failed launch ends the fit as a CUDA fault");
}

int run() {
  Checks checks;
  checks.expect(cuda::makeBackend(hostOptions())->info().cublas, "to load the cuBLAS stand-in");
  checkCudaBackend(checks, hostOptions());
  checkOutOfMemory(checks);
  checkFault(checks);
  return checks.finish();
}

int fit() { return fitStandardInput(hostOptions()); }

}  // namespace
}  // namespace ranksweep::test

int main(int count, char** /*arguments*/) {
  using namespace ranksweep::test;
  return exitCodeOf(count > 1 ? fit : run);
}
