#include "test/reference.h"

#include <algorithm>
#include <cmath>
#include <vector>

#include "cpu/host_memory_backend.h"

namespace ranksweep::test {
namespace {

using Column = std::vector<double>;

struct PlainMatrix : Operand {
  PlainMatrix(Index rows, Index columns) : Operand(rows, columns), values(rows * columns) {}

  // The entry at place `own` along `side`, and `other` along the opposite side.
  double at(Side side, Index own, Index other) const {
    return side == kW ? values[own * length(kH) + other] : values[other * length(kH) + own];
  }

  std::vector<float> values;
};

const PlainMatrix& plain(const Operand& v) { return static_cast<const PlainMatrix&>(v); }

float& entry(const Block& block, const Slot& slot, Index signature, Index place) {
  return rowOf(block, slot.firstRow + signature)[place];
}

Column columnOf(const Block& block, const Slot& slot, Index place) {
  Column column(slot.k);
  for (Index a = 0; a < slot.k; ++a) column[a] = entry(block, slot, a, place);
  return column;
}

double fitted(const Column& x, const Block& other, const Slot& slot, Index place) {
  double sum = kTiny;
  for (Index a = 0; a < slot.k; ++a) sum += x[a] * entry(other, slot, a, place);
  return sum;
}

double lossTerm(Loss loss, double v, double f) {
  if (loss == Loss::kHalfSquaredError) return (v - f) * (v - f) / 2;
  return v > 0 ? v * std::log(v / f) - v + f : f;
}

template <typename Body>
void forEachRunning(const Stack& stack, const Body& body) {
  for (Index run = 0; run < stack.runs(); ++run) {
    if (stack.states[run].status == RunStatus::kRunning) body(stack.slots[run], stack.states[run]);
  }
}

// One column's part of the loss that a coordinate sweep lowers.
struct Quadratic {
  const CoordinateSweep& sweep;
  const Slot& slot;
  Column product;

  double gram(Index a, Index b) const {
    return double{sweep.grams[slot.gramOffset + a * slot.k + b]} + (a == b ? sweep.l2 : 0);
  }

  double slope(const Column& x, Index a) const {
    double sum = sweep.l1 - product[a];
    for (Index b = 0; b < slot.k; ++b) sum += gram(a, b) * x[b];
    return sum;
  }

