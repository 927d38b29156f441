#include <functional>
#include <map>

#include "algorithms/workspace.h"
#include "test/conformance.h"
#include "test/reference.h"

namespace ranksweep::test {
namespace {

constexpr double kTolerance = 2e-5;

using Outputs = std::map<std::string, Values>;

// A stack with seeded contents. Its second run has ended, and its third has lost a signature.
class Bench {
 public:
  Bench(Backend& backend, const Operand& v, const Shape& shape)
      : backend(backend), v(v), runs_(shape), workspace_(backend, v, prepare(runs_)) {}

  const Stack& stack() const { return workspace_.stack(); }
  const Block& factor(Side side) const { return workspace_.factor(side); }
  float* addGrams() { return workspace_.addGrams(); }
  float* addRowValues() { return workspace_.addRowValues(); }

  const Block& addBlock(Side side) {
    const Block& block = workspace_.addScratchBlock(v.length(side));
    std::vector<float> values(block.rows * block.length);
    const RandomStream random({++blocks_});
    for (std::size_t i = 0; i < values.size(); ++i) values[i] = random.at(i);
    backend.uploadRows(block, values.data());
    return block;
  }

  void record(const std::string& name, const float* source, Index count) {
    std::vector<float> values(count);
    backend.download(values.data(), source, count * sizeof(float));
    outputs[name].assign(values.begin(), values.end());
  }

  // The padding is recorded apart, since it must be exactly zero.
  void record(const std::string& name, const Block& block) {
    record(name, block.data, block.rows * block.stride);
    Values& padding = outputs[name + " padding"] = {0};
    for (Index i = 0; i < block.rows * block.stride; ++i) {
      if (i % block.stride >= block.length) padding.push_back(outputs[name][i]);
    }
  }

  void recordStates(const std::string& name, const std::function<double(const RunState&)>& read) {
    for (const RunState& state : workspace_.readStates()) outputs[name].push_back(read(state));
  }

  Backend& backend;
  const Operand& v;
  Outputs outputs;

 private:
  static Runs prepare(SampleRuns& sample) {
    Runs runs;
    for (std::size_t index = 0; index < sample.runs.size(); ++index) {
      Run& run = sample.runs[index];
      run.state.beta = 0.25F * static_cast<float>(index % 4);
      if (index == 1) run.state.status = RunStatus::kConverged;
      for (const Side side : {kW, kH}) {
        std::vector<float>& values = sample.factors[side][index];
        const RandomStream random({index, static_cast<std::uint64_t>(side)});
        const float scale = 2 / std::sqrt(static_cast<float>(run.k));
        for (std::size_t i = 0; i < values.size(); ++i) values[i] = scale * random.at(i);
        if (index == 2 && run.k > 1 && side == kW) {
          std::fill_n(values.begin(), values.size() / run.k, 0.0F);
        }
      }
      runs.push_back(&run);
    }
    return runs;
  }

