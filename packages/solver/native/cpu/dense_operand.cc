#include <algorithm>
#include <vector>

#include "cpu/cpu_operand.h"
#include "cpu/memory.h"

namespace ranksweep::cpu {
namespace {

class DenseOperand final : public CpuOperand {
 public:
  DenseOperand(const Engine& engine, Index rows, Index columns, const Backend::RowReader& read)
      : CpuOperand(rows, columns),
        engine_(engine),
        longSide_(rows > columns ? kW : kH),
        bytes_(std::min(rows, columns) * roundUp(std::max(rows, columns), kPanel) * 4),
        memory_(allocateZeroed(bytes_)),
        panels_{static_cast<float*>(memory_.get()), std::min(rows, columns),
                std::max(rows, columns)} {
    pack(read);
  }

  // A wide stack saves reading V. That stops paying where V stays in the cache, or where the
  // stack's three blocks are larger than V.
  Index stackWidth() const override {
    constexpr Index kNarrowest = 18;
    if (bytes_ <= Index{4} << 20) return kNarrowest;
    return std::clamp<Index>(panels_.lines / 3, kNarrowest, 192);
  }

  void multiply(Side side, const Block& other, const Block& product) const override {
    if (side == longSide_) {
      const Parts parts(panels_.length, kChunk, kMostParts);
      engine_.pool.forEach(parts.count(), [&](Index part) {
        engine_.kernels.expand(panels_, other, product, parts[part]);
      });
      return;
    }
    contractInto({product}, [&](Index, Range lines, Range columns, double* sums) {
      engine_.kernels.contract(panels_, other, lines, columns, sums);
    });
  }

  void multiplyFitted(const Stack& stack, Meeting meeting, Side side, const Block& factor,
                      const Block& other, const Block& product) const override {
    if (side == longSide_) {
      forEachRunPart(engine_.pool, stack, narrowParts(), [&](const ActiveRun& run, Range columns) {
        engine_.kernels.expandFitted(panels_, meeting, run.rowsOf(other), run.rowsOf(factor),
                                     run.rowsOf(product), columns);
      });
      return;
    }
    const std::vector<ActiveRun> runs = activeRuns(stack);
    std::vector<Block> targets;
    targets.reserve(runs.size());
    for (const ActiveRun& run : runs) targets.push_back(run.rowsOf(product));
    contractInto(targets, [&](Index run, Range lines, Range columns, double* sums) {
      engine_.kernels.contractFitted(panels_, meeting, runs[run].rowsOf(factor),
                                     runs[run].rowsOf(other), lines, columns, sums);
    });
  }

  void klSweep(const Stack& stack, const KlSweep& sweep) const override {
    if (sweep.side == longSide_) {
      klSweepRuns(engine_.pool, stack, sweep, narrowParts(),
                  [&](const KlSweep& own, float beta, Range columns) {
                    float* scratch = threadScratch((panels_.lines + own.factor.rows) * kPanel);
                    const double loss =
                        engine_.kernels.klSweepColumns(panels_, own, beta, columns, scratch);
                    clearPadding(own.factor, columns);
                    clearPadding(own.previous, columns);
                    return loss;
                  });
      return;
    }
    klSweepRuns(engine_.pool, stack, sweep, Parts(panels_.lines, 16, kMostParts),
                [&](const KlSweep& own, float beta, Range lines) {
                  return klSweepLines(own, beta, lines);
                });
  }

  void measureLoss(const Stack& stack, Loss loss, const Block& w, const Block& h) const override {
    const Block& along = longSide_ == kW ? w : h;
    const Block& across = longSide_ == kW ? h : w;
    sumOverRunParts(
        engine_.pool, stack, narrowParts(),
        [&](const ActiveRun& run, Range columns) {
          return engine_.kernels.denseLoss(panels_, loss, run.rowsOf(across), run.rowsOf(along),
                                           columns);
        },
        storeLoss);
  }