  double value(const Column& x) const {
    double sum = 0;
    for (Index a = 0; a < slot.k; ++a) sum += x[a] * (slope(x, a) + sweep.l1 - product[a]) / 2;
    return sum;
  }
};

void sweepColumn(const CoordinateSweep& sweep, const Slot& slot, RunState& state, Index place) {
  const Quadratic loss{sweep, slot, columnOf(sweep.product, slot, place)};
  const Column start = columnOf(sweep.factor, slot, place);
  Column x = start;
  for (int pass = 0; pass < sweep.passes; ++pass) {
    for (Index a = 0; a < slot.k; ++a) {
      if (loss.gram(a, a) >= kTiny) x[a] = std::max(0.0, x[a] - loss.slope(x, a) / loss.gram(a, a));
    }
  }
  Column ahead(slot.k);
  Column middle(slot.k);
  for (Index a = 0; a < slot.k; ++a) {
    float& previous = entry(sweep.previous, slot, a, place);
    ahead[a] = std::max(0.0, x[a] + state.beta * (x[a] - previous));
    middle[a] = (ahead[a] + start[a]) / 2;
    previous = static_cast<float>(x[a]);
    entry(sweep.factor, slot, a, place) = static_cast<float>(ahead[a]);
  }
  SweepSums& sums = state.sums[sweep.side];
  sums.descent += loss.value(start) - loss.value(x);
  sums.change += loss.value(ahead) - loss.value(start);
  sums.value += loss.value(middle);
}

double klStep(double x, double pull, double curvature, double mass) {
  const double excess = pull - mass;
  double next = x;
  if (excess > 0) next = x + excess * pull / (curvature * mass);
  if (excess < 0) next = x * curvature * x / (curvature * x - excess);
  return std::max({next, x * kKlStepShrink, double{kKlFloor}});
}

// Returns the column's loss before the extrapolation.
double klSweepColumn(const PlainMatrix& v, const KlSweep& sweep, const Slot& slot, float beta,
                     Index place) {
  Column x = columnOf(sweep.factor, slot, place);
  for (double& value : x) value = std::max(value, double{kKlFloor});
  for (Index a = 0; a < slot.k; ++a) {
    double pull = 0;
    double curvature = 0;
    for (Index i = 0; i < sweep.other.length; ++i) {
      const double share = entry(sweep.other, slot, a, i) / fitted(x, sweep.other, slot, i);
      pull += v.at(sweep.side, place, i) * share;
      curvature += v.at(sweep.side, place, i) * share * share;
    }
    x[a] = klStep(x[a], pull, curvature, sweep.otherSums[slot.firstRow + a]);
  }
  for (Index a = 0; a < slot.k; ++a) {
    float& previous = entry(sweep.previous, slot, a, place);
    entry(sweep.factor, slot, a, place) = static_cast<float>(std::max(
        {x[a] + beta * (x[a] - previous), x[a] * kKlExtrapolationShrink, double{kKlFloor}}));
    previous = static_cast<float>(x[a]);
  }
  double loss = 0;
  for (Index i = 0; i < sweep.other.length; ++i) {
    loss += lossTerm(Loss::kKullbackLeibler, v.at(sweep.side, place, i),
                     fitted(x, sweep.other, slot, i));
  }
  return loss;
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
      for (Index i = 0; i < sweep.factor.length; ++i) sweepColumn(sweep, slot, state, i);
    });
  }

  void multiplicativeStep(const Stack& stack, const MultiplicativeStep& step) override {
    forEachRunning(stack, [&](const Slot& slot, RunState&) {
      for (Index place = 0; place < step.factor.length; ++place) {
        const Column x = columnOf(step.factor, slot, place);
        for (Index a = 0; a < slot.k; ++a) {
          double denominator = step.grams == nullptr ? step.sums[slot.firstRow + a] : 0;
          for (Index b = 0; step.grams != nullptr && b < slot.k; ++b) {
            denominator += step.grams[slot.gramOffset + a * slot.k + b] * x[b];
          }
          const double next = x[a] * entry(step.numerator, slot, a, place) / (denominator + kTiny);
          entry(step.factor, slot, a, place) = std::max(static_cast<float>(next), step.floor);
        }
      }
    });
  }

  void klNumerator(const Stack& stack, const Operand& v, Side side, const Block& factor,
                   const Block& other, const Block& numerator) override {
    forEachRunning(stack, [&](const Slot& slot, RunState&) {
      for (Index place = 0; place < factor.length; ++place) {
        const Column x = columnOf(factor, slot, place);
        Column sums(slot.k);
        for (Index i = 0; i < other.length; ++i) {
          const double ratio = plain(v).at(side, place, i) / fitted(x, other, slot, i);
          for (Index a = 0; a < slot.k; ++a) sums[a] += ratio * entry(other, slot, a, i);
        }
        for (Index a = 0; a < slot.k; ++a) {
          entry(numerator, slot, a, place) = static_cast<float>(sums[a]);
        }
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
    forEachRunning(stack, [&](const Slot& slot, RunState& state) {
      state.loss = 0;
      for (Index row = 0; row < w.length; ++row) {
        const Column x = columnOf(w, slot, row);
        for (Index column = 0; column < h.length; ++column) {
          state.loss += lossTerm(loss, plain(v).at(kW, row, column), fitted(x, h, slot, column));
        }
      }
    });
  }

  void labelSamples(const Stack& stack, const Block& h, const Block& labels) override {
    forEachRunning(stack, [&](const Slot& slot, RunState& state) {
      state.labelsMoved = 0;
      for (Index place = 0; place < h.length; ++place) {
        const Column x = columnOf(h, slot, place);
        const auto label = static_cast<float>(std::max_element(x.begin(), x.end()) - x.begin() + 1);
        if (entry(labels, slot, 0, place) != label) state.labelsMoved = 1;
        entry(labels, slot, 0, place) = label;
      }
    });
  }
};

}  // namespace

std::unique_ptr<Backend> makeReferenceBackend() { return std::make_unique<ReferenceBackend>(); }

}  // namespace ranksweep::test
