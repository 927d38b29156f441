#include <algorithm>
#include <numeric>
#include <utility>
#include <vector>

#include "cpu/cpu_operand.h"
#include "cpu/exact_gram.h"
#include "cpu/memory.h"

namespace ranksweep::cpu {
namespace {

// V by rows and by columns, so that each product gathers and none scatters.
class SparseOperand final : public CpuOperand {
 public:
  SparseOperand(const Engine& engine, SparseLines&& rows)
      : CpuOperand(rows.count(), rows.lineLength), engine_(engine) {
    lines_[kH] = transposed(rows);
    lines_[kW] = std::move(rows);
    for (const float value : lines_[kW].values) squaredNorm_ += static_cast<double>(value) * value;
  }

  Index stackWidth() const override { return 4 * kPanel; }

  void multiply(Side side, const Block& other, const Block& product) const override {
    forEachTile(side, other, [&](const SparseProduct& tile, Range rows, Range lines) {
      float* sums = threadScratch(kSparseLines * kPanel);
      engine_.kernels.sparseProduct(tile, lines, sums);
      for (Index row = rows.begin; row < rows.end; ++row) {
        float* target = rowOf(product, row);
        for (Index line = lines.begin; line < lines.end; ++line) {
          target[line] = sums[(line - lines.begin) * tile.width + row - rows.begin];
        }
      }
    });
  }

  void multiplyFitted(const Stack& stack, Meeting meeting, Side side, const Block& factor,
                      const Block& other, const Block& product) const override {
    forEachRunPart(engine_.pool, stack, lineParts(side), [&](const ActiveRun& run, Range lines) {
      forEachLine(side, run.rowsOf(other), lines, [&](const Line& line, Index at, float* scratch) {
        engine_.kernels.multiplyFittedLine(line, meeting, run.rowsOf(factor), run.rowsOf(product),
                                           at, scratch);
      });
    });
  }

  void klSweep(const Stack& stack, const KlSweep& sweep) const override {
    klSweepRuns(engine_.pool, stack, sweep, lineParts(sweep.side),
                [&](const KlSweep& own, float beta, Range lines) {
                  double loss = 0;
                  forEachLine(own.side, own.other, lines,
                              [&](const Line& line, Index at, float* scratch) {
                                loss += engine_.kernels.klSweepLine(line, own, beta, at, scratch);
                              });
                  return loss;
                });
  }

  void measureLoss(const Stack& stack, Loss loss, const Block& w, const Block& h) const override {
    if (loss == Loss::kKullbackLeibler) {
      measureKl(stack, w, h);
    } else {
      measureSquaredError(stack, w, h);
    }
  }

  void addMoments(const Stack& stack, const Moments& moments, const Block& w,
                  const Block& h) const override {
    // The fewer lines are the longer ones, which fill the lanes.
    const Side side = length(kW) < length(kH) ? kW : kH;
    sumOverRunParts(
        engine_.pool, stack, lineParts(side),
        [&](const ActiveRun& run, Range lines) {
          const Block factor = run.rowsOf(side == kW ? w : h);
          double sum = 0;
          forEachLine(side, run.rowsOf(side == kW ? h : w), lines,
                      [&](const Line& line, Index at, float* /*scratch*/) {
                        sum += engine_.kernels.momentsLine(line, moments, factor, at);
                      });
          return sum;
        },
        momentsAdder(moments));
  }

  void maskedSweep(const Stack& stack, const Block& other, const CoordinateSweep& sweep) const {
    sumOverRunParts(
        engine_.pool, stack, lineParts(sweep.side),
        [&](const ActiveRun& run, Range lines) {
          const CoordinateSweep own = run.partOf(sweep);
          SweepSums sums;
          forEachLine(sweep.side, run.rowsOf(other), lines,
                      [&](const Line& line, Index at, float* scratch) {
                        sums += engine_.kernels.maskedSweepLine(line, own, run.state->beta, at,
                                                                scratch);
                      });
          return sums;
        },
        [&](RunState& state, const SweepSums& sums) { state.sums[sweep.side] = sums; });
  }

 private:
  Parts lineParts(Side side) const { return {length(side), 16, kMostParts}; }

