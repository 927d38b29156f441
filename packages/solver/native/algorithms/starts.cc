#include "algorithms/starts.h"

#include <algorithm>
#include <cmath>

#include "algorithms/random.h"

namespace ranksweep {
namespace {

float* rowOf(const Model& model, const Run& run, Side side, Index a) {
  return run.factors[side] + a * model.problem().length(side);
}

RandomStream randomOf(const Model& model, const Run& run, Side side) {
  return {model.settings().seed, static_cast<std::uint64_t>(run.k),
          static_cast<std::uint64_t>(run.number), static_cast<std::uint64_t>(side)};
}

void takeRow(const Model& model, Side side, const float* given, double scale, float* target) {
  for (const Index place : model.problem().kept(side)) {
    *target++ = static_cast<float>(given[place] * scale);
  }
}

// Uniform entries whose product has V's mean.
void startAtRandom(const Model& model, Run& run) {
  const Problem& problem = model.problem();
  const auto scale = static_cast<float>(2 * std::sqrt(problem.mean() / static_cast<double>(run.k)));
  for (const Side side : {kW, kH}) {
    const RandomStream random = randomOf(model, run, side);
    const Index count = run.k * problem.length(side);
    for (Index i = 0; i < count; ++i) run.factors[side][i] = scale * random.at(i);
  }
}

// `convex` builds W from H, and even rows would give it k copies of the mean sample. So each
// signature leans on one sample, drawn without repeats.
void leanOnSamples(const Model& model, Run& run) {
  const Index samples = model.problem().length(kH);
  const RandomStream random = randomOf(model, run, kW);
  std::vector<Index> drawn;
  for (Index a = 0; a < std::min(run.k, samples); ++a) {
    auto sample = static_cast<Index>(double{random.at(a)} * static_cast<double>(samples));
    while (std::count(drawn.begin(), drawn.end(), sample) > 0) sample = (sample + 1) % samples;
    drawn.push_back(sample);
    float* const row = rowOf(model, run, kH, a);
    row[sample] = static_cast<float>(absoluteSum(row, samples));
  }
}

double partNorm(const float* values, Index length, float sign) {
  double squares = 0;
  for (Index i = 0; i < length; ++i) squares += std::pow(std::max(sign * values[i], 0.0F), 2);
  return std::sqrt(squares);
}

// Boutsidis and Gallopoulos (2008): of each singular pair, the larger of its positive and its
// negative part. The variants fill the zeros with V's mean, or with up to a hundredth of it.
void startFromTriplets(const Model& model, const SingularTriplets& triplets, Run& run) {
  const Problem& problem = model.problem();
  const Start method = model.settings().start;
  // The mean is taken in the caller's scale, as R and scikit-learn do, as far as float32 allows.
  const double mean = problem.mean() * std::clamp(std::sqrt(problem.unit()), 1e-5, 1e5);
  const Index first = firstOf(model.free(), run.k);
  for (Index a = first; a < endOf(model.free(), run.k); ++a) {
    const auto normOf = [&](Side side, float sign) {
      return partNorm(triplets.vector(side, a - first), problem.length(side), sign);
    };
    const float sign = normOf(kW, 1) * normOf(kH, 1) >= normOf(kW, -1) * normOf(kH, -1) ? 1 : -1;
    const double size = std::sqrt(triplets.value(a - first) * normOf(kW, sign) * normOf(kH, sign));
    for (const Side side : {kW, kH}) {
      const RandomStream random = randomOf(model, run, side);
      const double scale = size > 0 ? size / normOf(side, sign) : 0;
      const float* vector = triplets.vector(side, a - first);
      float* const row = rowOf(model, run, side, a);
      for (Index i = 0; i < problem.length(side); ++i) {
        double value = std::max(sign * vector[i], 0.0F) * scale;
        if (value == 0 && method == Start::kNndsvdMean) value = mean;
        if (value == 0 && method == Start::kNndsvdRandom) {
          value = mean / 100 * random.at(a * problem.length(side) + i);
        }
        row[i] = static_cast<float>(value);
      }
    }
  }
}

void setFixedTerms(const Model& model, Run& run) {
  const Problem& problem = model.problem();
  for (Index a = 0; a < run.k - model.offsets(); ++a) {
    for (const Side side : {kW, kH}) {
      const float* given = model.fixedRow(side, run.k, a);
      if (given == nullptr) continue;
      takeRow(model, side, given, 1 / model.unit(side, run.k, a), rowOf(model, run, side, a));
    }
  }
  if (model.offsets() == 0) return;
  float* const offset = rowOf(model, run, kW, run.k - 1);
  for (Index row = 0; row < problem.length(kW); ++row) {
    offset[row] = static_cast<float>(problem.rowMean(row));
  }
  std::fill_n(rowOf(model, run, kH, run.k - 1), problem.length(kH), 1.0F);
}

// Moves scale between the factors until each free signature has length 1 in `side`.
void giveUnitNorms(const Model& model, Side side, Run& run) {
  const Problem& problem = model.problem();
  for (Index a = firstOf(model.free(), run.k); a < endOf(model.free(), run.k); ++a) {
    const double norm =
        partNorm(rowOf(model, run, side, a), problem.length(side), 1) * model.unit(side);
    if (norm == 0) continue;
    for (const Side each : {kW, kH}) {
      float* const row = rowOf(model, run, each, a);
      const double scale = each == side ? 1 / norm : norm;
      for (Index i = 0; i < problem.length(each); ++i) row[i] = static_cast<float>(row[i] * scale);
    }
  }
}

}  // namespace

void startFrom(const Model& model, const float* const (&given)[2], Run& run) {
  const Problem& problem = model.problem();
  for (Index a = 0; a < run.k - model.offsets(); ++a) {
    const float* const rows[2] = {given[kW] + a * problem.fullLength(kW),
                                  given[kH] + a * problem.fullLength(kH)};
    double sizes[2] = {};
    for (const Side side : {kW, kH}) {
      sizes[side] = absoluteSum(rows[side], problem.fullLength(side)) /
                    static_cast<double>(problem.length(side)) / model.unit(side);
    }
    // Powers of two move between the rows until they are of one size, which changes no product.
    const double ratio = sizes[kH] / sizes[kW];
    const bool mayMove = model.isScaleFree() || model.has(kUnitNormW | kUnitNormH);
    const bool balance = mayMove && holds(model.free(), run.k, a) && std::isnormal(ratio);
    const int shift = balance ? std::ilogb(ratio) / 2 : 0;
    for (const Side side : {kW, kH}) {
      const double scale = std::ldexp(1 / model.unit(side, run.k, a), side == kW ? shift : -shift);
      takeRow(model, side, rows[side], scale, rowOf(model, run, side, a));
    }
  }
}

void start(const Model& model, const SingularTriplets* triplets, Run& run) {
  const FitSettings& settings = model.settings();
  if (settings.start == Start::kGiven) {
    startFrom(model, settings.given, run);
  } else {
    startAtRandom(model, run);
  }
  if (triplets != nullptr) startFromTriplets(model, *triplets, run);
  if (settings.start == Start::kRandom && model.has(kSampleProducts)) leanOnSamples(model, run);
  setFixedTerms(model, run);
  if (model.has(kExactSteps)) run.state.momentum = 0;
  if (model.has(kUnitNormW)) giveUnitNorms(model, kW, run);
  if (model.has(kUnitNormH)) giveUnitNorms(model, kH, run);
}

}  // namespace ranksweep
