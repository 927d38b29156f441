// The one difference between the two binaries: cpu_device.cc or cuda_device.cc implements this.
#pragma once

#include <napi.h>

#include <memory>

#include "core/backend.h"
#include "cpu/tasks.h"

namespace ranksweep::binding {

// `options` is the SolverOptions of src/types.ts.
std::unique_ptr<Backend> openBackend(const Napi::Object& options, const cpu::Engine& engine);

// Adds the exports that only this binary has.
void exportDeviceFunctions(Napi::Env env, Napi::Object exports);

}  // namespace ranksweep::binding
