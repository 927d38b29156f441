// The KL updates and the losses, as work on lines.
#include "cuda/kernels.h"
#include "cuda/lines.cuh"

namespace ranksweep::cuda {
namespace {

// v·log(v/f) − v + f. Near v = f that form cancels, so it uses log(v/f) = 2·atanh(s) there.
__device__ float klEntry(float v, float f) {
  if (v <= 0) return f;
  const float s = (v - f) / (v + f);
  if (fabsf(s) > 0.2F) return v * logf(v / f) - v + f;
  const float s2 = s * s;
  const float series = 2.0F / 3 + s2 * (2.0F / 5 + s2 * (2.0F / 7 + s2 * (2.0F / 9 + s2 * 2 / 11)));
  return fmaf(v, series * s2 * s, s * (v - f));
}

// A line that leaves entries out adds all its fitted values at once, through the row sums.
__device__ float klShare(const Line& line, float v, float f) {
  return klEntry(v, f) - (line.complete ? 0 : f);
}

// The step of cpu/kernels/kl_terms.h, which explains it.
__device__ float klNext(float x, float pull, float curvature, float mass) {
  const float excess = pull - mass;
  const float numerator = excess * (excess >= 0 ? pull : x);
  const float denominator = excess >= 0 ? curvature * mass : curvature * x - excess;
  return atLeast(x + numerator / atLeast(denominator, 1e-36F),
                 atLeast(x * kKlStepShrink, kKlFloor));
}

struct FittedProduct {
  static constexpr int kSums = 1;
  static constexpr bool kKeepsEntries = true;
  Meeting meeting;
  Block factor;
  Block other;
  Block product;

  __device__ void operator()(const Line& line, const RunTable& runs, Index run,
                             double (&/*result*/)[1]) const {
    const Block y = runs.rowsOf(run, other);
    const Block target = runs.rowsOf(run, product);
    line.forEachFitted<float>(runs.rowsOf(run, factor), y, 0, [&](Index entry, float v, float f) {
      line.kept[entry].value = meeting == Meeting::kRatio ? __fdividef(v, f) : v * f;
    });
    for (Index a = 0; a < y.rows; ++a) {
      float sum = 0;
      line.forEachEntry([&](Index entry) {
        sum = fmaf(line.kept[entry].value, rowOf(y, a)[line.place(entry)], sum);
      });
      sum = groupSum(sum, line.group);
      if (line.leads()) rowOf(target, a)[line.column] = sum;
    }
  }
};

struct NewtonSweep {
  static constexpr int kSums = 1;
  static constexpr bool kKeepsEntries = true;
  KlSweep sweep;

  __device__ void operator()(const Line& line, const RunTable& runs, Index run,
                             double (&result)[1]) const {
    const Block factor = runs.rowsOf(run, sweep.factor);
    const Block other = runs.rowsOf(run, sweep.other);
    line.forEachFitted<float>(factor, other, kKlFloor, [&](Index entry, float v, float f) {
      line.kept[entry] = {v, f};
    });

    // Each pass also applies the step before it to the fitted values.
    float step = 0;
    const float* stepped = other.data;
    const float* const masses = sweep.otherSums + runs.slots[run].firstRow;
    for (Index a = firstOf(sweep.free, factor.rows); a < endOf(sweep.free, factor.rows); ++a) {
      const float* y = rowOf(other, a);
      // Pull, curvature and x. Only the thread that will write x reads it, and the sum shares it.
      float sums[3] = {0, 0, line.leads() ? rowOf(factor, a)[line.column] : 0};
      line.forEachEntry([&](Index entry) {
        Kept& kept = line.kept[entry];
        const Index place = line.place(entry);
        kept.fitted = fmaf(stepped[place], step, kept.fitted);
        const float share = __fdividef(y[place], kept.fitted);
        const float weighted = share * kept.value;
        sums[0] += weighted;
        sums[1] = fmaf(weighted, share, sums[1]);
      });
      groupSum(sums, line.group);
      const float x = atLeast(sums[2], kKlFloor);
      float mass = masses[a];
      if (sweep.missingSums.data != nullptr && line.exists) {
        const float missing = rowOf(runs.rowsOf(run, sweep.missingSums), a)[line.column];
        mass = atLeast(mass - missing, mass * kLeastObservedShare);
      }
      const float next = klNext(x, sums[0], sums[1], mass);
      step = next - x;
      stepped = y;
      if (!line.leads()) continue;
      float& previous = rowOf(runs.rowsOf(run, sweep.previous), a)[line.column];
      rowOf(factor, a)[line.column] = atLeast(fmaf(runs.states[run].beta, next - previous, next),
                                              atLeast(next * kKlExtrapolationShrink, kKlFloor));
      previous = next;
    }
    if (!sweep.measure) return;
    double& loss = result[0];
    for (Index a = 0; a < factor.rows && line.leads() && !line.complete; ++a) {
      const Block from = holds(sweep.free, factor.rows, a) ? sweep.previous : sweep.factor;
      loss += double{rowOf(runs.rowsOf(run, from), a)[line.column]} * masses[a];
    }
    line.forEachEntry([&](Index entry) {
      const Kept kept = line.kept[entry];
      loss += klShare(line, kept.value, fmaf(stepped[line.place(entry)], step, kept.fitted));
    });
  }
};

// On the lines of kW.
struct LossOfRows {
  static constexpr int kSums = 1;
  static constexpr bool kKeepsEntries = false;
  Loss loss;
  bool sparse;
  Block w;
  Block h;
  const float* sumsOfH;

