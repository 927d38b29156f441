#include "binding/arguments.h"

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>

#include "core/errors.h"

namespace ranksweep::binding {
namespace {

constexpr Index kLargestSafeInteger = (Index{1} << 53) - 1;

double numberAt(const Napi::Object& object, const char* key) {
  const Napi::Value value = object[key];
  return value.IsNumber() ? value.As<Napi::Number>().DoubleValue() : std::nan("");
}

double nonNegativeAt(const Napi::Object& object, const char* key) {
  const double value = numberAt(object, key);
  if (!std::isfinite(value) || value < 0) {
    throw InvalidArgument(std::string(key) + " must be a finite number of at least 0");
  }
  return value;
}

template <typename T>
T* elementsOf(const Napi::Value& value, const char* name, napi_typedarray_type type, Index length) {
  if (!value.IsTypedArray() || value.As<Napi::TypedArray>().TypedArrayType() != type) {
    throw InvalidArgument(std::string(name) + " is not the right kind of typed array");
  }
  auto array = value.As<Napi::TypedArrayOf<T>>();
  if (static_cast<Index>(array.ElementLength()) != length) {
    throw InvalidArgument(std::string(name) + " must have " + std::to_string(length) +
                          " entries, but has " + std::to_string(array.ElementLength()));
  }
  return array.Data();
}

Stop readStop(const Napi::Object& request) {
  const Napi::Object given = request.Get("stop").ToObject();
  const auto count = [](const Napi::Object& object, const char* key) {
    return static_cast<std::int32_t>(integerAt(object, key, 1, kLargestCount));
  };
  Stop stop;
  stop.maxIterations = count(request, "maxIterations");
  const std::string rule = given.Get("rule").ToString();
  if (rule == "gradient") {
    stop.rule = StopRule::kGradient;
    stop.tolerance = nonNegativeAt(given, "tolerance");
    stop.interval = kGradientWindow;
  } else if (rule == "stationary") {
    stop.rule = StopRule::kStationary;
    stop.tolerance = nonNegativeAt(given, "tolerance");
    stop.interval = count(given, "interval");
  } else if (rule == "connectivity") {
    stop.rule = StopRule::kConnectivity;
    stop.checks = count(given, "checks");
    stop.interval = count(given, "interval");
  } else if (rule != "iterations") {
    throw InvalidArgument("The solver has no stop rule '" + rule + "'");
  }
  return stop;
}

Start startNamed(const std::string& name) {
  constexpr std::pair<const char*, Start> kStarts[] = {{"random", Start::kRandom},
                                                       {"given", Start::kGiven},
                                                       {"nndsvd", Start::kNndsvd},
                                                       {"nndsvda", Start::kNndsvdMean},
                                                       {"nndsvdar", Start::kNndsvdRandom}};
  for (const auto& [known, start] : kStarts) {
    if (name == known) return start;
  }
  throw InvalidArgument("The solver has no start '" + name + "'");
}

}  // namespace

Index integerAt(const Napi::Object& object, const char* key, Index least, Index most) {
  const double value = numberAt(object, key);
  if (value != std::floor(value) || value < static_cast<double>(least) ||
      value > static_cast<double>(most)) {
    throw InvalidArgument(std::string(key) + " must be a whole number from " +
                          std::to_string(least) + " to " + std::to_string(most) + ", but is " +
                          object.Get(key).ToString().Utf8Value());
  }
  return static_cast<Index>(value);
}

float* floatsOf(const Napi::Value& value, const char* name, Index length) {
  return elementsOf<float>(value, name, napi_float32_array, length);
}

HostMatrix readMatrix(const Napi::Object& matrix) {
  HostMatrix host;
  host.rows = integerAt(matrix, "rows", 1, kLargestCount);
  host.columns = integerAt(matrix, "columns", 1, kLargestCount);
  Index entries = host.rows * host.columns;
  if (matrix.Get("storage").ToString().Utf8Value() == "sparse") {
    host.rowStarts =
        elementsOf<Index>(matrix["rowStarts"], "rowStarts", napi_bigint64_array, host.rows + 1);
    if (host.rowStarts[0] != 0 || !std::is_sorted(host.rowStarts, host.rowStarts + host.rows + 1)) {
      throw InvalidArgument("rowStarts must start at 0 and never fall");
    }
    entries = host.rowStarts[host.rows];
    host.columnIndices = elementsOf<std::int32_t>(matrix["columnIndices"], "columnIndices",
                                                  napi_int32_array, entries);
  }
  host.values = floatsOf(matrix["values"], "values", entries);
  host.keepEmpty[kW] = matrix.Get("keepEmptyRows").ToBoolean();
  host.keepEmpty[kH] = matrix.Get("keepEmptyColumns").ToBoolean();
  if (!matrix.Get("weights").IsUndefined()) {
    host.weights = floatsOf(matrix["weights"], "weights", host.rows * host.columns);
  }
  return host;
}

std::vector<Run> readRuns(const Napi::Array& runs, const Napi::Value& w, const Napi::Value& h,
                          const Fitter& fitter) {
  std::vector<Run> result(runs.Length());
  Index width = 0;
  for (std::uint32_t index = 0; index < result.size(); ++index) {
    const Napi::Object key = runs.Get(index).ToObject();
    result[index].k = integerAt(key, "k", 1, 0x7FFF);
    result[index].number = integerAt(key, "run", 1, kLargestCount);
    width += result[index].k;
  }
  float* next[2] = {floatsOf(w, "w", width * fitter.length(kW)),
                    floatsOf(h, "h", width * fitter.length(kH))};
  for (Run& run : result) {
    for (const Side side : {kW, kH}) {
      run.factors[side] = next[side];
      next[side] += run.k * fitter.length(side);
    }
  }
  return result;
}

FitSettings readSettings(const Napi::Object& request, const std::vector<Run>& runs,
                         const Fitter& fitter) {
  FitSettings settings;
  settings.algorithm = request.Get("algorithm").ToString();
  settings.stop = readStop(request);
  settings.seed = integerAt(request, "seed", 0, kLargestSafeInteger);

  settings.trackInterval =
      static_cast<std::int32_t>(integerAt(request, "trackInterval", 0, kLargestCount));
  settings.smoothing = nonNegativeAt(request, "smoothing");
  settings.sketch = request.Get("sketch").ToBoolean();
  settings.start = startNamed(request.Get("start").ToString());

  const Index offsets = algorithmNamed(settings.algorithm).has(kOffset) ? 1 : 0;
  for (const Side side : {kW, kH}) {
    const Napi::Object own = request.Get(side == kW ? "w" : "h").ToObject();
    const Index length = fitter.length(side);
    settings.penalties[side] = {nonNegativeAt(own, "l1"), nonNegativeAt(own, "l2"),
                                nonNegativeAt(own, "cross")};
    const Index terms = integerAt(own, "fixedTerms", 0, 0x7FFF);
    if (terms > 0) {
      settings.fixed[side] = {terms, floatsOf(own["fixed"], "a fixed factor", terms * length)};
    }
    for (const Run& run : runs) {
      if (settings.start != Start::kGiven) break;
      settings.given[side] =
          floatsOf(own["given"], side == kW ? "start.w" : "start.h", (run.k - offsets) * length);
    }
  }
  return settings;
}

}  // namespace ranksweep::binding
