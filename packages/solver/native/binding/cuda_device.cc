#include "binding/arguments.h"
#include "binding/calls.h"
#include "binding/device.h"
#include "cuda/cuda_backend.h"
#include "cuda/device.h"

namespace ranksweep::binding {
namespace {

// The GpuSurvey of src/types.ts.
Napi::Value surveyGpus(Napi::Env env) {
  const cuda::Survey survey = cuda::surveyGpus();
  Napi::Array gpus = Napi::Array::New(env);
  for (const cuda::Gpu& gpu : survey.gpus) {
    Napi::Object entry = Napi::Object::New(env);
    entry["index"] = gpus.Length();
    entry["name"] = gpu.name;
    entry["memoryBytes"] = static_cast<double>(gpu.memoryBytes);
    entry["computeCapability"] = std::to_string(gpu.major) + "." + std::to_string(gpu.minor);
    gpus[gpus.Length()] = entry;
  }
  Napi::Object problem = Napi::Object::New(env);
  problem["cause"] = survey.cause;
  problem["remedy"] = survey.remedy;
  Napi::Object result = Napi::Object::New(env);
  result["gpus"] = gpus;
  result["problem"] = survey.gpus.empty() ? Napi::Value(problem) : env.Null();
  return result;
}

}  // namespace

std::unique_ptr<Backend> openBackend(const Napi::Object& options, const cpu::Engine& /*engine*/) {
  cuda::Options chosen;
  chosen.gpu = static_cast<int>(integerAt(options, "gpu", 0, 1023));
  if (!options.Get("cublas").ToBoolean()) chosen.cublasLibraries.clear();
  return cuda::makeBackend(chosen);
}

void exportDeviceFunctions(Napi::Env env, Napi::Object exports) {
  exports["surveyGpus"] = Napi::Function::New(env, [](const Napi::CallbackInfo& call) {
    return guarded(call.Env(), [&] { return surveyGpus(call.Env()); });
  });
}

}  // namespace ranksweep::binding
