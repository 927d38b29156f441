// The functions of src/native.ts. The wrapper makes one background call at a time on a session.
#include <napi.h>

#include <algorithm>
#include <memory>
#include <optional>
#include <string>
#include <utility>

#include "algorithms/product_rate.h"
#include "binding/arguments.h"
#include "binding/calls.h"
#include "binding/device.h"
#include "core/errors.h"
#include "cpu/exact_gram.h"

namespace ranksweep::binding {
namespace {

struct Session {
  explicit Session(const Napi::Object& options)
      : pool(static_cast<int>(integerAt(options, "threads", 1, 4096))),
        engine{cpu::kernelsNamed(options.Get("instructionSet").ToString()), pool},
        backend(openBackend(options, engine)) {}

  ThreadPool pool;
  cpu::Engine engine;
  std::unique_ptr<Backend> backend;
};

struct Matrix {
  std::shared_ptr<Session> session;  // first, so that it outlives the fitter
  std::optional<Fitter> fitter;

  Fitter& loaded() {
    if (!fitter) throw InvalidArgument("The matrix has been released");
    return *fitter;
  }
};

template <typename T>
Napi::Value toHandle(Napi::Env env, std::shared_ptr<T> object) {
  using Shared = std::shared_ptr<T>;
  return Napi::External<Shared>::New(env, new Shared(std::move(object)),
                                     [](Napi::Env /*env*/, Shared* handle) { delete handle; });
}

template <typename T>
std::shared_ptr<T> fromHandle(const Napi::Value& value) {
  return *value.As<Napi::External<std::shared_ptr<T>>>().Data();
}

Napi::Value open(const Napi::CallbackInfo& call) {
  const auto session = std::make_shared<Session>(call[0].ToObject());
  const DeviceInfo info = session->backend->info();
  Napi::Object result = Napi::Object::New(call.Env());
  result["session"] = toHandle(call.Env(), session);
  result["name"] = info.name;
  result["memoryBytes"] = static_cast<double>(info.memoryBytes);
  result["cublas"] = info.cublas;
  return result;
}

Napi::Value load(const Napi::CallbackInfo& call) {
  const auto matrix = std::make_shared<Matrix>();
  matrix->session = fromHandle<Session>(call[0]);
  const HostMatrix host = readMatrix(call[1].ToObject());
  return inBackground(
      call, [=] { matrix->fitter.emplace(*matrix->session->backend, matrix->session->pool, host); },
      [=](Napi::Env env) { return toHandle(env, matrix); });
}

Napi::Value release(const Napi::CallbackInfo& call) {
  fromHandle<Matrix>(call[0])->fitter.reset();
  return call.Env().Undefined();
}

Napi::Value freeBuffer(const Napi::CallbackInfo& call) {
  call[0].As<Napi::ArrayBuffer>().Detach();
  return call.Env().Undefined();
}

Napi::Value createMonitor(const Napi::CallbackInfo& call) {
  return toHandle(call.Env(), std::make_shared<FitMonitor>());
}

Napi::Value cancel(const Napi::CallbackInfo& call) {
  fromHandle<FitMonitor>(call[0])->cancelled = true;
  return call.Env().Undefined();
}

Napi::Value finishedRuns(const Napi::CallbackInfo& call) {
  const Index finished = fromHandle<FitMonitor>(call[0])->finishedRuns;
  return Napi::Number::New(call.Env(), static_cast<double>(finished));
}

const char* stopReasonOf(RunStatus status) {
  if (status == RunStatus::kNonFinite) return "nonFinite";
  return status == RunStatus::kConverged ? "converged" : "maxIterations";
}

Napi::Value reportsOf(Napi::Env env, const std::vector<Run>& runs) {
  Napi::Array reports = Napi::Array::New(env);
  for (const Run& run : runs) {
    Napi::Object report = Napi::Object::New(env);
    report["iterations"] = run.state.iterations;
    report["stopReason"] = stopReasonOf(run.state.status);
    report["objective"] = run.objective;
    report["frobError"] = run.frobError;
    Napi::Float64Array track = Napi::Float64Array::New(env, 2 * run.track.size());
    for (std::size_t point = 0; point < run.track.size(); ++point) {
      track[2 * point] = run.track[point].iteration;
      track[2 * point + 1] = run.track[point].objective;
    }
    report["track"] = track;
    reports[reports.Length()] = report;
  }
  return reports;
}

Napi::Value fit(const Napi::CallbackInfo& call) {
  const auto matrix = fromHandle<Matrix>(call[0]);
  const Napi::Object request = call[1].ToObject();
  const auto runs = std::make_shared<std::vector<Run>>(
      readRuns(request.Get("runs").As<Napi::Array>(), call[2], call[3], matrix->loaded()));
  const FitSettings settings = readSettings(request, *runs, matrix->loaded());
  const auto monitor = fromHandle<FitMonitor>(call[4]);
  return inBackground(
      call, [=] { matrix->loaded().fit(settings, *runs, *monitor); },
      [=](Napi::Env env) { return reportsOf(env, *runs); });
}

Napi::Value evaluate(const Napi::CallbackInfo& call) {
  const auto matrix = fromHandle<Matrix>(call[0]);
  const auto runs = std::make_shared<std::vector<Run>>(
      readRuns(call[1].As<Napi::Array>(), call[2], call[3], matrix->loaded()));
  return inBackground(
      call, [=] { matrix->loaded().evaluate(*runs); },
      [=](Napi::Env env) { return reportsOf(env, *runs); });
}

Napi::Value gram(const Napi::CallbackInfo& call) {
  const auto session = fromHandle<Session>(call[0]);
  const Napi::Object shape = call[2].ToObject();
  const Index count = integerAt(shape, "count", 1, 0xFFFF);
  const Index length = integerAt(shape, "length", 1, kLargestCount);
  const Block vectors{floatsOf(call[1], "vectors", count * length), count, length, length};
  Napi::Float64Array products = Napi::Float64Array::New(call.Env(), count * count);
  const auto kept = std::make_shared<Napi::Reference<Napi::Float64Array>>(Persistent(products));
  return inBackground(
      call, [=, target = products.Data()] { cpu::exactGram(session->engine, vectors, target); },
      [=](Napi::Env /*env*/) { return kept->Value(); });
}

Napi::Value decompose(const Napi::CallbackInfo& call) {
  const auto session = fromHandle<Session>(call[0]);
  HostMatrix host = readMatrix(call[1].ToObject());
  host.keepEmpty[kW] = host.keepEmpty[kH] = true;
  const Napi::Object request = call[2].ToObject();
  const Index width = integerAt(request, "width", 1, 0x7FFF);
  const Index count = integerAt(request, "count", 1, width);
  const auto iterations = static_cast<int>(integerAt(request, "powerIterations", 0, 1000));
  float* const values = floatsOf(request["values"], "values", count);
  float* const left = floatsOf(request["left"], "left", count * host.rows);
  float* const right = floatsOf(request["right"], "right", count * host.columns);
  return inBackground(
      call,
      [=] {
        Problem problem(*session->backend, session->pool, host);
        const SingularTriplets triplets(problem, width, iterations);
        for (Index index = 0; index < count; ++index) {
          values[index] = static_cast<float>(triplets.value(index) * problem.unit());
        }
        std::copy_n(triplets.vector(kW, 0), count * host.rows, left);
        std::copy_n(triplets.vector(kH, 0), count * host.columns, right);
      },
      [](Napi::Env env) { return env.Undefined(); });
}

Napi::Value resolveRate(const Napi::CallbackInfo& call, const std::function<double()>& measure) {
  const auto rate = std::make_shared<double>();
  return inBackground(
      call, [=] { *rate = measure(); },
      [=](Napi::Env env) { return Napi::Number::New(env, *rate); });
}

Napi::Value productRate(const Napi::CallbackInfo& call) {
  const auto session = fromHandle<Session>(call[0]);
  const Napi::Object shape = call[1].ToObject();
  const Index rows = integerAt(shape, "rows", 1, kLargestCount);
  const Index columns = integerAt(shape, "columns", 1, kLargestCount);
  const Index width = integerAt(shape, "width", 1, 0x7FFF);
  return resolveRate(call,
                     [=] { return measureProductRate(*session->backend, rows, columns, width); });
}

Napi::Value peakCpuRate(const Napi::CallbackInfo& call) {
  const auto session = fromHandle<Session>(call[0]);
  return resolveRate(call, [=] {
    return bestRate([&] {
      const Index tasks = Index{32} * session->pool.threads();
      std::atomic<double> operations{0};
      session->pool.forEach(
          tasks, [&](Index) { operations = session->engine.kernels.burnFlops(Index{1} << 18); });
      return operations * static_cast<double>(tasks);
    });
  });
}

Napi::Object initialise(Napi::Env env, Napi::Object exports) {
  const std::pair<const char*, Napi::Value (*)(const Napi::CallbackInfo&)> functions[] = {
      {"open", open},
      {"load", load},
      {"release", release},
      {"freeBuffer", freeBuffer},
      {"createMonitor", createMonitor},
      {"cancel", cancel},
      {"finishedRuns", finishedRuns},
      {"fit", fit},
      {"evaluate", evaluate},
      {"gram", gram},
      {"decompose", decompose},
      {"productRate", productRate},
      {"peakCpuRate", peakCpuRate},
  };
  for (const auto& entry : functions) {
    exports[entry.first] =
        Napi::Function::New(env, [function = entry.second](const Napi::CallbackInfo& call) {
          return guarded(call.Env(), [&] { return function(call); });
        });
  }
  exportDeviceFunctions(env, exports);
  return exports;
}

}  // namespace

NODE_API_MODULE(ranksweep, initialise)

}  // namespace ranksweep::binding
