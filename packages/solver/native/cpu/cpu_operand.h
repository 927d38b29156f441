#pragma once

#include <memory>

#include "core/backend.h"
#include "cpu/tasks.h"

namespace ranksweep::cpu {

// The primitives of Backend that depend on how V is stored.
class CpuOperand : public Operand {
 public:
  using Operand::Operand;

  // Signatures that a stack needs to make a pass over this matrix worth its memory traffic.
  virtual Index stackWidth() const = 0;
  virtual void multiply(Side side, const Block& other, const Block& product) const = 0;
  virtual void multiplyFitted(const Stack& stack, Meeting meeting, Side side, const Block& factor,
                              const Block& other, const Block& product) const = 0;
  virtual void klSweep(const Stack& stack, const KlSweep& sweep) const = 0;
  virtual void measureLoss(const Stack& stack, Loss loss, const Block& w, const Block& h) const = 0;
  virtual void addMoments(const Stack& stack, const Moments& moments, const Block& w,
                          const Block& h) const = 0;
};

std::unique_ptr<Operand> makeDenseOperand(const Engine& engine, Index rows, Index columns,
                                          const Backend::RowReader& read);
std::unique_ptr<Operand> makeSparseOperand(const Engine& engine, SparseLines&& rows);

// `missing` comes from `makeSparseOperand`.
void maskedSweep(const Stack& stack, const Operand& missing, const Block& other,
                 const CoordinateSweep& sweep);

}  // namespace ranksweep::cpu
