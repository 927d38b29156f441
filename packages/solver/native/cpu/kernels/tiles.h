// The two register tiles that all dense work is made of.
#pragma once

#include "cpu/kernels/vector.h"

namespace ranksweep::cpu::RANKSWEEP_ISA {

constexpr int kOuterRows = 6;
constexpr int kOuterVectors = kRegisters / 8;
constexpr Index kOuterColumns = kOuterVectors * kLanes;

struct Scalars {
  const float* data;
  Index rowStride;
  Index stepStride;
};

// For each row r < Rows and vector j of one panel: start(r, j) + Σ_step a[r][step] · b[step][j],
// handed to finish(r, j, sum).
template <int Rows, typename Start, typename Finish>
RANKSWEEP_INLINE void outerTile(Scalars a, const float* b, Index bStride, Index steps,
                                const Start& start, const Finish& finish) {
  for (int first = 0; first < kPanel / kLanes; first += kOuterVectors) {
    Vec sums[Rows][kOuterVectors];
    RANKSWEEP_UNROLL for (int r = 0; r < Rows; ++r) {
      RANKSWEEP_UNROLL for (int j = 0; j < kOuterVectors; ++j) sums[r][j] = start(r, first + j);
    }
    Index step = 0;
    do {
      const Vec* row = vectors(b + step * bStride) + first;
      RANKSWEEP_UNROLL for (int r = 0; r < Rows; ++r) {
        const Vec scalar = splat(a.data[r * a.rowStride + step * a.stepStride]);
        RANKSWEEP_UNROLL for (int j = 0; j < kOuterVectors; ++j) {
          sums[r][j] = fma(scalar, row[j], sums[r][j]);
        }
      }
    } while (++step < steps);
    RANKSWEEP_UNROLL for (int r = 0; r < Rows; ++r) {
      RANKSWEEP_UNROLL for (int j = 0; j < kOuterVectors; ++j) finish(r, first + j, sums[r][j]);
    }
  }
}

// One panel of product (+)= other[·][lines] · panel, where `panel` starts at the first such line.
inline void expandPanel(const float* panel, const Block& other, Range lines, const Block& product,
                        Index column) {
  forEachTile<kOuterRows>(other.rows, [&](Index first, auto rows) {
    float* const out = rowOf(product, first) + column;
    const Index stride = product.stride;
    const bool fresh = lines.begin == 0;
    outerTile<rows.kValue>(
        {rowOf(other, first) + lines.begin, other.stride, 1}, panel, kPanel,
        lines.end - lines.begin,
        [=](int r, int j) { return fresh ? Vec{} : vectors(out + r * stride)[j]; },
        [=](int r, int j, Vec sum) { vectors(out + r * stride)[j] = sum; });
  });
}

constexpr int kInnerRows = kRegisters == 32 ? 6 : 3;
constexpr int kInnerLines = 4;

struct PanelledLines {
  const float* data;
  Index lineStride;
  Index panelStride;
};

// sums[r · sumStride + line] += the dot product of row r of `a` and line `line` of `b`.
template <int Rows, int Lines>
__attribute__((noinline)) void innerTile(const float* a, Index aStride, PanelledLines b,
                                         Index panels, double* sums, Index sumStride) {
  Vec dots[Rows][kInnerLines];
  RANKSWEEP_UNROLL for (int r = 0; r < Rows; ++r) {
    RANKSWEEP_UNROLL for (int line = 0; line < kInnerLines; ++line) dots[r][line] = Vec{};
  }
  constexpr Index kPerPanel = kPanel / kLanes;
  RANKSWEEP_UNROLL for (int r = 0; r < Rows; ++r) __builtin_prefetch(sums + r * sumStride, 1);
  const float* const end = a + panels * kPanel;
  for (const float* panel = b.data; a != end; panel += b.panelStride) {
    _Pragma("GCC unroll 1") for (Index j = 0; j < kPerPanel; ++j, a += kLanes) {
      Vec rows[Rows];
      RANKSWEEP_UNROLL for (int r = 0; r < Rows; ++r) rows[r] = *vectors(a + r * aStride);
      RANKSWEEP_UNROLL for (int line = 0; line < Lines; ++line) {
        const Vec value = vectors(panel + line * b.lineStride)[j];
        RANKSWEEP_UNROLL for (int r = 0; r < Rows; ++r) {
          dots[r][line] = fma(rows[r], value, dots[r][line]);
        }
      }
    }
  }
  RANKSWEEP_UNROLL for (int r = 0; r < Rows; ++r) {
    const Quad quad = totals(dots[r]);
    double* const target = sums + r * sumStride;
    if constexpr (Lines == kInnerLines) {
      addWidened(target, quad);
    } else {
      RANKSWEEP_UNROLL for (int line = 0; line < Lines; ++line) target[line] += quad[line];
    }
  }
}

// `innerTile` on Rows rows and any number of lines.
template <int Rows>
RANKSWEEP_INLINE void innerTiles(const float* a, Index aStride, PanelledLines b, Index lines,
                                 Index panels, double* sums, Index sumStride) {
  for (Index line = 0; line < lines; line += kInnerLines) {
    withCount<kInnerLines>(lines - line, [&](auto count) {
      innerTile<Rows, count.kValue>(a, aStride,
                                    {b.data + line * b.lineStride, b.lineStride, b.panelStride},
                                    panels, sums + line, sumStride);
    });
  }
}

RANKSWEEP_INLINE const float* panelAt(const Panels& v, Index column, Index line) {
  return v.data + column * v.lines + line * kPanel;
}

RANKSWEEP_INLINE Index panelsInChunk(Index column, Range columns, Index chunk = kChunk) {
  return ceilDiv(least(chunk, columns.end - column), kPanel);
}

}  // namespace ranksweep::cpu::RANKSWEEP_ISA
