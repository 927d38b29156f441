// The suite on each visible GPU. With an argument, the fit of `fitStandardInput` on the first.
#include "cuda/device.h"
#include "test/cuda/suite.h"

namespace ranksweep::test {
namespace {

int run() {
  Checks checks;
  const cuda::Survey survey = cuda::surveyGpus();
  checks.expect(!survey.gpus.empty(), "to find a GPU. " + survey.cause);
  cuda::Options options;
  for (; options.gpu < static_cast<int>(survey.gpus.size()); ++options.gpu) {
    checkCudaBackend(checks, options);
  }
  return checks.finish();
}

int fit() { return fitStandardInput({}); }

}  // namespace
}  // namespace ranksweep::test

int main(int count, char** /*arguments*/) {
  using namespace ranksweep::test;
  return exitCodeOf(count > 1 ? fit : run);
}
