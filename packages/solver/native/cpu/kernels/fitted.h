// Passes over a dense matrix that need one run's fitted values. These are formed a tile at a time
// and never stored whole.
#pragma once

#include "cpu/kernels/kl_terms.h"
#include "cpu/kernels/tiles.h"

namespace ranksweep::cpu::RANKSWEEP_ISA {

constexpr int kPanelVectors = kPanel / kLanes;

// Calls visit(line − lines.begin, j, v, fitted) on each vector j of one panel.
template <typename Visit>
RANKSWEEP_INLINE void forEachFitted(const Panels& v, const Block& across, const Block& along,
                                    Range lines, Index column, const Visit& visit) {
  const Vec* values = vectors(panelAt(v, column, lines.begin));
  forEachTile<kOuterRows>(lines.end - lines.begin, [&](Index first, auto rows) {
    outerTile<rows.kValue>(
        {across.data + lines.begin + first, 1, across.stride}, along.data + column, along.stride,
        across.rows, [](int, int) { return splat(kTiny); },
        [=](int r, int j, Vec fitted) {
          visit(first + r, j, values[(first + r) * kPanelVectors + j], fitted);
        });
  });
}

inline void meetPanel(const Panels& v, Meeting meeting, const Block& across, const Block& along,
                      Range lines, Index column, float* met) {
  if (meeting == Meeting::kRatio) {
    forEachFitted(v, across, along, lines, column, [=](Index line, int j, Vec value, Vec fitted) {
      vectors(met)[line * kPanelVectors + j] = divide(value, fitted);
    });
  } else {
    forEachFitted(v, across, along, lines, column, [=](Index line, int j, Vec value, Vec fitted) {
      vectors(met)[line * kPanelVectors + j] = value * fitted;
    });
  }
}

inline void expandFitted(const Panels& v, Meeting meeting, const Block& across, const Block& along,
                         const Block& product, Range columns) {
  constexpr Index kLines = 48;
  alignas(64) float met[kLines * kPanel];
  for (Index column = columns.begin; column < columns.end; column += kPanel) {
    for (Index line = 0; line < v.lines; line += kLines) {
      const Range lines{line, least(line + kLines, v.lines)};
      meetPanel(v, meeting, across, along, lines, column, met);
      expandPanel(met, across, lines, product, column);
    }
  }
}

inline void contractFitted(const Panels& v, Meeting meeting, const Block& across,
                           const Block& along, Range lines, Range columns, double* sums) {
  constexpr Index kLines = 12;
  alignas(64) float met[kLines * kChunk];
  for (Index column = columns.begin; column < columns.end; column += kChunk) {
    const Index panels = panelsInChunk(column, columns);
    for (Index line = lines.begin; line < lines.end; line += kLines) {
      const Index count = least(kLines, lines.end - line);
      for (Index panel = 0; panel < panels; ++panel) {
        meetPanel(v, meeting, across, along, {line, line + count}, column + panel * kPanel,
                  met + panel * kLines * kPanel);
      }
      forEachTile<kInnerRows>(along.rows, [&](Index first, auto rows) {
        innerTiles<rows.kValue>(rowOf(along, first) + column, along.stride,
                                {met, kPanel, kLines * kPanel}, count, panels,
                                sums + first * v.lines + line, v.lines);
      });
    }
  }
}

template <typename Term>
double sumOverFitted(const Panels& v, const Block& across, const Block& along, Range columns,
                     const Term& term) {
  constexpr Index kLines = 48;
  double result = 0;
  for (Index column = columns.begin; column < columns.end; column += kPanel) {
    for (Index line = 0; line < v.lines; line += kLines) {
      Vec sums[kOuterVectors] = {};
      forEachFitted(v, across, along, {line, least(line + kLines, v.lines)}, column,
                    [&](Index, int j, Vec value, Vec fitted) {
                      sums[j % kOuterVectors] += term(value, fitted);
                    });
      for (const Vec& partial : sums) result += total(partial);
    }
  }
  return result;
}

inline double denseLoss(const Panels& v, Loss loss, const Block& across, const Block& along,
                        Range columns) {
  if (loss == Loss::kKullbackLeibler) {
    return sumOverFitted(v, across, along, columns,
                         [](Vec value, Vec fitted) { return klTerm(value, fitted); });
  }
  const auto squared = [](Vec value, Vec fitted) { return (value - fitted) * (value - fitted); };
  return sumOverFitted(v, across, along, columns, squared) / 2;
}

}  // namespace ranksweep::cpu::RANKSWEEP_ISA
