// The vector type of the instruction set that this file is compiled for.
//
// The kernels use nothing from the standard library and live in a namespace of their own for each
// instruction set, so the linker can never swap in code that the processor cannot run. They fuse
// multiply-adds only through `fma`, so every tile shape rounds alike.
#pragma once

#include "cpu/kernels.h"

#if defined(__AVX2__)
#include <immintrin.h>
#elif defined(__aarch64__)
#include <arm_neon.h>
#endif

#define RANKSWEEP_INLINE __attribute__((always_inline)) inline
#define RANKSWEEP_UNROLL _Pragma("GCC unroll 16")

namespace ranksweep::cpu::RANKSWEEP_ISA {

#if defined(__AVX512F__)
constexpr Index kLanes = 16;
#elif defined(__AVX2__)
constexpr Index kLanes = 8;
#else
constexpr Index kLanes = 4;
#endif

#if defined(__AVX512F__) || defined(__aarch64__)
constexpr int kRegisters = 32;
#else
constexpr int kRegisters = 16;
#endif

using Vec = float __attribute__((vector_size(kLanes * 4), may_alias));
using Bits = std::int32_t __attribute__((vector_size(kLanes * 4)));
using HalfVec = float __attribute__((vector_size(kLanes * 2), aligned(4), may_alias));
using WideVec = double __attribute__((vector_size(kLanes * 4)));
using Quad = float __attribute__((vector_size(16)));
constexpr Index kWideLanes = kLanes / 2;

// Blocks, panels and scratch memory are all aligned to whole vectors.
RANKSWEEP_INLINE const Vec* vectors(const float* values) {
  return reinterpret_cast<const Vec*>(values);
}
RANKSWEEP_INLINE Vec* vectors(float* values) { return reinterpret_cast<Vec*>(values); }

RANKSWEEP_INLINE Vec splat(float value) { return value - Vec{}; }
RANKSWEEP_INLINE Index least(Index a, Index b) { return a < b ? a : b; }

// A NaN in `value` comes through, so that a broken run is seen.
RANKSWEEP_INLINE Vec atLeast(Vec value, Vec floor) {
#if defined(__AVX512F__)
  return _mm512_maskz_max_ps(0xFFFF, floor, value);
#elif defined(__AVX2__)
  return _mm256_max_ps(floor, value);
#else
  return floor > value ? floor : value;
#endif
}

RANKSWEEP_INLINE Vec fma(Vec a, Vec b, Vec c) {
#if defined(__AVX512F__)
  return _mm512_fmadd_ps(a, b, c);
#elif defined(__AVX2__)
  return _mm256_fmadd_ps(a, b, c);
#elif defined(__aarch64__)
  return vfmaq_f32(c, a, b);
#else
  return a * b + c;
#endif
}

RANKSWEEP_INLINE WideVec fma(WideVec a, WideVec b, WideVec c) {
#if defined(__AVX512F__)
  return _mm512_fmadd_pd(a, b, c);
#elif defined(__AVX2__)
  return _mm256_fmadd_pd(a, b, c);
#else
  return a * b + c;
#endif
}

// For a positive, normal denominator; right to a rounding error or two.
RANKSWEEP_INLINE Vec divide(Vec numerator, Vec denominator) {
#if defined(__AVX512F__)
  const Vec estimate = _mm512_maskz_rcp14_ps(0xFFFF, denominator);
  const Vec rough = numerator * estimate;
  return fma(rough, fma(-denominator, estimate, splat(1)), rough);
#else
  return numerator / denominator;
#endif
}

RANKSWEEP_INLINE Vec root(Vec value) {
#if defined(__AVX512F__)
  return _mm512_maskz_sqrt_ps(0xFFFF, value);
#elif defined(__AVX2__)
  return _mm256_sqrt_ps(value);
#else
  for (int lane = 0; lane < kLanes; ++lane) value[lane] = __builtin_sqrtf(value[lane]);
  return value;
#endif
}

// Loads kWideLanes floats from any address.
RANKSWEEP_INLINE WideVec widen(const float* values) {
  const HalfVec half = *reinterpret_cast<const HalfVec*>(values);
#if defined(__AVX512F__)
  return _mm512_maskz_cvtps_pd(0xFF, half);
#elif defined(__AVX2__)
  return _mm256_cvtps_pd(half);
#else
  return __builtin_convertvector(half, WideVec);
#endif
}

RANKSWEEP_INLINE Quad foldToQuad(Vec v) {
#if defined(__AVX512F__)
  const __m512d halves = _mm512_castps_pd(v);
  const __m256 half = _mm256_castpd_ps(_mm512_maskz_extractf64x4_pd(0xF, halves, 0)) +
                      _mm256_castpd_ps(_mm512_maskz_extractf64x4_pd(0xF, halves, 1));
  return _mm256_castps256_ps128(half) + _mm256_extractf128_ps(half, 1);
#elif defined(__AVX2__)
  return _mm256_castps256_ps128(v) + _mm256_extractf128_ps(v, 1);
#else
  return v;
#endif
}

RANKSWEEP_INLINE float total(Vec v) {
  const Quad quad = foldToQuad(v);
  return (quad[0] + quad[2]) + (quad[1] + quad[3]);
}

// The totals of four vectors, in fewer steps than four calls of `total`.
RANKSWEEP_INLINE Quad totals(const Vec (&v)[4]) {
#if defined(__AVX512F__)
  const auto pair = [](Vec a, Vec b) -> Vec {
    return _mm512_maskz_unpacklo_ps(0xFFFF, a, b) + _mm512_maskz_unpackhi_ps(0xFFFF, a, b);
  };
  const Vec low = pair(v[0], v[1]);
  const Vec high = pair(v[2], v[3]);
  return foldToQuad(_mm512_shuffle_ps(low, high, 0x44) + _mm512_shuffle_ps(low, high, 0xEE));
#elif defined(__AVX2__)
  return foldToQuad(_mm256_hadd_ps(_mm256_hadd_ps(v[0], v[1]), _mm256_hadd_ps(v[2], v[3])));
#else
  return Quad{total(v[0]), total(v[1]), total(v[2]), total(v[3])};
#endif
}

RANKSWEEP_INLINE void addWidened(double* sums, Quad quad) {
#if defined(__AVX2__)
  _mm256_storeu_pd(sums, _mm256_loadu_pd(sums) + _mm256_cvtps_pd(quad));
#else
  for (int i = 0; i < 4; ++i) sums[i] += quad[i];
#endif
}

template <int N>
struct Count {
  static constexpr int kValue = N;
};

// Calls `body` with `count`, from 1 to Most, as a compile-time Count.
template <int Most, typename Body>
RANKSWEEP_INLINE void withCount(Index count, const Body& body) {
  if constexpr (Most > 1) {
    if (count < Most) return withCount<Most - 1>(count, body);
  }
  body(Count<Most>{});
}

// Cuts `rows` into tiles of at most Most, as even as can be, since a thin tile wastes its loads.
template <int Most, typename Body>
RANKSWEEP_INLINE void forEachTile(Index rows, const Body& body) {
  for (Index first = 0, left = ceilDiv(rows, Most); left > 0; --left) {
    Index count = Most;
    while ((count - 1) * left >= rows - first) --count;
    withCount<Most>(count, [&](auto tile) { body(first, tile); });
    first += count;
  }
}

}  // namespace ranksweep::cpu::RANKSWEEP_ISA
