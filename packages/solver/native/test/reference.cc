#include "test/reference.h"

#include <algorithm>
#include <cmath>
#include <vector>

#include "cpu/host_memory_backend.h"
#include "test/reference_parts.h"

namespace ranksweep::test {
namespace {

// Calls body(slot, place, the run's column of `block` there).
template <typename Body>
void forEachColumn(const Stack& stack, const Block& block, const Body& body) {
  forEachRunning(stack, [&](const Slot& slot, RunState&) {
    for (Index place = 0; place < block.length; ++place) {
      body(slot, place, columnOf(block, slot, place));
    }
  });
}

// Adds term(row, column, fitted) of every entry to each run's `loss`.
template <typename Term>
void addOverEntries(const Stack& stack, const Block& w, const Block& h, const Term& term) {
  forEachRunning(stack, [&](const Slot& slot, RunState& state) {
    for (Index row = 0; row < w.length; ++row) {
      const Column x = columnOf(w, slot, row);
      for (Index column = 0; column < h.length; ++column) {
        state.loss += term(row, column, fitted(x, h, slot, column));
      }
    }
  });
}

double gramTimes(const float* grams, const Slot& slot, Index a, const Column& x) {
  double sum = 0;
  for (Index b = 0; b < slot.k; ++b) sum += grams[slot.gramOffset + a * slot.k + b] * x[b];
  return sum;
}

class ReferenceBackend final : public cpu::HostMemoryBackend {
 public:
  DeviceInfo info() const override { return {"reference", 0, false}; }
  StackPlan plan(const Operand& /*v*/, Index /*bytesPerRow*/) override { return {1, true, 1}; }

  std::unique_ptr<Operand> loadDense(Index rows, Index columns, const RowReader& read) override {
    auto v = std::make_unique<PlainMatrix>(rows, columns);
    for (Index row = 0; row < rows; ++row) read(row, &v->values[row * columns]);
    return v;
  }

  std::unique_ptr<Operand> loadSparse(SparseLines&& rows) override {
    return loadDense(rows.count(), rows.lineLength, [&](Index row, float* values) {
      for (Index i = rows.starts[row]; i < rows.starts[row + 1]; ++i) {
        values[rows.indices[i]] = rows.values[i];
      }
    });
  }

  void multiply(const Operand& v, Side side, const Block& other, const Block& product) override {
    for (Index row = 0; row < other.rows; ++row) {
      for (Index place = 0; place < product.length; ++place) {
        double sum = 0;
        for (Index i = 0; i < other.length; ++i) {
          sum += rowOf(other, row)[i] * plain(v).at(side, place, i);
        }
        rowOf(product, row)[place] = static_cast<float>(sum);
      }
    }
  }

  void gram(const Stack& stack, const Block& factor, float* grams) override {
    forEachRunning(stack, [&](const Slot& slot, RunState&) {
      for (Index pair = 0; pair < slot.k * slot.k; ++pair) {
        double sum = 0;
        for (Index i = 0; i < factor.length; ++i) {
          sum +=
              double{entry(factor, slot, pair / slot.k, i)} * entry(factor, slot, pair % slot.k, i);
        }
        grams[slot.gramOffset + pair] = static_cast<float>(sum);
      }
    });
  }

  void rowSums(const Stack& stack, const Block& factor, float* sums) override {
    forEachRunning(stack, [&](const Slot& slot, RunState&) {
      for (Index a = 0; a < slot.k; ++a) {
        double sum = 0;
        for (Index i = 0; i < factor.length; ++i) sum += entry(factor, slot, a, i);
        sums[slot.firstRow + a] = static_cast<float>(sum);
      }
    });
  }

  void coordinateSweep(const Stack& stack, const CoordinateSweep& sweep) override {
    forEachRunning(stack, [&](const Slot& slot, RunState& state) {
      state.sums[sweep.side] = {};
      for (Index i = 0; i < sweep.factor.length; ++i)
        sweepColumn(sweep, nullptr, {}, slot, state, i);
    });
  }

  void maskedSweep(const Stack& stack, const Operand& missing, const Block& other,
                   const CoordinateSweep& sweep) override {
    forEachRunning(stack, [&](const Slot& slot, RunState& state) {
      state.sums[sweep.side] = {};
      for (Index i = 0; i < sweep.factor.length; ++i) {
        sweepColumn(sweep, &plain(missing), other, slot, state, i);
      }
    });
  }

  void multiplicativeStep(const Stack& stack, const MultiplicativeStep& step) override {
    forEachColumn(stack, step.factor, [&](const Slot& slot, Index place, const Column& x) {
      for (Index a = firstOf(step.free, slot.k); a < endOf(step.free, slot.k); ++a) {
        const double denominator = step.grams != nullptr ? gramTimes(step.grams, slot, a, x)
                                                         : step.sums[slot.firstRow + a];
        const double next =
            x[a] * entry(step.numerator, slot, a, place) / (denominator + step.shift + kTiny);
        entry(step.factor, slot, a, place) = std::max(static_cast<float>(next), step.floor);
      }
    });
  }

