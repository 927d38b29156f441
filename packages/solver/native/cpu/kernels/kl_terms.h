// The entry-by-entry mathematics of the Kullback-Leibler loss.
#pragma once

#include "cpu/kernels/vector.h"

namespace ranksweep::cpu::RANKSWEEP_ISA {

// v·log(v/f) − v + f, without the cancellation that this form suffers where f is close to v.
// With f' = f·2^e nearest to v and s = (v − f')/(v + f'), log(v/f) = e·log 2 + 2·atanh(s).
RANKSWEEP_INLINE Vec klTerm(Vec v, Vec f) {
  const Vec positive = atLeast(v, splat(kTiny));
  const Bits exponent =
      (reinterpret_cast<Bits>(positive) - reinterpret_cast<Bits>(f) + (1 << 22)) >> 23;
  const Vec near = reinterpret_cast<Vec>(reinterpret_cast<Bits>(f) + exponent * (1 << 23));
  const Vec gap = positive - near;
  const Vec s = divide(gap, positive + near);
  const Vec s2 = s * s;
  Vec series = fma(s2, splat(2.0F / 11), splat(2.0F / 9));
  series = fma(series, s2, splat(2.0F / 7));
  series = fma(series, s2, splat(2.0F / 5));
  series = fma(series, s2, splat(2.0F / 3));
  const Vec logarithm =
      fma(__builtin_convertvector(exponent, Vec), splat(0.69314718F), series * s2 * s);
  return fma(positive, logarithm, fma(s, gap, f - near));
}

// The next value of an entry x, where the loss has slope `mass − pull` and second derivative
// `curvature`. Upwards it is Newton's step on 1/pull, which is concave; downwards it minimises a
// bound with its pole at x = 0. Neither passes the minimum, so the loss never rises, and an entry
// at the floor can leave it in one step.
RANKSWEEP_INLINE Vec klStep(Vec x, Vec pull, Vec curvature, Vec mass) {
  const Vec excess = pull - mass;
  const Vec bend = curvature * x;
  const Bits rises = excess >= 0;
  const Vec numerator = rises ? excess * pull : excess * x;
  const Vec denominator = rises ? curvature * mass : bend - excess;
  const Vec next = x + numerator / atLeast(denominator, splat(1e-36F));
  return atLeast(next, atLeast(x * kKlStepShrink, splat(kKlFloor)));
}

RANKSWEEP_INLINE Vec observedMass(float mass, Vec missing) {
  return atLeast(mass - missing, splat(mass * kLeastObservedShare));
}

RANKSWEEP_INLINE Vec klExtrapolate(Vec x, Vec previous, float beta) {
  return atLeast(fma(splat(beta), x - previous, x),
                 atLeast(x * kKlExtrapolationShrink, splat(kKlFloor)));
}

// Adds one entry's share to the derivatives by a signature whose other factor is y there.
RANKSWEEP_INLINE void addDerivatives(Vec v, Vec f, Vec y, Vec& pull, Vec& curvature) {
  const Vec share = divide(y, f);
  const Vec weighted = share * v;
  pull += weighted;
  curvature = fma(weighted, share, curvature);
}

}  // namespace ranksweep::cpu::RANKSWEEP_ISA
