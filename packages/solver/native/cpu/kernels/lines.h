// Work on one line of V, with its entries in the lanes: a sparse row or column, or a line along the
// long side of a dense matrix.
#pragma once

#include "cpu/kernels/vector.h"

namespace ranksweep::cpu::RANKSWEEP_ISA {

// Lines are padded to whole panels, so these many vectors can always be taken at a time.
constexpr int kLineStep = 2;

RANKSWEEP_INLINE Index vectorsOf(const Line& line) {
  return roundUp(line.other.length, kLineStep * kLanes) / kLanes;
}

// Calls body(i) on each vector of a line in chunks, and flush() after each chunk.
template <typename Body, typename Flush>
RANKSWEEP_INLINE void forEachVector(Index count, const Body& body, const Flush& flush) {
  constexpr Index kPerFlush = 256;
  for (Index chunk = 0; chunk < count; chunk += kPerFlush) {
    const Index end = least(chunk + kPerFlush, count);
    for (Index i = chunk; i < end; i += kLineStep) {
      RANKSWEEP_UNROLL for (int j = 0; j < kLineStep; ++j) body(i + j, j);
    }
    flush();
  }
}

template <typename Term>
RANKSWEEP_INLINE double sumOverLine(Index count, const Term& term) {
  double result = 0;
  Vec sums[kLineStep] = {};
  forEachVector(
      count, [&](Index i, int j) { sums[j] += term(i); },
      [&] {
        result += total(sums[0] + sums[1]);
        sums[0] = sums[1] = Vec{};
      });
  return result;
}

// Fills the scratch memory with the line's fitted values, then its entries of the factor.
inline float* fitLine(const Line& line, const Block& factor, Index column, float floor,
                      float* scratch) {
  const Block other = line.other;
  const Index padded = roundUp(other.length, kPanel);
  float* const x = scratch + padded;
  for (Index a = 0; a < other.rows; ++a) {
    const float value = rowOf(factor, a)[column];
    x[a] = value < floor ? floor : value;
  }
  constexpr int kAtOnce = 4;
  for (Index entry = 0; entry < padded; entry += kAtOnce * kLanes) {
    Vec sums[kAtOnce];
    RANKSWEEP_UNROLL for (Vec& sum : sums) sum = splat(kTiny);
    for (Index a = 0; a < other.rows; ++a) {
      const Vec* y = vectors(rowOf(other, a) + entry);
      RANKSWEEP_UNROLL for (int j = 0; j < kAtOnce; ++j) sums[j] = fma(splat(x[a]), y[j], sums[j]);
    }
    RANKSWEEP_UNROLL for (int j = 0; j < kAtOnce; ++j) vectors(scratch + entry)[j] = sums[j];
  }
  return x;
}

inline void multiplyFittedLine(const Line& line, Meeting meeting, const Block& factor,
                               const Block& product, Index column, float* scratch) {
  fitLine(line, factor, column, 0, scratch);
  Vec* const met = vectors(scratch);
  const Vec* v = vectors(line.values);
  const Index count = vectorsOf(line);
  for (Index i = 0; i < count; ++i) {
    met[i] = meeting == Meeting::kRatio ? divide(v[i], met[i]) : v[i] * met[i];
  }
  for (Index a = 0; a < line.other.rows; ++a) {
    const Vec* y = vectors(rowOf(line.other, a));
    rowOf(product, a)[column] =
        static_cast<float>(sumOverLine(count, [=](Index i) { return met[i] * y[i]; }));
  }
}

inline double momentsLine(const Line& line, const Moments& moments, const Block& factor,
                          Index column) {
  constexpr int kAtOnce = 4;
  WideVec sums{};
  for (Index entry = 0; entry < line.other.length; entry += kAtOnce * kWideLanes) {
    WideVec fitted[kAtOnce] = {};
    for (Index a = 0; a < factor.rows; ++a) {
      const WideVec x = double{rowOf(factor, a)[column]} - WideVec{};
      const float* y = rowOf(line.other, a) + entry;
      RANKSWEEP_UNROLL for (int j = 0; j < kAtOnce; ++j) {
        fitted[j] = fma(x, widen(y + j * kWideLanes), fitted[j]);
      }
    }
    RANKSWEEP_UNROLL for (int j = 0; j < kAtOnce; ++j) {
      const WideVec value = widen(line.values + entry + j * kWideLanes);
      sums += value * fitted[j] * (fitted[j] * moments.quadratic + moments.linear);
    }
  }
  double result = 0;
  for (int lane = 0; lane < kWideLanes; ++lane) result += sums[lane];
  return result;
}

}  // namespace ranksweep::cpu::RANKSWEEP_ISA
