// The stacked products: product[r][line] = Σ_i other[r][i] · (entry i of the line).
#include "cuda/kernels.h"
#include "cuda/launch.cuh"

namespace ranksweep::cuda {
namespace {

// A block of threads makes 64 signatures × 128 lines, 16 entries at a time; a thread makes 8 × 8.
constexpr int kTileRows = 64;
constexpr int kTileLines = 128;
constexpr int kTileDepth = 16;
constexpr int kTileThreads = 128;
constexpr int kOwn = 8;

// Entry by entry. The padding spreads the transposing stores over the banks.
struct Tiles {
  float other[kTileDepth][kTileRows + kQuad];
  float v[kTileDepth][kTileLines + kQuad];
};

__device__ float4 loadQuad(const float* values) { return *reinterpret_cast<const float4*>(values); }
__device__ void storeQuad(float* target, float4 quad) { *reinterpret_cast<float4*>(target) = quad; }

// A row-major matrix whose rows are padded with zeros to whole quads.
struct Source {
  const float* values;
  Index rows;
  Index columns;
  Index stride;
};

// A Rows × Columns piece of a Source on its way through the block's registers.
template <int Rows, int Columns>
class Piece {
 public:
  __device__ void fetch(const Source& source, Index top, Index left) {
    RANKSWEEP_UNROLLED for (int i = 0; i < kQuads; ++i) {
      const Index row = top + rowAt(i);
      const Index column = left + columnAt(i);
      const bool inside = row < source.rows && column < source.columns;
      quads_[i] = inside ? loadQuad(source.values + row * source.stride + column) : float4{};
    }
  }

  __device__ void store(float (&tile)[Rows][Columns + kQuad]) const {
    RANKSWEEP_UNROLLED for (int i = 0; i < kQuads; ++i) {
      storeQuad(&tile[rowAt(i)][columnAt(i)], quads_[i]);
    }
  }

  __device__ void storeTurned(float (&tile)[Columns][Rows + kQuad]) const {
    RANKSWEEP_UNROLLED for (int i = 0; i < kQuads; ++i) {
      tile[columnAt(i)][rowAt(i)] = quads_[i].x;
      tile[columnAt(i) + 1][rowAt(i)] = quads_[i].y;
      tile[columnAt(i) + 2][rowAt(i)] = quads_[i].z;
      tile[columnAt(i) + 3][rowAt(i)] = quads_[i].w;
    }
  }

 private:
  static constexpr int kPerRow = Columns / kQuad;
  static constexpr int kQuads = Rows * kPerRow / kTileThreads;
  static __device__ int rowAt(int i) { return (threadInBlock() + i * kTileThreads) / kPerRow; }
  static __device__ int columnAt(int /*i*/) { return threadInBlock() % kPerRow * int{kQuad}; }

