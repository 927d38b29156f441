// The single-threaded vector kernels. kernels/ holds their one source, which is compiled once for
// each instruction set.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/backend.h"

namespace ranksweep::cpu {

struct Range {
  Index begin;
  Index end;
};

// Float sums are flushed to float64 after this many columns. Ranges of columns start at multiples.
constexpr Index kChunk = 512;

// A dense matrix with its longer side along the vectors: [panel][line][kPanel]. One copy serves
// both products, since `expand` keeps the long side and `contract` sums over it.
struct Panels {
  const float* data;
  Index lines;
  Index length;
};

// One line of V with the rows of the other factor at its entries, both padded to whole panels.
struct Line {
  const float* values;
  Block other;
  bool complete;  // no entry is left out
};

// A sparse matrix's lines, with up to kPanel rows of a factor transposed to [index][width].
struct SparseProduct {
  const Index* starts;
  const std::int32_t* indices;
  const float* values;
  Index lineLength;
  const float* transposed;
  Index width;  // a multiple of 16
};

// In the per-run kernels each Block is one run's k rows, and `grams`, `sums` and `otherSums` point
// at that run's entries.
struct Kernels {
  const char* name;

  // product[r][c] = Σ_line other[r][line] · V[line][c]
  void (*expand)(const Panels& v, const Block& other, const Block& product, Range columns);
  // sums[r · v.lines + line] += Σ_c other[r][c] · V[line][c]
  void (*contract)(const Panels& v, const Block& other, Range lines, Range columns, double* sums);
  // Adds to at least the lower triangle of the k × k `sums`.
  void (*gram)(const Block& factor, Range columns, double* sums);
  double (*sum)(const float* values, Index length);
  // `scratch`: 2 · k · kPanel floats.
  SweepSums (*coordinateSweep)(const CoordinateSweep& sweep, float beta, Range columns,
                               float* scratch);
  // `scratch`: k · kPanel floats.
  void (*multiplicativeStep)(const MultiplicativeStep& step, Range columns, float* scratch);
  void (*mix)(const Mix& mix, Range columns, float* scratch);
  void (*ratioStep)(const RatioStep& step, Range columns);
  void (*scaleRows)(const RowScaling& scaling, Range columns);

  // As `expand` and `contract`, on V met with the fit. `across` is the factor along the lines, and
  // `along` the one along the columns.
  void (*expandFitted)(const Panels& v, Meeting meeting, const Block& across, const Block& along,
                       const Block& product, Range columns);
  void (*contractFitted)(const Panels& v, Meeting meeting, const Block& across, const Block& along,
                         Range lines, Range columns, double* sums);
  double (*denseLoss)(const Panels& v, Loss loss, const Block& across, const Block& along,
                      Range columns);
  // Sweeps the factor along the columns. `scratch`: (lines + k) · kPanel floats.
  double (*klSweepColumns)(const Panels& v, const KlSweep& sweep, float beta, Range columns,
                           float* scratch);

  // These take column `column` of the factor, and `scratch` of the padded line plus k floats. Their
  // losses count the entries that a sparse line leaves out.
  double (*klSweepLine)(const Line& line, const KlSweep& sweep, float beta, Index column,
                        float* scratch);
  void (*multiplyFittedLine)(const Line& line, Meeting meeting, const Block& factor,
                             const Block& product, Index column, float* scratch);
  double (*klLossLine)(const Line& line, const Block& factor, const float* otherSums, Index column,
                       float* scratch);
  SweepSums (*maskedSweepLine)(const Line& missing, const CoordinateSweep& sweep, float beta,
                               Index column, float* scratch);
  double (*momentsLine)(const Line& line, const Moments& moments, const Block& factor,
                        Index column);

  // target[r][i] = source[r][indices[i]] for i < target.length, and zero up to a whole panel.
  void (*gather)(const Block& source, const std::int32_t* indices, const Block& target);
  // sums[(line − lines.begin) · width + r], for at most kSparseLines lines.
  void (*sparseProduct)(const SparseProduct& product, Range lines, float* sums);
  void (*sparseProductExact)(const SparseProduct& product, Range lines, double* sums);

  // sums[a · stride + b] += x_a · x_b in float64, for a in `rows` and at least all b ≤ a.
  void (*gramExact)(const Block& vectors, Range rows, double* sums, Index stride);
  // Runs nothing but multiply-adds on registers, and returns the number of operations.
  double (*burnFlops)(Index rounds);
};

constexpr Index kSparseLines = 256;

// Those that this processor can run, the widest first.
std::vector<const Kernels*> usableKernels();
// An empty name picks the widest.
const Kernels& kernelsNamed(const std::string& name);

}  // namespace ranksweep::cpu