  void addMoments(const Stack& stack, const Moments& moments, const Block& w,
                  const Block& h) const override {
    sumOverRunParts(
        engine_.pool, stack, Parts(panels_.lines, 16, kMostParts),
        [&](const ActiveRun& run, Range lines) {
          const Block along = run.rowsOf(longSide_ == kW ? w : h);
          const Block across = run.rowsOf(longSide_ == kW ? h : w);
          float* const values = threadScratch(roundUp(panels_.length, kPanel));
          double sum = 0;
          for (Index line = lines.begin; line < lines.end; ++line) {
            copyLine(line, values);
            sum += engine_.kernels.momentsLine({values, along, true}, moments, across, line);
          }
          return sum;
        },
        momentsAdder(moments));
  }

 private:
  // Parts of about 256 KiB, which stay in the cache from one run to the next.
  Parts narrowParts() const {
    return {panels_.length, roundUp(ceilDiv(65536, panels_.lines), kPanel), 16 * kMostParts};
  }

  Index offsetOf(Index line, Index column) const {
    return (column - column % kPanel) * panels_.lines + line * kPanel + column % kPanel;
  }

  void pack(const Backend::RowReader& read) {
    auto* const packed = static_cast<float*>(memory_.get());
    const Parts parts(length(kW), longSide_ == kW ? kPanel : 1, kMostParts);
    engine_.pool.forEach(parts.count(), [&](Index part) {
      std::vector<float> values(length(kH));
      for (Index row = parts[part].begin; row < parts[part].end; ++row) {
        read(row, values.data());
        for (Index column = 0; column < length(kH); ++column) {
          packed[longSide_ == kW ? offsetOf(column, row) : offsetOf(row, column)] = values[column];
        }
      }
    });
  }

  void copyLine(Index line, float* values) const {
    for (Index column = 0; column < panels_.length; column += kPanel) {
      std::copy_n(panels_.data + offsetOf(line, column), kPanel, values + column);
    }
  }

  double klSweepLines(const KlSweep& sweep, float beta, Range lines) const {
    const Index padded = roundUp(panels_.length, kPanel);
    float* const values = threadScratch(2 * padded + sweep.factor.rows);
    double loss = 0;
    for (Index line = lines.begin; line < lines.end; ++line) {
      copyLine(line, values);
      loss += engine_.kernels.klSweepLine({values, sweep.other, true}, sweep, beta, line,
                                          values + padded);
    }
    return loss;
  }

  // Fills each target with sums over the long side, which kernel(target, lines, columns, sums)
  // adds up. The long side is cut only as far as the lines alone give too few tasks.
  template <typename Kernel>
  void contractInto(const std::vector<Block>& targets, const Kernel& kernel) const {
    constexpr Index kLinesPerTask = 128;
    const Index lines = panels_.lines;
    const Parts lineParts(lines, kLinesPerTask, lines);
    const Parts segments(panels_.length, 2 * kChunk, ceilDiv(32, lineParts.count()));
    const auto count = static_cast<Index>(targets.size());
    std::vector<Index> offsets(count + 1);
    for (Index i = 0; i < count; ++i) offsets[i + 1] = offsets[i] + targets[i].rows * lines;

    std::vector<double> sums(segments.count() * offsets[count]);
    engine_.pool.forEach(count * lineParts.count() * segments.count(), [&](Index task) {
      const Index target = task % count;
      const Index segment = task / count / lineParts.count();
      kernel(target, lineParts[task / count % lineParts.count()], segments[segment],
             sums.data() + segment * offsets[count] + offsets[target]);
    });
    for (Index segment = 1; segment < segments.count(); ++segment) {
      const double* more = sums.data() + segment * offsets[count];
      for (Index i = 0; i < offsets[count]; ++i) sums[i] += more[i];
    }
    for (Index target = 0; target < count; ++target) {
      for (Index row = 0; row < targets[target].rows; ++row) {
        std::copy_n(sums.data() + offsets[target] + row * lines, lines,
                    rowOf(targets[target], row));
      }
    }
  }

  Engine engine_;
  Side longSide_;
  Index bytes_;
  std::shared_ptr<void> memory_;
  Panels panels_;
};

}  // namespace

std::unique_ptr<Operand> makeDenseOperand(const Engine& engine, Index rows, Index columns,
                                          const Backend::RowReader& read) {
  return std::make_unique<DenseOperand>(engine, rows, columns, read);
}

}  // namespace ranksweep::cpu
