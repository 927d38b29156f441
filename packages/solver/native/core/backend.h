// The batched primitives that every algorithm is written against. native/test/reference.cc states
// each as a plain loop.
//
// What a primitive gives one run never depends on the other runs of the stack, on the run's place
// in it or on the threads. Primitives that take a `Stack` leave runs that have ended untouched.
#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "core/layout.h"
#include "core/run_control.h"
#include "core/sparse_lines.h"

namespace ranksweep {

// Added to each fitted value and denominator. V is scaled to a mean near 1.
constexpr float kTiny = 1e-24F;
// The KL sweep keeps each entry above this, and shrinks it by at most these factors in a
// coordinate step and in an extrapolation.
constexpr float kKlFloor = 1e-10F;
constexpr float kKlStepShrink = 1.0F / 32;
constexpr float kKlExtrapolationShrink = 0.1F;

// A matrix in a back end's own layout.
class Operand {
 public:
  Operand(Index rows, Index columns) : lengths_{rows, columns} {}
  virtual ~Operand() = default;
  Operand(const Operand&) = delete;
  Operand& operator=(const Operand&) = delete;

  Index length(Side side) const { return lengths_[side]; }

 private:
  Index lengths_[2];
};

struct Stack {
  std::vector<Slot> hostSlots;
  // In the back end's memory, one entry a run.
  const Slot* slots = nullptr;
  RunState* states = nullptr;

  Index runs() const { return static_cast<Index>(hostSlots.size()); }
  // The floats of all the runs' k × k matrices.
  Index gramSize() const {
    const Slot& last = hostSlots.back();
    return last.gramOffset + last.k * last.k;
  }
};

// Coordinate descent on ½xᵀGx − pᵀx + l1·Σx + ½·l2·‖x‖² for each column x of `factor`.
struct CoordinateSweep {
  Side side = kW;
  Block factor;    // in: the start; out: the result, extrapolated by the run's `beta`
  Block previous;  // the result before extrapolation: in, of the last sweep; out, of this one
  Block product;
  const float* grams = nullptr;
  float l1 = 0;
  float l2 = 0;
  int passes = 1;
};

// One safeguarded Newton step on the KL loss for each entry of `factor`, signature by signature.
struct KlSweep {
  Side side = kW;
  Block factor;  // as in CoordinateSweep
  Block previous;
  Block other;
  const float* otherSums = nullptr;
  bool measure = false;  // write the loss before extrapolation to the run's `loss`
};

// factor ← max(floor, factor ∘ numerator / denominator). The denominator is grams · factor where
// `grams` is given, else the row's entry of `sums`.
struct MultiplicativeStep {
  Block factor;
  Block numerator;
  const float* grams = nullptr;
  const float* sums = nullptr;
  float floor = 0;
};

enum class Loss { kHalfSquaredError, kKullbackLeibler };

struct DeviceInfo {
  std::string name;
  Index memoryBytes = 0;
  bool cublas = false;
};

// How a back end likes its work cut.
struct StackPlan {
  Index width = 0;          // signatures a stack
  bool concurrent = false;  // several threads may each drive a stack
  int readInterval = 1;     // iterations between two looks at the states
};

class Backend {
 public:
  // Writes row `row` of a dense matrix to `values`.
  using RowReader = std::function<void(Index row, float* values)>;

  Backend() = default;
  virtual ~Backend() = default;
  Backend(const Backend&) = delete;
  Backend& operator=(const Backend&) = delete;

  virtual DeviceInfo info() const = 0;
  // `bytesPerRow` is what the caller will allocate for each signature of a stack on `v`.
  virtual StackPlan plan(const Operand& v, Index bytesPerRow) = 0;

  // Zeroed and aligned to 64 bytes. Throws OutOfMemory, as any primitive may.
  virtual std::shared_ptr<void> allocate(std::size_t bytes) = 0;
  virtual void upload(void* target, const void* host, std::size_t bytes) = 0;
  virtual void download(void* host, const void* source, std::size_t bytes) = 0;
  // Host rows are `length` apart, with no padding.
  virtual void uploadRows(const Block& target, const float* host) = 0;
  virtual void downloadRows(float* host, const Block& source) = 0;
  // The blocks have one shape, and do not overlap.
  virtual void copyRows(const Block& target, const Block& source) = 0;

  virtual std::unique_ptr<Operand> loadDense(Index rows, Index columns, const RowReader& read) = 0;
  // Leaves `rows` as it is when it throws.
  virtual std::unique_ptr<Operand> loadSparse(SparseLines&& rows) = 0;

  // For kH, product = WᵀV with other = Wᵀ. For kW, product = HVᵀ with other = H.
  virtual void multiply(const Operand& v, Side side, const Block& other, const Block& product) = 0;
  // Each run's k × k products of its own rows, at its `gramOffset`.
  virtual void gram(const Stack& stack, const Block& factor, float* grams) = 0;
  virtual void rowSums(const Stack& stack, const Block& factor, float* sums) = 0;
  // Writes each run's `sums[side]`.
  virtual void coordinateSweep(const Stack& stack, const CoordinateSweep& sweep) = 0;
  virtual void multiplicativeStep(const Stack& stack, const MultiplicativeStep& step) = 0;
  // As `multiply`, with each run's V / WH in place of V.
  virtual void klNumerator(const Stack& stack, const Operand& v, Side side, const Block& factor,
                           const Block& other, const Block& numerator) = 0;
  virtual void klSweep(const Stack& stack, const Operand& v, const KlSweep& sweep) = 0;
  // Writes each run's `loss`. The squared error gives FrobError to 1e-6 however close the fit.
  virtual void measureLoss(const Stack& stack, const Operand& v, Loss loss, const Block& w,
                           const Block& h) = 0;
  // A sample's label is 1 + the first row of its largest entry of H. Labels are kept in the run's
  // first row of `labels`; `labelsMoved` becomes 1 if any changed, else 0.
  virtual void labelSamples(const Stack& stack, const Block& h, const Block& labels) = 0;
  // Calls `advanceRun` on each state.
  virtual void advance(const Stack& stack, const Control& control) = 0;
};

}  // namespace ranksweep