  float4 quads_[kQuads];
};

// A thread's eight places are two quads half a tile apart, so that its warp reads whole banks.
template <int Size>
__device__ void loadOwn(float (&own)[kOwn], const float* tileRow, int first) {
  RANKSWEEP_UNROLLED for (int half = 0; half < 2; ++half) {
    const float4 quad = loadQuad(tileRow + first + half * Size / 2);
    own[half * kQuad] = quad.x;
    own[half * kQuad + 1] = quad.y;
    own[half * kQuad + 2] = quad.z;
    own[half * kQuad + 3] = quad.w;
  }
}

// Each span of entries has its own `other.rows` rows in `out`. The lines are the columns of `v`
// where they lie SideBySide, and else its rows.
template <bool SideBySide>
RANKSWEEP_KERNEL(kTileThreads)
denseProduct(Source v, Source other, Index span, Block out) {
  const Index rowTiles = ceilDiv(other.rows, kTileRows);
  const Index lineTiles = ceilDiv(out.length, kTileLines);
  const Index top = blockIdx.x % rowTiles * kTileRows;
  const Index left = blockIdx.x / rowTiles % lineTiles * kTileLines;
  const Index part = blockIdx.x / rowTiles / lineTiles;
  const Index end = least((part + 1) * span, other.columns);
  const int ownRow = threadInBlock() / (kTileLines / kOwn) * int{kQuad};
  const int ownLine = threadInBlock() % (kTileLines / kOwn) * int{kQuad};

  Tiles& tiles = *ownShared<Tiles>();
  Piece<kTileRows, kTileDepth> ofOther;
  Piece<SideBySide ? kTileDepth : kTileLines, SideBySide ? kTileLines : kTileDepth> ofV;
  const auto fetch = [&](Index entry) {
    ofOther.fetch(other, top, entry);
    ofV.fetch(v, SideBySide ? entry : left, SideBySide ? left : entry);
  };

  float sums[kOwn][kOwn] = {};
  fetch(part * span);
  for (Index entry = part * span; entry < end; entry += kTileDepth) {
    ofOther.storeTurned(tiles.other);
    if constexpr (SideBySide) {
      ofV.store(tiles.v);
    } else {
      ofV.storeTurned(tiles.v);
    }
    __syncthreads();
    // The next tiles travel while these are multiplied.
    if (entry + kTileDepth < end) fetch(entry + kTileDepth);
    RANKSWEEP_UNROLLED for (int depth = 0; depth < kTileDepth; ++depth) {
      float a[kOwn];
      float b[kOwn];
      loadOwn<kTileRows>(a, tiles.other[depth], ownRow);
      loadOwn<kTileLines>(b, tiles.v[depth], ownLine);
      RANKSWEEP_UNROLLED for (int r = 0; r < kOwn; ++r) {
        RANKSWEEP_UNROLLED for (int j = 0; j < kOwn; ++j) sums[r][j] = fmaf(a[r], b[j], sums[r][j]);
      }
    }
    __syncthreads();
  }

  RANKSWEEP_UNROLLED for (int r = 0; r < kOwn; ++r) {
    const Index row = top + ownRow + r % kQuad + r / kQuad * kTileRows / 2;
    RANKSWEEP_UNROLLED for (int j = 0; j < kOwn; j += kQuad) {
      const Index line = left + ownLine + j / kQuad * kTileLines / 2;
      if (row >= other.rows || line >= out.length) continue;
      storeQuad(rowOf(out, part * other.rows + row) + line,
                {sums[r][j], sums[r][j + 1], sums[r][j + 2], sums[r][j + 3]});
    }
  }
}

RANKSWEEP_KERNEL(kThreads) addSpans(Block spans, Block product) {
  const Index row = threadInGrid() / product.length;
  const Index line = threadInGrid() % product.length;
  if (row >= product.rows) return;
  float sum = 0;
  for (Index at = row; at < spans.rows; at += product.rows) sum += rowOf(spans, at)[line];
  rowOf(product, row)[line] = sum;
}

// The sparse product takes so many signatures at a time, so that their rows stay in the cache.
constexpr int kSparseRows = 64;
constexpr int kSparseQuads = kSparseRows / kQuad;

// turned[panel][i][r] = other[panel · kSparseRows + r][i], or zero beyond the last row.
RANKSWEEP_KERNEL(kThreads) turnPanels(Block other, float* turned) {
  auto* const tile = ownShared<float[kWarp + 1]>();
  const Index pieces = ceilDiv(other.length, kWarp);
  const Index panel = blockIdx.x / pieces;
  const Index left = blockIdx.x % pieces * kWarp;
  for (int at = threadInBlock(); at < kSparseRows * kWarp; at += kThreads) {
    const Index row = panel * kSparseRows + at / kWarp;
    tile[at / kWarp][at % kWarp] = row < other.rows ? rowOf(other, row)[left + at % kWarp] : 0;
  }
  __syncthreads();
  for (int at = threadInBlock(); at < kSparseRows * kWarp; at += kThreads) {
    if (left + at / kSparseRows >= other.length) break;
    turned[(panel * other.length + left) * kSparseRows + at] =
        tile[at % kSparseRows][at / kSparseRows];
  }
}

// A thread makes four signatures of one line.
RANKSWEEP_KERNEL(kThreads) sparseProduct(Slab slab, const float* turned, Block product) {
  const Index line = threadInGrid() / kSparseQuads % slab.count;
  const Index panel = threadInGrid() / kSparseQuads / slab.count;
  const Index inPanel = threadInGrid() % kSparseQuads * kQuad;
  const Index top = panel * kSparseRows + inPanel;
  if (top >= product.rows) return;
  const float* const own = turned + panel * slab.lineLength * kSparseRows + inPanel;
  const Index end = slab.starts[line + 1] - slab.starts[0];
  float sums[kQuad] = {};
  for (Index entry = slab.starts[line] - slab.starts[0]; entry < end; ++entry) {
    const float value = slab.values[entry];
    const float4 y = loadQuad(own + Index{slab.indices[entry]} * kSparseRows);
    sums[0] = fmaf(value, y.x, sums[0]);
    sums[1] = fmaf(value, y.y, sums[1]);
    sums[2] = fmaf(value, y.z, sums[2]);
    sums[3] = fmaf(value, y.w, sums[3]);
  }
  RANKSWEEP_UNROLLED for (int r = 0; r < kQuad; ++r) {
    if (top + r < product.rows) rowOf(product, top + r)[slab.first + line] = sums[r];
  }
}

}  // namespace

void multiplyDense(Device& device, const Slab& slab, Index lines, const Block& other,
                   const Block& product) {
  // Few long lines would leave the GPU idle, so they are cut into spans, by V's shape alone.
  constexpr Index kWantedBlocks = 128;
  constexpr Index kShortestSpan = 256;
  const Index wanted = ceilDiv(kWantedBlocks, ceilDiv(lines, kTileLines));
  const Index span = roundUp(ceilDiv(slab.lineLength, wanted), kShortestSpan);
  const Index spans = ceilDiv(slab.lineLength, span);

  const Block target{product.data + slab.first, other.rows, slab.count, product.stride};
  Block out = target;
  if (spans > 1) {
    out = {nullptr, spans * other.rows, slab.count, roundUp(slab.count, kQuad)};
    out.data = device.scratch<float>(Scratch::kWork, out.rows * out.stride);
  }
  const Grid grid{ceilDiv(other.rows, kTileRows) * ceilDiv(slab.count, kTileLines) * spans,
                  kTileThreads, sizeof(Tiles)};
  const Source factor{other.data, other.rows, other.length, other.stride};
  if (slab.lineStride == 1) {
    const Source v{slab.values, slab.lineLength, slab.count, slab.entryStride};
    launch(device, grid, denseProduct<true>, v, factor, span, out);
  } else {
    const Source v{slab.values, slab.count, slab.lineLength, slab.lineStride};
    launch(device, grid, denseProduct<false>, v, factor, span, out);
  }
  if (spans > 1)
    launch(device, {ceilDiv(other.rows * slab.count, kThreads)}, addSpans, out, target);
}

void multiplySparse(Device& device, const CudaOperand& v, Side side, const Block& other,
                    const Block& product) {
  const Index panels = ceilDiv(other.rows, kSparseRows);
  auto* const turned = device.scratch<float>(Scratch::kWork, panels * other.length * kSparseRows);
  const Index tileBytes = sizeof(float[kSparseRows][kWarp + 1]);
  launch(device, {panels * ceilDiv(other.length, kWarp), kThreads, tileBytes}, turnPanels, other,
         turned);
  v.forEachSlab(side, [&](const Slab& slab) {
    launch(device, {ceilDiv(panels * slab.count * kSparseQuads, kThreads)}, sparseProduct, slab,
           turned, product);
  });
}

}  // namespace ranksweep::cuda
