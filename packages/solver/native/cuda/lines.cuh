// The frame of the kernels that need fitted values. A group of threads takes one line of V for one
// run, over the stored entries only. WH and V / WH never exist beyond the lines in hand.
#pragma once

#include "cuda/launch.cuh"
#include "cuda/operand.h"

namespace ranksweep::cuda {

// What a thread keeps of an entry between its passes over a line.
struct Kept {
  float value;
  float fitted;
};

// One thread's view of its line. It owns the entries `lane`, `lane + group` and so on.
struct Line {
  bool exists;    // false for the threads beyond the slab's last line, whose `length` is 0
  bool complete;  // no entry is left out
  int lane;
  int group;
  Index column;  // in the factor
  Index length;
  const float* values;
  Index valueStride;
  const std::int32_t* indices;
  Kept* kept;

  __device__ bool leads() const { return exists && lane == 0; }
  // The entry's column in the other factor.
  __device__ Index place(Index entry) const { return indices != nullptr ? indices[entry] : entry; }

  template <typename Visit>
  __device__ void forEachEntry(const Visit& visit) const {
    RANKSWEEP_IN_PAIRS for (Index entry = lane; entry < length; entry += group) visit(entry);
  }

  // Calls visit(entry, its value, its fitted value), with the factor raised to `floor`.
  template <typename Real, typename Visit>
  __device__ void forEachFitted(const Block& factor, const Block& other, float floor,
                                const Visit& visit) const {
    constexpr int kAtOnce = 4;
    for (Index first = lane; first < length; first += kAtOnce * group) {
      const float* y[kAtOnce];
      Real fitted[kAtOnce];
      RANKSWEEP_UNROLLED for (int j = 0; j < kAtOnce; ++j) {
        y[j] = other.data + place(least(first + j * group, length - 1));
        fitted[j] = kTiny;
      }
      RANKSWEEP_IN_PAIRS for (Index a = 0; a < factor.rows; ++a) {
        const Real x = atLeast(rowOf(factor, a)[column], floor);
        RANKSWEEP_UNROLLED for (int j = 0; j < kAtOnce; ++j) fitted[j] +=
            x * y[j][a * other.stride];
      }
      RANKSWEEP_UNROLLED for (int j = 0; j < kAtOnce; ++j) {
        const Index entry = first + j * group;
        if (entry < length) visit(entry, values[entry * valueStride], fitted[j]);
      }
    }
  }
};

// A job is the lines that one block of threads takes at a time.
struct LineJobs {
  RunTable runs;
  Slab slab;
  int group;
  Index sharedEntries;  // a job with more keeps them in the block's part of `overflow`
  Kept* overflow;
  Index widestJob;
  double* partials;  // [run][sum][job of all slabs], where the sums are wanted
  Index allJobs;

  __device__ Index entriesBefore(Index line) const {
    const Index within = least(line, slab.count);
    return slab.starts != nullptr ? slab.starts[within] - slab.starts[0] : within * slab.lineLength;
  }

  __device__ Line lineOf(Index job) const {
    const Index first = job * (kLineThreads / group);
    const Index line = first + threadInBlock() / group;
    const Index begin = entriesBefore(line);
    const Index length = entriesBefore(line + 1) - begin;
    const bool sparse = slab.starts != nullptr;
    const bool fits =
        entriesBefore(first + kLineThreads / group) - entriesBefore(first) <= sharedEntries;
    Kept* const kept = fits ? ownShared<Kept>() : overflow + blockIdx.x * widestJob;
    return {line < slab.count,
            length == slab.lineLength,
            threadInBlock() % group,
            group,
            slab.first + line,
            length,
            slab.values + (sparse ? begin : line * slab.lineStride),
            sparse ? 1 : slab.entryStride,
            sparse ? slab.indices + begin : nullptr,
            kept + (begin - entriesBefore(first))};
  }
};

// work(line, runs, run, sums) adds the thread's share to each of `Work::kSums` sums.
template <typename Work>
RANKSWEEP_KERNEL(kLineThreads)
workOnLines(LineJobs jobs, Work work) {
  const Index linesPerJob = kLineThreads / jobs.group;
  const Index tasks = ceilDiv(jobs.slab.count, linesPerJob) * jobs.runs.count;
  // Runs vary fastest, so they find a job's part of V in the cache.
  for (Index task = blockIdx.x; task < tasks; task += gridDim.x) {
    const Index run = task % jobs.runs.count;
    const Index job = task / jobs.runs.count;
    if (!jobs.runs.running(run)) continue;
    double sums[Work::kSums] = {};
    work(jobs.lineOf(job), jobs.runs, run, sums);
    // The next task gives the kept entries other owners.
    __syncthreads();
    if (jobs.partials == nullptr) continue;
    RANKSWEEP_UNROLLED for (int which = 0; which < Work::kSums; ++which) {
      const double sum = groupSum(sums[which], kLineThreads);
      const Index row = run * Work::kSums + which;
      const Index place = row * jobs.allJobs + jobs.slab.first / linesPerJob + job;
      if (threadInBlock() == 0) jobs.partials[place] = sum;
    }
  }
}

struct StoreLoss {
  __device__ void operator()(RunState& state, int /*which*/, double sum) const { state.loss = sum; }
};

// `Work::kKeepsEntries` says whether it uses `Line::kept`. With `measure`, `store` gets the sums.
template <typename Work, typename Store = StoreLoss>
void launchOnLines(Device& device, const Stack& stack, const CudaOperand& v, Side side,
                   bool measure, const Work& work, const Store& store = {}) {
  constexpr Index kSharedEntries = 4096;
  constexpr Index kOverflowEntries = Index{16} << 20;
  constexpr Index kBlocksPerMultiprocessor = 8;
  const LineCut& cut = v.cut(side);
  LineJobs jobs{RunTable(stack), {},
                cut.group,       cut.widestJob,
                nullptr,         cut.widestJob,
                nullptr,         ceilDiv(v.length(side), cut.linesPerJob())};
  Index blocks =
      std::min(stack.runs() * jobs.allJobs, kBlocksPerMultiprocessor * device.multiprocessors());
  if (Work::kKeepsEntries && cut.widestJob > kSharedEntries) {
    // Jobs of a dense matrix are all alike, so none of them would use the shared memory.
    jobs.sharedEntries = v.sparse() ? kSharedEntries : 0;
    blocks = std::min(blocks, ceilDiv(kOverflowEntries, cut.widestJob));
    jobs.overflow = device.scratch<Kept>(Scratch::kWork, blocks * cut.widestJob);
  }
  if (measure) {
    jobs.partials =
        device.scratch<double>(Scratch::kPartials, stack.runs() * Work::kSums * jobs.allJobs);
  }
  const Index bytes = Work::kKeepsEntries ? jobs.sharedEntries * Index{sizeof(Kept)} : 0;
  v.forEachSlab(side, [&](const Slab& slab) {
    jobs.slab = slab;
    launch(device, {blocks, kLineThreads, bytes}, workOnLines<Work>, jobs, work);
  });
  if (!measure) return;
  launch(device, {stack.runs()}, sumPartials<Store>, jobs.runs, jobs.partials, int{Work::kSums},
         jobs.allJobs, store);
}

}  // namespace ranksweep::cuda