  __device__ void operator()(const Line& line, const RunTable& runs, Index run,
                             double (&result)[1]) const {
    const Block x = runs.rowsOf(run, w);
    const Block y = runs.rowsOf(run, h);
    double& sum = result[0];
    if (loss == Loss::kKullbackLeibler) {
      line.forEachFitted<float>(x, y, 0,
                                [&](Index, float v, float f) { sum += klShare(line, v, f); });
      for (Index a = 0; a < x.rows && line.leads() && !line.complete; ++a) {
        sum += double{rowOf(x, a)[line.column]} * sumsOfH[runs.slots[run].firstRow + a];
      }
    } else if (sparse) {
      // `addFittedSquares` brings the rest, which cancels this where the fit is close.
      line.forEachFitted<double>(x, y, kNoFloor,
                                 [&](Index, double v, double f) { sum += v * (v / 2 - f); });
    } else {
      line.forEachFitted<float>(x, y, kNoFloor,
                                [&](Index, float v, float f) { sum += (v - f) * (v - f) / 2; });
    }
  }
};

struct MomentsOfRows {
  static constexpr int kSums = 1;
  static constexpr bool kKeepsEntries = false;
  Moments moments;
  Block w;
  Block h;

  __device__ void operator()(const Line& line, const RunTable& runs, Index run,
                             double (&result)[1]) const {
    line.forEachFitted<double>(runs.rowsOf(run, w), runs.rowsOf(run, h), kNoFloor,
                               [&](Index, double v, double f) {
                                 result[0] += v * f * (moments.linear + moments.quadratic * f);
                               });
  }
};

struct AddMoments {
  Moments moments;

  __device__ void operator()(RunState& state, int /*which*/, double sum) const {
    state.loss = (moments.restart ? moments.start : state.loss) + sum;
  }
};

}  // namespace

void multiplyFitted(Device& device, const Stack& stack, const CudaOperand& v, Meeting meeting,
                    Side side, const Block& factor, const Block& other, const Block& product) {
  launchOnLines(device, stack, v, side, false, FittedProduct{meeting, factor, other, product});
}

void klSweep(Device& device, const Stack& stack, const CudaOperand& v, const KlSweep& sweep) {
  launchOnLines(device, stack, v, sweep.side, sweep.measure, NewtonSweep{sweep});
}

void measureLoss(Device& device, const Stack& stack, const CudaOperand& v, Loss loss,
                 const Block& w, const Block& h) {
  float* sumsOfH = nullptr;
  if (v.sparse() && loss == Loss::kKullbackLeibler) {
    sumsOfH = device.scratch<float>(Scratch::kOfH, h.rows);
    rowSums(device, stack, h, sumsOfH);
  }
  launchOnLines(device, stack, v, kW, true, LossOfRows{loss, v.sparse(), w, h, sumsOfH});
  if (v.sparse() && loss == Loss::kHalfSquaredError) addFittedSquares(device, stack, w, h);
}

void addMoments(Device& device, const Stack& stack, const CudaOperand& v, const Moments& moments,
                const Block& w, const Block& h) {
  launchOnLines(device, stack, v, kW, true, MomentsOfRows{moments, w, h}, AddMoments{moments});
}

}  // namespace ranksweep::cuda
