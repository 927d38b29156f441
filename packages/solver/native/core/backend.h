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
#include "core/run_grams.h"
#include "core/sparse_lines.h"
#include "core/steps.h"

namespace ranksweep {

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

// How an entry of V meets its fitted value.
enum class Meeting { kRatio, kProduct };

// Σ v·f·(linear + quadratic·f) over the entries v of a matrix, with f their fitted values.
struct Moments {
  double linear = 0;
  double quadratic = 0;
  bool restart = false;  // add the sum to `start`, and not to the run's `loss`
  double start = 0;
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
  virtual void mapGrams(const Stack& stack, const GramMap& map) = 0;
  // Writes each run's `sums[side]`.
  virtual void coordinateSweep(const Stack& stack, const CoordinateSweep& sweep) = 0;
  // The same, with the squares of the fitted values at the entries of `missing` taken off the loss.
  // `missing` comes from `loadSparse`. The sums' `value` is that of the new factor.
  virtual void maskedSweep(const Stack& stack, const Operand& missing, const Block& other,
                           const CoordinateSweep& sweep) = 0;
  virtual void ratioStep(const Stack& stack, const RatioStep& step) = 0;
  virtual void mix(const Stack& stack, const Mix& mix) = 0;
  virtual void scaleRows(const Stack& stack, const RowScaling& scaling) = 0;
  virtual void multiplicativeStep(const Stack& stack, const MultiplicativeStep& step) = 0;
  // As `multiply`, with each run's V / WH or V ∘ WH in place of V.
  virtual void multiplyFitted(const Stack& stack, const Operand& v, Meeting meeting, Side side,
                              const Block& factor, const Block& other, const Block& product) = 0;
  virtual void klSweep(const Stack& stack, const Operand& v, const KlSweep& sweep) = 0;
  // Writes each run's `loss`. The squared error gives FrobError to 1e-6 however close the fit.
  virtual void measureLoss(const Stack& stack, const Operand& v, Loss loss, const Block& w,
                           const Block& h) = 0;
  // These add to each run's `loss`. The first two work in float64 throughout.
  virtual void addMoments(const Stack& stack, const Operand& v, const Moments& moments,
                          const Block& w, const Block& h) = 0;
  // Adds ½‖WH‖², and raises a negative result to 0.
  virtual void addFittedSquares(const Stack& stack, const Block& w, const Block& h) = 0;
  virtual void addPenalty(const Stack& stack, const PenaltyTerm& term) = 0;
  // A sample's label is 1 + the first row of its largest entry of H, among all rows but the last
  // `spare`. Labels are kept in the run's first row of `labels`; `labelsMoved` becomes 1 if any
  // changed, else 0.
  virtual void labelSamples(const Stack& stack, const Block& h, Index spare,
                            const Block& labels) = 0;
  // Calls `advanceRun` on each state.
  virtual void advance(const Stack& stack, const Control& control) = 0;
};

}  // namespace ranksweep
