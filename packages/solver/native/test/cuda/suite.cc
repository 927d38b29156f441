#include "test/cuda/suite.h"

#include <iostream>
#include <thread>

#include "algorithms/fitter.h"
#include "core/errors.h"
#include "cpu/cpu_backend.h"
#include "test/conformance.h"
#include "test/reference.h"

namespace ranksweep::test {
namespace {

std::unique_ptr<Backend> withOwnKernels(cuda::Options options,
                                        Index memoryLimit = cuda::Options{}.memoryLimit) {
  options.cublasLibraries.clear();
  options.memoryLimit = memoryLimit;
  return cuda::makeBackend(options);
}

Values fitRuns(Fitter& fitter, const FitSettings& settings, const Shape& shape) {
  SampleRuns sample(shape);
  FitMonitor monitor;
  fitter.fit(settings, sample.runs, monitor);
  Values values;
  for (std::size_t run = 0; run < sample.runs.size(); ++run) {
    values.push_back(sample.runs[run].frobError);
    for (const auto& factor : sample.factors) {
      values.insert(values.end(), factor[run].begin(), factor[run].end());
    }
  }
  return values;
}

// The limit lies below V's size in either storage, and leaves room for a few runs at a time.
void checkStreaming(Checks& checks, const cuda::Options& options, Backend& resident) {
  const Shape shape{403, 301, {3, 2, 3, 1, 2, 3, 3, 2, 3}, 0.35F};
  constexpr Index kLimit = 400'000;
  const auto small = withOwnKernels(options, kLimit);
  cuda::Options limited = options;
  limited.memoryLimit = kLimit;
  const auto library = cuda::makeBackend(limited);
  for (const char* algorithm : {"hals", "poisson", "brunet"}) {
    for (const bool sparse : {false, true}) {
      const std::string place = std::string(algorithm) + (sparse ? " on a sparse" : " on a dense");
      const Values expected = fitSample(resident, shape, sparse, algorithm);
      checks.expectClose(fitSample(*small, shape, sparse, algorithm), expected, 0,
                         place + " V that is streamed");
      if (sparse || algorithm != std::string("hals")) continue;
      checks.expectClose(fitSample(*library, shape, sparse, algorithm), expected, 1e-4,
                         place + " V that is streamed to cuBLAS");
    }
  }
}

void checkRecovery(Checks& checks, Backend& backend) {
  const Shape shape{9, 7, {2}};
  const Values expected = fitSample(backend, shape, false, "hals");
  bool refused = false;
  try {
    backend.allocate(std::size_t{1} << 46U);
  } catch (const OutOfMemory&) {
    refused = true;
  }
  checks.expect(refused, "too much memory is refused as such");
  Values actual;
  std::thread([&] { actual = fitSample(backend, shape, false, "hals"); }).join();
  checks.expectClose(actual, expected, 0, "a fit after that, from another thread");
}

}  // namespace

Values fitSample(Backend& backend, const Shape& shape, bool sparse, const char* algorithm) {
  ThreadPool pool(1);
  Fitter fitter(backend, pool, SampleMatrix(shape).host(sparse));
  FitSettings settings;
  settings.algorithm = algorithm;
  settings.stop.maxIterations = 2;
  return fitRuns(fitter, settings, shape);
}

void checkCudaBackend(Checks& checks, const cuda::Options& options) {
  ThreadPool pool(1);
  const auto own = withOwnKernels(options);
  const auto library = cuda::makeBackend(options);
  std::printf("device: %s\ncuBLAS: %s\n", own->info().name.c_str(),
              library->info().cublas ? "found" : "not found");
  checkTheComparison(checks);
  const std::vector<Candidate> ours{{"CUDA", *own, pool}};
  std::vector<Candidate> both = ours;
  if (library->info().cublas) both.push_back({"cuBLAS", *library, pool, false});

  // Lengths leave partial quads, tiles and spans, and lines take from one thread up to a block.
  // The stack of 67 × 65 has two tiles of rows, and a rank too high for shared memory.
  for (const Shape& shape : {Shape{2, 2, {1}}, Shape{3, 17, {1, 2, 3}}, Shape{64, 128, {6, 4, 12}},
                             Shape{67, 65, {5, 3, 7, 1, 2, 53}}}) {
    checkPrimitives(checks, both, shape);
  }
  for (const Shape& shape : {Shape{1061, 133, {4, 1, 5, 2}}, Shape{19, 4201, {3, 2, 5}, 0.99F},
                             Shape{1301, 270, {2, 1, 5}, 0.02F}}) {
    checkPrimitives(checks, ours, shape);
  }

  const auto reference = makeReferenceBackend();
  const auto processor = cpu::makeBackend({cpu::kernelsNamed(""), pool});
  checkAlgorithms(checks, both, {41, 13, {1, 3, 2, 4}}, *reference);
  checkAlgorithms(checks, ours, {211, 67, {3, 2}, 0.03F}, *reference);
  checkAlgorithms(checks, ours, {181, 231, {2, 3}}, *processor);
  checkModels(checks, both, {41, 23, {3, 2, 4}}, *reference);
  checkStreaming(checks, options, *own);
  checkRecovery(checks, *own);
}

int fitStandardInput(cuda::Options options) {
  FitSettings settings;
  Shape shape{0, 0, {0}};
  std::cin >> settings.algorithm >> settings.smoothing >> settings.stop.maxIterations >>
      shape.rows >> shape.columns >> shape.ranks[0];
  const auto read = [](Index count) {
    std::vector<float> values(count);
    for (float& value : values) std::cin >> value;
    return values;
  };
  const std::vector<float> v = read(shape.rows * shape.columns);
  const std::vector<float> w = read(shape.ranks[0] * shape.rows);
  const std::vector<float> h = read(shape.ranks[0] * shape.columns);
  if (!std::cin) throw InvalidArgument("The input is cut short");
  settings.start = Start::kGiven;
  settings.given[kW] = w.data();
  settings.given[kH] = h.data();
  if (algorithmNamed(settings.algorithm).has(kOffset)) ++shape.ranks[0];

  // The solver drops the zeros.
  std::vector<Index> starts;
  std::vector<std::int32_t> indices;
  for (Index row = 0; row <= shape.rows; ++row) starts.push_back(row * shape.columns);
  for (Index i = 0; i < starts.back(); ++i) {
    indices.push_back(static_cast<std::int32_t>(i % shape.columns));
  }
  ThreadPool pool(1);
  const auto backend = withOwnKernels(std::move(options));
  for (const bool sparse : {false, true}) {
    const Index* rowStarts = sparse ? starts.data() : nullptr;
    Fitter fitter(*backend, pool, {shape.rows, shape.columns, v.data(), rowStarts, indices.data()});
    for (const double value : fitRuns(fitter, settings, shape)) std::printf("%.9g ", value);
    std::printf("\n");
  }
  return 0;
}

}  // namespace ranksweep::test
