#include "cpu/cpu_backend.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "cpu/cpu_operand.h"
#include "cpu/exact_gram.h"
#include "cpu/host_memory_backend.h"
#include "cpu/memory.h"

namespace ranksweep::cpu {
namespace {

const CpuOperand& own(const Operand& v) { return static_cast<const CpuOperand&>(v); }

class CpuBackend final : public HostMemoryBackend {
 public:
  explicit CpuBackend(const Engine& engine) : engine_(engine) {}

  DeviceInfo info() const override { return {engine_.kernels.name, physicalMemoryBytes(), false}; }

  StackPlan plan(const Operand& v, Index /*bytesPerRow*/) override {
    return {own(v).stackWidth(), true, 1};
  }

  std::unique_ptr<Operand> loadDense(Index rows, Index columns, const RowReader& read) override {
    return makeDenseOperand(engine_, rows, columns, read);
  }

  std::unique_ptr<Operand> loadSparse(SparseLines&& rows) override {
    return makeSparseOperand(engine_, std::move(rows));
  }

  void multiply(const Operand& v, Side side, const Block& other, const Block& product) override {
    own(v).multiply(side, other, product);
  }

  void gram(const Stack& stack, const Block& factor, float* grams) override {
    const Parts parts(factor.length, 8 * kChunk, 16);
    const Index size = stack.gramSize();
    std::vector<double> sums(parts.count() * size);
    forEachRunPart(engine_.pool, stack, parts, [&](const ActiveRun& run, Range columns) {
      const Index part = columns.begin / parts[0].end;
      engine_.kernels.gram(run.rowsOf(factor), columns, &sums[part * size + run.slot.gramOffset]);
    });
    for (const ActiveRun& run : activeRuns(stack)) {
      const Index k = run.slot.k;
      const Index offset = run.slot.gramOffset;
      for (Index a = 0; a < k; ++a) {
        for (Index b = 0; b <= a; ++b) {
          double sum = 0;
          for (Index part = 0; part < parts.count(); ++part) {
            sum += sums[part * size + offset + a * k + b];
          }
          grams[offset + a * k + b] = grams[offset + b * k + a] = static_cast<float>(sum);
        }
      }
    }
  }

  void rowSums(const Stack& stack, const Block& factor, float* sums) override {
    forEachRun(stack, [&](const ActiveRun& run) {
      for (Index row = run.slot.firstRow; row < run.slot.firstRow + run.slot.k; ++row) {
        sums[row] = static_cast<float>(engine_.kernels.sum(rowOf(factor, row), factor.length));
      }
    });
  }

  void coordinateSweep(const Stack& stack, const CoordinateSweep& sweep) override {
    sumOverRunParts(
        engine_.pool, stack, columnParts(sweep.factor.length),
        [&](const ActiveRun& run, Range columns) {
          return engine_.kernels.coordinateSweep(run.partOf(sweep), run.state->beta, columns,
                                                 threadScratch(2 * run.slot.k * kPanel));
        },
        [&](RunState& state, const SweepSums& sums) { state.sums[sweep.side] = sums; });
  }

  void multiplicativeStep(const Stack& stack, const MultiplicativeStep& step) override {
    forEachColumnPart(stack, step.factor, [&](const ActiveRun& run, Range columns) {
      MultiplicativeStep part = step;
      part.factor = run.rowsOf(step.factor);
      part.numerator = run.rowsOf(step.numerator);
      if (step.grams != nullptr) part.grams += run.slot.gramOffset;
      if (step.sums != nullptr) part.sums += run.slot.firstRow;
      engine_.kernels.multiplicativeStep(part, columns, threadScratch(run.slot.k * kPanel));
      if (step.floor > 0) clearPadding(part.factor, columns);
    });
  }

  void maskedSweep(const Stack& stack, const Operand& missing, const Block& other,
                   const CoordinateSweep& sweep) override {
    cpu::maskedSweep(stack, missing, other, sweep);
  }

  void ratioStep(const Stack& stack, const RatioStep& step) override {
    forEachColumnPart(stack, step.factor, [&](const ActiveRun& run, Range columns) {
      engine_.kernels.ratioStep({run.rowsOf(step.factor), run.rowsOf(step.numerator),
                                 run.rowsOf(step.denominator), step.free, step.root},
                                columns);
    });
  }

  void mix(const Stack& stack, const Mix& mix) override {
    forEachColumnPart(stack, mix.target, [&](const ActiveRun& run, Range columns) {
      engine_.kernels.mix(
          {run.rowsOf(mix.target), run.rowsOf(mix.source), mix.grams + run.slot.gramOffset,
           run.rowsOf(mix.addend), mix.weight, mix.floor},
          columns, threadScratch(run.slot.k * kPanel));
    });
  }

  void scaleRows(const Stack& stack, const RowScaling& scaling) override {
    forEachColumnPart(stack, scaling.factor, [&](const ActiveRun& run, Range columns) {
      engine_.kernels.scaleRows({run.rowsOf(scaling.factor), scaling.sums + run.slot.firstRow,
                                 scaling.total, scaling.free},
                                columns);
    });
  }

  void multiplyFitted(const Stack& stack, const Operand& v, Meeting meeting, Side side,
                      const Block& factor, const Block& other, const Block& product) override {
    own(v).multiplyFitted(stack, meeting, side, factor, other, product);
  }

  void klSweep(const Stack& stack, const Operand& v, const KlSweep& sweep) override {
    own(v).klSweep(stack, sweep);
  }

  void measureLoss(const Stack& stack, const Operand& v, Loss loss, const Block& w,
                   const Block& h) override {
    own(v).measureLoss(stack, loss, w, h);
  }

  void addMoments(const Stack& stack, const Operand& v, const Moments& moments, const Block& w,
                  const Block& h) override {
    own(v).addMoments(stack, moments, w, h);
  }

  void addFittedSquares(const Stack& stack, const Block& w, const Block& h) override {
    forEachRun(stack, [&](const ActiveRun& run) {
      const double squares = fittedSquares(engine_, run.rowsOf(w), run.rowsOf(h));
      run.state->loss = std::max(run.state->loss + squares / 2, 0.0);
    });
  }

  void labelSamples(const Stack& stack, const Block& h, Index spare, const Block& labels) override {
    forEachRun(stack, [&](const ActiveRun& run) {
      const Block rows = run.rowsOf(h);
      float* const kept = rowOf(labels, run.slot.firstRow);
      bool moved = false;
      for (Index column = 0; column < h.length; ++column) {
        Index best = 0;
        for (Index a = 1; a < rows.rows - spare; ++a) {
          if (rowOf(rows, a)[column] > rowOf(rows, best)[column]) best = a;
        }
        const auto label = static_cast<float>(best + 1);
        moved = moved || kept[column] != label;
        kept[column] = label;
      }
      run.state->labelsMoved = moved ? 1 : 0;
    });
  }

 private:
  template <typename Body>
  void forEachRun(const Stack& stack, const Body& body) {
    const std::vector<ActiveRun> runs = activeRuns(stack);
    engine_.pool.forEach(static_cast<Index>(runs.size()), [&](Index run) { body(runs[run]); });
  }

  template <typename Body>
  void forEachColumnPart(const Stack& stack, const Block& block, const Body& body) {
    forEachRunPart(engine_.pool, stack, columnParts(block.length), body);
  }

  Engine engine_;
};

}  // namespace

std::unique_ptr<Backend> makeBackend(const Engine& engine) {
  return std::make_unique<CpuBackend>(engine);
}

}  // namespace ranksweep::cpu