  void ratioStep(const Stack& stack, const RatioStep& step) override {
    forEachColumn(stack, step.factor, [&](const Slot& slot, Index place, const Column& x) {
      for (Index a = firstOf(step.free, slot.k); a < endOf(step.free, slot.k); ++a) {
        const double denominator = entry(step.denominator, slot, a, place);
        if (denominator < kTiny) continue;
        const double ratio = entry(step.numerator, slot, a, place) / denominator;
        entry(step.factor, slot, a, place) =
            static_cast<float>(x[a] * (step.root ? std::sqrt(ratio) : ratio));
      }
    });
  }

  void mix(const Stack& stack, const Mix& mix) override {
    forEachColumn(stack, mix.source, [&](const Slot& slot, Index place, const Column& x) {
      for (Index a = 0; a < slot.k; ++a) {
        double sum = gramTimes(mix.grams, slot, a, x);
        if (mix.addend.data != nullptr) {
          sum += std::max(mix.floor, mix.weight * entry(mix.addend, slot, a, place));
        }
        entry(mix.target, slot, a, place) = static_cast<float>(sum);
      }
    });
  }

  void scaleRows(const Stack& stack, const RowScaling& scaling) override {
    forEachColumn(stack, scaling.factor, [&](const Slot& slot, Index place, const Column& x) {
      for (Index a = firstOf(scaling.free, slot.k); a < endOf(scaling.free, slot.k); ++a) {
        const double sum = scaling.sums[slot.firstRow + a];
        if (sum <= 0) continue;
        entry(scaling.factor, slot, a, place) = static_cast<float>(x[a] * scaling.total / sum);
      }
    });
  }

  void multiplyFitted(const Stack& stack, const Operand& v, Meeting meeting, Side side,
                      const Block& factor, const Block& other, const Block& product) override {
    forEachColumn(stack, factor, [&](const Slot& slot, Index place, const Column& x) {
      Column sums(slot.k);
      for (Index i = 0; i < other.length; ++i) {
        const double f = fitted(x, other, slot, i);
        const double met = plain(v).at(side, place, i) * (meeting == Meeting::kRatio ? 1 / f : f);
        for (Index a = 0; a < slot.k; ++a) sums[a] += met * entry(other, slot, a, i);
      }
      for (Index a = 0; a < slot.k; ++a) {
        entry(product, slot, a, place) = static_cast<float>(sums[a]);
      }
    });
  }

  void klSweep(const Stack& stack, const Operand& v, const KlSweep& sweep) override {
    forEachRunning(stack, [&](const Slot& slot, RunState& state) {
      double loss = 0;
      for (Index place = 0; place < sweep.factor.length; ++place) {
        loss += klSweepColumn(plain(v), sweep, slot, state.beta, place);
      }
      if (sweep.measure) state.loss = loss;
    });
  }

  void measureLoss(const Stack& stack, const Operand& v, Loss loss, const Block& w,
                   const Block& h) override {
    forEachRunning(stack, [](const Slot&, RunState& state) { state.loss = 0; });
    addOverEntries(stack, w, h, [&](Index row, Index column, double f) {
      return lossTerm(loss, plain(v).at(kW, row, column), f);
    });
  }

  void addMoments(const Stack& stack, const Operand& v, const Moments& moments, const Block& w,
                  const Block& h) override {
    forEachRunning(stack, [&](const Slot&, RunState& state) {
      if (moments.restart) state.loss = moments.start;
    });
    addOverEntries(stack, w, h, [&](Index row, Index column, double f) {
      return plain(v).at(kW, row, column) * f * (moments.linear + moments.quadratic * f);
    });
  }

  void addFittedSquares(const Stack& stack, const Block& w, const Block& h) override {
    addOverEntries(stack, w, h, [](Index, Index, double f) { return f * f / 2; });
    forEachRunning(stack, [](const Slot&, RunState& run) { run.loss = std::max(run.loss, 0.0); });
  }

  void labelSamples(const Stack& stack, const Block& h, Index spare, const Block& labels) override {
    forEachRunning(stack, [&](const Slot& slot, RunState& state) {
      state.labelsMoved = 0;
      for (Index place = 0; place < h.length; ++place) {
        const Column x = columnOf(h, slot, place);
        const auto label =
            static_cast<float>(std::max_element(x.begin(), x.end() - spare) - x.begin() + 1);
        if (entry(labels, slot, 0, place) != label) state.labelsMoved = 1;
        entry(labels, slot, 0, place) = label;
      }
    });
  }
};

}  // namespace

std::unique_ptr<Backend> makeReferenceBackend() { return std::make_unique<ReferenceBackend>(); }

}  // namespace ranksweep::test