  SampleRuns runs_;
  Workspace workspace_;
  std::uint64_t blocks_ = 100;
};

void multiply(Bench& bench, Side side) {
  const Block& product = bench.addBlock(side);
  bench.backend.multiply(bench.v, side, bench.factor(opposite(side)), product);
  bench.record("product", product);
}

void gramAndSums(Bench& bench, Side side) {
  float* grams = bench.addGrams();
  float* sums = bench.addRowValues();
  bench.backend.gram(bench.stack(), bench.factor(side), grams);
  bench.backend.rowSums(bench.stack(), bench.factor(side), sums);
  const Slot& last = bench.stack().hostSlots.back();
  bench.record("grams", grams, last.gramOffset + last.k * last.k);
  bench.record("sums", sums, last.firstRow + last.k);
}

void recordSweepSums(Bench& bench, Side side) {
  bench.recordStates("descent", [&](const RunState& run) { return run.sums[side].descent; });
  bench.recordStates("change", [&](const RunState& run) { return run.sums[side].change; });
  bench.recordStates("value", [&](const RunState& run) { return run.sums[side].value; });
}

void coordinateSweep(Bench& bench, Side side) {
  float* grams = bench.addGrams();
  const Block& product = bench.addBlock(side);
  const Block& previous = bench.addBlock(side);
  bench.backend.gram(bench.stack(), bench.factor(opposite(side)), grams);
  bench.backend.multiply(bench.v, side, bench.factor(opposite(side)), product);
  for (const float penalty : {0.0F, 0.3F}) {
    bench.backend.coordinateSweep(bench.stack(), {side, bench.factor(side), previous, product,
                                                  grams, penalty, 2 * penalty, 2});
    recordSweepSums(bench, side);
  }
  bench.backend.coordinateSweep(
      bench.stack(),
      {side, bench.factor(side), previous, product, grams, 0, 0, 1, {0, -1}, kNoFloor});
  recordSweepSums(bench, side);
  bench.record("factor", bench.factor(side));
  bench.record("previous", previous);
}

void multiplicativeStep(Bench& bench, Side side) {
  float* grams = bench.addGrams();
  float* sums = bench.addRowValues();
  const Block& numerator = bench.addBlock(side);
  const Block& floored = bench.addBlock(side);
  bench.backend.gram(bench.stack(), bench.addBlock(opposite(side)), grams);
  bench.backend.rowSums(bench.stack(), bench.addBlock(opposite(side)), sums);
  const Block& plain = bench.addBlock(side);
  bench.backend.multiplicativeStep(bench.stack(), {plain, numerator, grams, nullptr, 0});
  const float floor = 0.3F / static_cast<float>(bench.v.length(opposite(side)));
  bench.backend.multiplicativeStep(bench.stack(),
                                   {floored, numerator, nullptr, sums, floor, {1, 0}, 0.5F});
  bench.record("by grams", plain);
  bench.record("by sums", floored);
}

void multiplyFitted(Bench& bench, Side side) {
  for (const Meeting meeting : {Meeting::kRatio, Meeting::kProduct}) {
    const Block& product = bench.addBlock(side);
    bench.backend.multiplyFitted(bench.stack(), bench.v, meeting, side, bench.factor(side),
                                 bench.factor(opposite(side)), product);
    bench.record(meeting == Meeting::kRatio ? "of the ratio" : "of the product", product);
  }
}

void mixAndRatios(Bench& bench, Side side) {
  Backend& backend = bench.backend;
  const Stack& stack = bench.stack();
  const Block& factor = bench.factor(side);
  const Block& addend = bench.addBlock(side);
  const Block& mixed = bench.addBlock(side);
  float* grams = bench.addGrams();
  float* mapped = bench.addGrams();
  float* sums = bench.addRowValues();
  backend.gram(stack, factor, grams);
  const float perEntry = 1 / static_cast<float>(factor.length);
  backend.mapGrams(stack, {mapped, grams, -perEntry, false, 0.5F, 0.1F, 0.3F});
  bench.record("mapped", mapped, stack.gramSize());
  backend.mix(stack, {addend, factor, mapped, addend, -1, kNoFloor});
  bench.record("signed mix", addend);
  backend.mapGrams(stack, {mapped, mapped, 1, true, 1});
  backend.mix(stack, {mixed, factor, mapped, addend, -1});
  bench.record("mix", mixed);
  for (const bool root : {false, true}) {
    backend.ratioStep(stack, {factor, bench.addBlock(side), mixed, {root ? 1 : 0, 0}, root});
    bench.record(root ? "by the root" : "by the ratio", factor);
  }
  backend.rowSums(stack, factor, sums);
  backend.gram(stack, factor, grams);
  backend.addPenalty(stack, {{0.3, 0.2, 0.1}, grams, sums, {0, -1}});
  bench.recordStates("penalty", [](const RunState& run) { return run.loss; });
  backend.scaleRows(stack, {factor, sums, static_cast<float>(factor.length), {0, -1}});
  bench.record("scaled", factor);
}

void addMoments(Bench& bench, Side side) {
  const Block& w = bench.factor(kW);
  const Block& h = bench.factor(kH);
  bench.backend.addMoments(bench.stack(), bench.v, {-0.2, 0.1, true, 7}, w, h);
  if (side == kH) bench.backend.addMoments(bench.stack(), bench.v, {1, 0}, w, h);
  bench.backend.addFittedSquares(bench.stack(), w, h);
  bench.recordStates("loss", [](const RunState& run) { return run.loss; });
}

// A quarter of the entries are missing, whatever V holds.
void maskedSweep(Bench& bench, Side side) {
  const Shape shape{bench.v.length(kW), bench.v.length(kH), {}, 0.25F};
  const auto missing = SampleMatrix(shape).load(bench.backend, true);
  const Block& other = bench.factor(opposite(side));
  float* grams = bench.addGrams();
  const Block& product = bench.addBlock(side);
  const Block& previous = bench.addBlock(side);
  bench.backend.gram(bench.stack(), other, grams);
  bench.backend.multiply(bench.v, side, other, product);
  bench.backend.maskedSweep(
      bench.stack(), *missing, other,
      {side, bench.factor(side), previous, product, grams, 0.1F, 0.2F, 2, {side == kW ? 1 : 0, 0}});
  recordSweepSums(bench, side);
  bench.record("factor", bench.factor(side));
  bench.record("previous", previous);
}

void klSweep(Bench& bench, Side side) {
  float* sums = bench.addRowValues();
  const Block& previous = bench.addBlock(side);
  const Block& other = bench.factor(opposite(side));
  bench.backend.rowSums(bench.stack(), other, sums);
  bench.backend.klSweep(bench.stack(), bench.v,
                        {side, bench.factor(side), previous, other, sums, true});
  bench.recordStates("loss", [](const RunState& run) { return run.loss; });
  if (other.length > 8) {
    bench.backend.klSweep(
        bench.stack(), bench.v,
        {side, bench.factor(side), previous, other, sums, true, {0, -1}, bench.addBlock(side)});
  }
  bench.record("factor", bench.factor(side));
  bench.record("previous", previous);
  bench.recordStates("loss", [](const RunState& run) { return run.loss; });
}

// It has no side, so each side tries one of the losses.
void measureLoss(Bench& bench, Side side) {
  const Loss loss = side == kW ? Loss::kHalfSquaredError : Loss::kKullbackLeibler;
  bench.backend.measureLoss(bench.stack(), bench.v, loss, bench.factor(kW), bench.factor(kH));
  bench.recordStates("loss", [](const RunState& run) { return run.loss; });
}

void labelSamples(Bench& bench, Side side) {
  const Block& labels = bench.addBlock(side);
  const Block& changed = bench.addBlock(side);
  for (const Block* h : {&bench.factor(side), &bench.factor(side), &changed}) {
    bench.backend.labelSamples(bench.stack(), *h, 0, labels);
    bench.recordStates("moved", [](const RunState& run) { return run.labelsMoved; });
  }
  bench.record("labels", labels);
}

struct Primitive {
  const char* name;
  void (*exercise)(Bench&, Side);
  bool readsV;
};

constexpr Primitive kPrimitives[] = {
    {"multiply", multiply, true},
    {"gram and rowSums", gramAndSums, false},
    {"coordinateSweep", coordinateSweep, false},
    {"multiplicativeStep", multiplicativeStep, false},
    {"maskedSweep", maskedSweep, false},
    {"mix and ratios", mixAndRatios, false},
    {"multiplyFitted", multiplyFitted, true},
    {"addMoments", addMoments, true},
    {"klSweep", klSweep, true},
    {"measureLoss", measureLoss, true},
    {"labelSamples", labelSamples, false},
};

}  // namespace

void checkPrimitives(Checks& checks, const std::vector<Candidate>& candidates, const Shape& shape) {
  const SampleMatrix matrix(shape);
  const auto reference = makeReferenceBackend();
  for (const Primitive& primitive : kPrimitives) {
    for (const Side side : {kW, kH}) {
      const auto outputsOf = [&](Backend& backend, bool sparse) {
        const auto v = matrix.load(backend, sparse);
        Bench bench(backend, *v, shape);
        primitive.exercise(bench, side);
        return bench.outputs;
      };
      const Outputs expected = outputsOf(*reference, false);
      for (const Candidate& candidate : candidates) {
        for (const bool sparse : {false, true}) {
          if (sparse && !primitive.readsV) continue;
          Outputs actual = outputsOf(candidate.backend, sparse);
          const std::string place = candidate.label + ", " + matrix.describe(sparse) + ", " +
                                    primitive.name + (side == kW ? " of W: " : " of H: ");
          for (const auto& [name, values] : expected) {
            checks.expectClose(actual[name], values, kTolerance, place + name);
          }
        }
      }
    }
  }
}

}  // namespace ranksweep::test
