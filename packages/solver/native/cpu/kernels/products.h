// The stacked products on a dense matrix, and the Gram matrices.
#pragma once

#include "cpu/kernels/tiles.h"

namespace ranksweep::cpu::RANKSWEEP_ISA {

// So many lines of a panel stay in the first-level cache while every row of the stack passes.
constexpr Index kExpandLines = 8 * kLanes;

inline void expand(const Panels& v, const Block& other, const Block& product, Range columns) {
  for (Index chunk = columns.begin; chunk < columns.end; chunk += kChunk) {
    for (Index line = 0; line < v.lines; line += kExpandLines) {
      const Range lines{line, least(line + kExpandLines, v.lines)};
      for (Index column = chunk; column < least(chunk + kChunk, columns.end); column += kPanel) {
        expandPanel(panelAt(v, column, line), other, lines, product, column);
      }
    }
  }
}

inline void contract(const Panels& v, const Block& other, Range lines, Range columns,
                     double* sums) {
  // A long span spreads the cost of adding up the lanes; so many lines of it fit the second level.
  constexpr Index kSpan = 2 * kChunk;
  constexpr Index kLines = 64;
  for (Index column = columns.begin; column < columns.end; column += kSpan) {
    for (Index line = lines.begin; line < lines.end; line += kLines) {
      const PanelledLines chunk{panelAt(v, column, line), kPanel, v.lines * kPanel};
      forEachTile<kInnerRows>(other.rows, [&](Index first, auto rows) {
        innerTiles<rows.kValue>(
            rowOf(other, first) + column, other.stride, chunk, least(kLines, lines.end - line),
            panelsInChunk(column, columns, kSpan), sums + first * v.lines + line, v.lines);
      });
    }
  }
}

inline void gram(const Block& factor, Range columns, double* sums) {
  const Index k = factor.rows;
  for (Index column = columns.begin; column < columns.end; column += kChunk) {
    const PanelledLines chunk{factor.data + column, factor.stride, kPanel};
    forEachTile<kInnerRows>(k, [&](Index first, auto rows) {
      innerTiles<rows.kValue>(rowOf(factor, first) + column, factor.stride, chunk,
                              first + rows.kValue, panelsInChunk(column, columns), sums + first * k,
                              k);
    });
  }
}

inline double sum(const float* values, Index length) {
  double result = 0;
  for (Index chunk = 0; chunk < length; chunk += kChunk) {
    Vec partial{};
    for (Index column = chunk; column < least(chunk + kChunk, length); column += kLanes) {
      partial += *vectors(values + column);
    }
    result += total(partial);
  }
  return result;
}

// A Rows × Lines tile of dot products in float64, on rows of any length and alignment.
template <int Rows, int Lines>
void exactTile(const float* a, const float* b, Index stride, Index length, double* sums,
               Index sumStride) {
  WideVec dots[Rows][Lines];
  RANKSWEEP_UNROLL for (int r = 0; r < Rows; ++r) {
    RANKSWEEP_UNROLL for (int line = 0; line < Lines; ++line) dots[r][line] = WideVec{};
  }
  const Index whole = length - length % kWideLanes;
  for (Index column = 0; column < whole; column += kWideLanes) {
    WideVec rows[Rows];
    RANKSWEEP_UNROLL for (int r = 0; r < Rows; ++r) rows[r] = widen(a + r * stride + column);
    RANKSWEEP_UNROLL for (int line = 0; line < Lines; ++line) {
      const WideVec value = widen(b + line * stride + column);
      RANKSWEEP_UNROLL for (int r = 0; r < Rows; ++r) {
        dots[r][line] = fma(rows[r], value, dots[r][line]);
      }
    }
  }
  RANKSWEEP_UNROLL for (int r = 0; r < Rows; ++r) {
    RANKSWEEP_UNROLL for (int line = 0; line < Lines; ++line) {
      const WideVec lanes = dots[r][line];
      double dot = 0;
      for (Index lane = 0; lane < kWideLanes; ++lane) dot += lanes[lane];
      for (Index column = whole; column < length; ++column) {
        dot += static_cast<double>(a[r * stride + column]) * b[line * stride + column];
      }
      sums[r * sumStride + line] += dot;
    }
  }
}

inline void gramExact(const Block& x, Range rows, double* sums, Index stride) {
  constexpr Index kSpan = 4 * kChunk;
  for (Index column = 0; column < x.length; column += kSpan) {
    for (Index line = 0; line < rows.end; line += kInnerLines) {
      withCount<kInnerLines>(rows.end - line, [&](auto lines) {
        forEachTile<kInnerRows>(rows.end - rows.begin, [&](Index offset, auto count) {
          const Index first = rows.begin + offset;
          if (first + count.kValue <= line) return;
          exactTile<count.kValue, lines.kValue>(rowOf(x, first) + column, rowOf(x, line) + column,
                                                x.stride, least(kSpan, x.length - column),
                                                sums + first * stride + line, stride);
        });
      });
    }
  }
}

inline double burnFlops(Index rounds) {
  constexpr int kChains = 12;
  volatile float opaque = 0.5F;
  const Vec factor = splat(opaque);
  Vec chains[kChains];
  RANKSWEEP_UNROLL for (Vec& chain : chains) chain = splat(opaque);
  for (Index round = 0; round < rounds; ++round) {
    RANKSWEEP_UNROLL for (Vec& chain : chains) chain = fma(chain, factor, factor);
  }
  RANKSWEEP_UNROLL for (const Vec& chain : chains) opaque = total(chain);
  return 2.0 * kChains * kLanes * static_cast<double>(rounds);
}

}  // namespace ranksweep::cpu::RANKSWEEP_ISA
