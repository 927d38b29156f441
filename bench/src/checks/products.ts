import { availableParallelism } from 'node:os';
import { measureProducts, type SolverOptions } from '@ranksweep/solver';
import { size, table } from '../format.js';
import { PYTHON, peerEnvironment, peerScript } from '../peers/catalogue.js';
import { firstLineOf } from '../processes.js';
import type { Bench, Section, Verdict } from '../types.js';

interface Shape {
  readonly rows: number;
  readonly columns: number;
  readonly width: number;
}

const TARGET_SHARE = 0.7;
/** V and the summed ranks of all runs. The first is judged: the other is too narrow for the peak. */
const SHAPES: readonly (Shape & { name: string })[] = [
  { name: 'bulk', rows: 20_000, columns: 500, width: 308 },
  { name: 'golub', rows: 5000, columns: 38, width: 1050 },
];
const SQUARE: Shape = { rows: 2048, columns: 2048, width: 2048 };

/** The stacked products WᵀV and VHᵀ against the machine's GEMM peak, with numpy's sgemm beside them. */
export async function measureStackedProducts({ device }: Bench): Promise<Section> {
  const variants: [string, SolverOptions][] =
    device === 'cpu'
      ? [['CPU', { device }]]
      : [
          ['GPU, cuBLAS if found', { device, cublas: true }],
          ['GPU, own kernels', { device, cublas: false }],
          ['CPU', { device: 'cpu' }],
        ];
  const numpyPeak = await numpyGflops(SQUARE);
  const products = [];
  for (const { name, ...shape } of SHAPES) {
    const numpy = await numpyGflops(shape);
    for (const [variant, options] of variants) {
      const { gflops, peakGflops } = await measureProducts(options, shape);
      const share = numpyPeak !== null && options.device === 'cpu' ? gflops / numpyPeak : null;
      products.push({ name, ...shape, variant, gflops, peakGflops, share, numpy });
    }
  }
  return {
    name: 'products',
    lines: [
      ...table([
        ['GFLOP/s', 'V', 'width', 'ours', 'of GEMM peak', 'numpy sgemm', 'bare FMA'],
        ...products.map((row) => [
          `${row.name}, ${row.variant}`,
          size(row),
          row.width,
          row.gflops.toFixed(0),
          row.share === null ? '-' : percent(row.share),
          ...[row.numpy, row.peakGflops].map((value) => value?.toFixed(0) ?? '-'),
        ]),
      ]),
      numpyPeak === null
        ? 'numpy did not run. On Debian or Ubuntu: apt-get install python3-numpy libopenblas-dev'
        : `The GEMM peak is ${numpyPeak.toFixed(0)} GFLOP/s: numpy's sgemm on ${size(SQUARE)} matrices.`,
    ],
    figures: { products, numpyPeak },
    verdicts: [shareVerdict(products[0]?.share ?? null)],
  };
}

function percent(share: number): string {
  return `${(100 * share).toFixed(0)}%`;
}

function shareVerdict(share: number | null): Verdict {
  if (share === null) return { met: null, text: "this device's GEMM peak is not known" };
  return {
    met: share >= TARGET_SHARE,
    text: `the stacked products reach ${percent(share)} of the GEMM peak; the aim is ${percent(TARGET_SHARE)}`,
  };
}

function numpyGflops({ rows, columns, width }: Shape): Promise<number | null> {
  const command = [PYTHON, peerScript('sgemm.py'), ...[rows, columns, width].map(String)];
  return firstLineOf(command, peerEnvironment(availableParallelism())).then(Number, () => null);
}
