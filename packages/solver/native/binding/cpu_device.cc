#include "binding/device.h"
#include "cpu/cpu_backend.h"

namespace ranksweep::binding {

std::unique_ptr<Backend> openBackend(const Napi::Object& /*options*/, const cpu::Engine& engine) {
  return cpu::makeBackend(engine);
}

void exportDeviceFunctions(Napi::Env env, Napi::Object exports) {
  exports["instructionSets"] = Napi::Function::New(env, [](const Napi::CallbackInfo& call) {
    Napi::Array names = Napi::Array::New(call.Env());
    for (const cpu::Kernels* kernels : cpu::usableKernels()) names[names.Length()] = kernels->name;
    return names;
  });
}

}  // namespace ranksweep::binding