  // Calls body(tile, rows of `other`, lines) for each panel of rows and each group of lines.
  template <typename Body>
  void forEachTile(Side side, const Block& other, const Body& body) const {
    const SparseLines& v = lines_[side];
    const Index widest = std::min(kPanel, roundUp(other.rows, 16));
    const auto memory = allocateZeroed(other.length * widest * sizeof(float));
    auto* const turned = static_cast<float*>(memory.get());
    const Parts columns(other.length, kPanel, other.length);
    const Parts groups(v.count(), kSparseLines, v.count());
    for (Index first = 0; first < other.rows; first += kPanel) {
      const Range rows{first, std::min(first + kPanel, other.rows)};
      const Index width = roundUp(rows.end - first, 16);
      engine_.pool.forEach(columns.count(), [&](Index part) {
        const Range span = columns[part];
        for (Index row = first; row < rows.end; ++row) {
          const float* source = rowOf(other, row);
          for (Index i = span.begin; i < span.end; ++i) turned[i * width + row - first] = source[i];
        }
      });
      const SparseProduct tile{v.starts.data(), v.indices.data(), v.values.data(),
                               v.lineLength,    turned,           width};
      engine_.pool.forEach(groups.count(), [&](Index group) { body(tile, rows, groups[group]); });
    }
  }

  // Calls body(line, its number, scratch), with `other` gathered at the line's entries.
  template <typename Body>
  void forEachLine(Side side, const Block& other, Range lines, const Body& body) const {
    const SparseLines& v = lines_[side];
    for (Index line = lines.begin; line < lines.end; ++line) {
      const Index start = v.starts[line];
      const Index count = v.starts[line + 1] - start;
      const Index stride = strideFor(std::max<Index>(count, 1));
      float* const values = threadScratch((other.rows + 2) * stride + other.rows);
      const Block gathered{values + stride, other.rows, count, stride};
      std::fill(std::copy_n(v.values.data() + start, count, values), values + stride, 0.0F);
      engine_.kernels.gather(other, v.indices.data() + start, gathered);
      body(Line{values, gathered, count == v.lineLength}, line, rowOf(gathered, other.rows));
    }
  }

  void measureKl(const Stack& stack, const Block& w, const Block& h) const {
    std::vector<float> sums(w.rows);
    for (Index row = 0; row < w.rows; ++row) {
      sums[row] = static_cast<float>(engine_.kernels.sum(rowOf(w, row), w.length));
    }
    sumOverRunParts(
        engine_.pool, stack, lineParts(kH),
        [&](const ActiveRun& run, Range lines) {
          double loss = 0;
          forEachLine(kH, run.rowsOf(w), lines, [&](const Line& line, Index at, float* scratch) {
            loss += engine_.kernels.klLossLine(line, run.rowsOf(h), &sums[run.slot.firstRow], at,
                                               scratch);
          });
          return loss;
        },
        storeLoss);
  }

  // ‖V‖² − 2⟨WᵀV, H⟩ + ⟨WᵀW, HHᵀ⟩ cancels where the fit is close, so all of it is float64.
  void measureSquaredError(const Stack& stack, const Block& w, const Block& h) const {
    const Index groups = ceilDiv(h.length, kSparseLines);
    std::vector<double> cross(w.rows * groups);
    forEachTile(kH, w, [&](const SparseProduct& tile, Range rows, Range lines) {
      auto* sums = reinterpret_cast<double*>(threadScratch(2 * kSparseLines * kPanel));
      engine_.kernels.sparseProductExact(tile, lines, sums);
      for (Index row = rows.begin; row < rows.end; ++row) {
        double dot = 0;
        for (Index line = lines.begin; line < lines.end; ++line) {
          dot += sums[(line - lines.begin) * tile.width + row - rows.begin] * rowOf(h, row)[line];
        }
        cross[row * groups + lines.begin / kSparseLines] = dot;
      }
    });
    const std::vector<ActiveRun> runs = activeRuns(stack);
    engine_.pool.forEach(static_cast<Index>(runs.size()), [&](Index index) {
      const ActiveRun& run = runs[index];
      const double* own = cross.data() + run.slot.firstRow * groups;
      const double error = squaredNorm_ - 2 * std::accumulate(own, own + run.slot.k * groups, 0.0) +
                           fittedSquares(engine_, run.rowsOf(w), run.rowsOf(h));
      run.state->loss = std::max(error, 0.0) / 2;
    });
  }

  Engine engine_;
  SparseLines lines_[2];
  double squaredNorm_ = 0;
};

}  // namespace

std::unique_ptr<Operand> makeSparseOperand(const Engine& engine, SparseLines&& rows) {
  return std::make_unique<SparseOperand>(engine, std::move(rows));
}

void maskedSweep(const Stack& stack, const Operand& missing, const Block& other,
                 const CoordinateSweep& sweep) {
  static_cast<const SparseOperand&>(missing).maskedSweep(stack, other, sweep);
}

}  // namespace ranksweep::cpu
