// Reads the objects of src/native.ts. Every size is checked here, since the solver trusts them.
#pragma once

#include <napi.h>

#include <vector>

#include "algorithms/fitter.h"

namespace ranksweep::binding {

constexpr Index kLargestCount = 0x7FFFFFFF;

Index integerAt(const Napi::Object& object, const char* key, Index least, Index most);
float* floatsOf(const Napi::Value& value, const char* name, Index length);

HostMatrix readMatrix(const Napi::Object& matrix);
// `runs` lists { k, run }; their factors follow each other in `w` and `h`.
std::vector<Run> readRuns(const Napi::Array& runs, const Napi::Value& w, const Napi::Value& h,
                          const Fitter& fitter);
FitSettings readSettings(const Napi::Object& request, const std::vector<Run>& runs,
                         const Fitter& fitter);

}  // namespace ranksweep::binding
