// How stacked factors lie in a back end's memory.
#pragma once

#include <cstdint>

#ifdef __CUDACC__
#define RANKSWEEP_SHARED __host__ __device__ inline
#else
// Always inlined: the linker could otherwise hand the baseline a copy compiled for AVX-512.
#define RANKSWEEP_SHARED __attribute__((always_inline)) inline
#endif

namespace ranksweep {

using Index = std::int64_t;

// The factor that a step works on. W runs along the rows of V, and H along its columns.
enum Side : int { kW = 0, kH = 1 };

RANKSWEEP_SHARED Side opposite(Side side) { return side == kW ? kH : kW; }
RANKSWEEP_SHARED Index ceilDiv(Index value, Index unit) { return (value + unit - 1) / unit; }
RANKSWEEP_SHARED Index roundUp(Index value, Index unit) { return ceilDiv(value, unit) * unit; }

// Rows are padded to whole panels, so that vector kernels need no tail loops.
constexpr Index kPanel = 64;

RANKSWEEP_SHARED Index strideFor(Index length) {
  const Index padded = roundUp(length, kPanel);
  // Rows a multiple of 1 KiB apart would share a few cache sets.
  return padded % 256 == 0 ? padded + 16 : padded;
}

// One factor of many runs: a row a signature, so W is held transposed. The entries from `length`
// up to `stride` are zero, and every primitive keeps them so.
struct Block {
  float* data = nullptr;
  Index rows = 0;
  Index length = 0;
  Index stride = 0;
};

RANKSWEEP_SHARED float* rowOf(const Block& block, Index row) {
  return block.data + row * block.stride;
}

RANKSWEEP_SHARED Block sliceRows(const Block& block, Index first, Index count) {
  return {rowOf(block, first), count, block.length, block.stride};
}

// Some of a run's k signatures. A negative bound counts from the end, and so does an `end` of 0.
struct Span {
  Index begin = 0;
  Index end = 0;
};

RANKSWEEP_SHARED Index firstOf(Span span, Index k) { return span.begin + (span.begin < 0 ? k : 0); }
RANKSWEEP_SHARED Index endOf(Span span, Index k) { return span.end + (span.end <= 0 ? k : 0); }
RANKSWEEP_SHARED bool holds(Span span, Index k, Index signature) {
  return signature >= firstOf(span, k) && signature < endOf(span, k);
}

// Where one run lies in the blocks of its stack.
struct Slot {
  Index firstRow;
  Index gramOffset;  // of its k × k matrix, in floats
  Index k;
};

}  // namespace ranksweep
