// The stacked product on a sparse matrix. Signatures fill the lanes, so each entry of V is read
// once for up to kPanel of them.
#pragma once

#include "cpu/kernels/vector.h"

namespace ranksweep::cpu::RANKSWEEP_ISA {

inline void gather(const Block& source, const std::int32_t* indices, const Block& target) {
  const Index count = target.length;
  const Index whole = count - count % 4;
  for (Index row = 0; row < source.rows; ++row) {
    const float* from = rowOf(source, row);
    float* to = rowOf(target, row);
    for (Index i = count - count % kLanes; i < roundUp(count, kPanel); i += kLanes) {
      *vectors(to + i) = Vec{};
    }
    for (Index i = 0; i < whole; i += 4) {
      const Quad quad{from[indices[i]], from[indices[i + 1]], from[indices[i + 2]],
                      from[indices[i + 3]]};
      __builtin_memcpy(to + i, &quad, sizeof quad);
    }
    for (Index i = whole; i < count; ++i) to[i] = from[indices[i]];
  }
}

struct FloatLanes {
  using Scalar = float;
  using Vector = Vec;
  static constexpr Index kCount = kLanes;
  static RANKSWEEP_INLINE Vector load(const float* values) { return *vectors(values); }
};

struct DoubleLanes {
  using Scalar = double;
  using Vector = WideVec;
  static constexpr Index kCount = kWideLanes;
  static RANKSWEEP_INLINE Vector load(const float* values) { return widen(values); }
};

// Lines advance together through spans of indices whose factor rows fit the second-level cache.
template <typename Lanes, int Width>
void sparseLines(const SparseProduct& request, Range lines, typename Lanes::Scalar* out) {
  using Vector = typename Lanes::Vector;
  constexpr int kVectors = Width / Lanes::kCount;
  constexpr Index kSpan = 384 * 1024 / (Width * sizeof(float));
  const SparseProduct p = request;
  auto* const results = reinterpret_cast<Vector*>(out);
  Index cursors[kSparseLines];
  for (Index span = 0; span < p.lineLength; span += kSpan) {
    const Index spanEnd = span + kSpan;
    for (Index line = lines.begin; line < lines.end; ++line) {
      const Index local = line - lines.begin;
      Vector sums[kVectors];
      RANKSWEEP_UNROLL for (int j = 0; j < kVectors; ++j) {
        sums[j] = span == 0 ? Vector{} : results[local * kVectors + j];
      }
      Index entry = span == 0 ? p.starts[line] : cursors[local];
      const Index end = p.starts[line + 1];
      for (; entry < end && p.indices[entry] < spanEnd; ++entry) {
        const float* y = p.transposed + Index{p.indices[entry]} * Width;
        const Vector value = typename Lanes::Scalar{p.values[entry]} - Vector{};
        RANKSWEEP_UNROLL for (int j = 0; j < kVectors; ++j) {
          sums[j] = fma(value, Lanes::load(y + j * Lanes::kCount), sums[j]);
        }
      }
      cursors[local] = entry;
      RANKSWEEP_UNROLL for (int j = 0; j < kVectors; ++j) results[local * kVectors + j] = sums[j];
    }
  }
}

template <typename Lanes>
void sparseProduct(const SparseProduct& product, Range lines, typename Lanes::Scalar* sums) {
  withCount<kPanel / 16>(product.width / 16, [&](auto units) {
    sparseLines<Lanes, units.kValue * 16>(product, lines, sums);
  });
}

}  // namespace ranksweep::cpu::RANKSWEEP_ISA
