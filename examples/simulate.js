// node examples/simulate.js FOLDER writes the made-up data of the tutorials. No value is measured.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { randomGamma, randomLcg, randomPoisson } from 'd3-random';

const folder = process.argv[2] ?? 'simulated';
const source = randomLcg(0.42);
const [gamma, poisson] = [randomGamma.source(source), randomPoisson.source(source)];

/**
 * @param {string} name
 * @param {(string | number)[][]} rows
 * @returns {void}
 */
function write(name, rows) {
  writeFileSync(join(folder, name), rows.map((row) => `${row.join('\t')}\n`).join(''));
}

/**
 * Four kinds of cell, as a 10x folder. Each is high in five known markers and 25 other genes.
 * @returns {void}
 */
function simulateCells() {
  const markers = {
    'T cells': ['CD3D', 'CD3E', 'IL7R', 'CD2', 'LCK'],
    Monocytes: ['LYZ', 'CD14', 'S100A8', 'S100A9', 'FCN1'],
    'B cells': ['MS4A1', 'CD79A', 'CD79B', 'CD19', 'BANK1'],
    'NK cells': ['NKG7', 'GNLY', 'GZMB', 'PRF1', 'KLRD1'],
  };
  const known = Object.values(markers);
  const cells = Array.from({ length: 600 }, (_, at) => ({
    kind: [0, 0, 0, 0, 1, 1, 1, 2, 2, 3][at % 10],
    depth: gamma(10, 0.1)(),
  }));
  const genes = Array.from({ length: 800 }, (_, at) => ({
    symbol: known[at % 4]?.[Math.floor(at / 4)] ?? `GENE${at}`,
    kind: at < 120 ? at % 4 : -1,
    level: gamma(2, 0.15)(),
  }));
  const entries = genes.flatMap((gene, row) =>
    cells.flatMap((cell, column) => {
      const count = poisson(
        cell.depth * (gene.kind < 0 ? gene.level : gene.kind === cell.kind ? 4 : 0.05),
      )();
      return count > 0 ? [[row + 1, column + 1, count]] : [];
    }),
  );
  write('cells/matrix.mtx', [
    ['%%MatrixMarket matrix coordinate integer general'],
    [genes.length, cells.length, entries.length],
    ...entries,
  ]);
  write(
    'cells/features.tsv',
    genes.map(({ symbol }, at) => [`SIM${at}`, symbol, 'Gene Expression']),
  );
  write(
    'cells/barcodes.tsv',
    cells.map((_, at) => [`CELL${at}-1`]),
  );
  write(
    'blood.gmt',
    Object.entries(markers).map(([name, symbols]) => [name, 'na', ...symbols]),
  );
}

/**
 * 80 tumours that mix three of five processes.
 * @returns {void}
 */
function simulateMutations() {
  const channels = ['C>A', 'C>G', 'C>T', 'T>A', 'T>C', 'T>G'].flatMap((change) =>
    [...'ACGT'].flatMap((before) => [...'ACGT'].map((after) => `${before}[${change}]${after}`)),
  );
  const processes = {
    CpG: /C>T\]G/,
    TpC: /T\[C>[GT]/,
    'C-to-A': /C>A/,
    'T-to-C': /T>C/,
    'T-to-G': /T>G\]T/,
  };
  const signatures = Object.values(processes).map((pattern) => {
    const weights = channels.map((channel) => gamma(4, pattern.test(channel) ? 1 : 0.01)());
    const total = weights.reduce((a, b) => a + b);
    return weights.map((weight) => weight / total);
  });
  const tumours = Array.from({ length: 80 }, () =>
    [3000, 2000, 1000].map((mean) => gamma(0.7, mean)()),
  );
  write('reference.tsv', [
    ['channel', ...Object.keys(processes)],
    ...channels.map((channel, row) => [channel, ...signatures.map((weights) => weights[row] ?? 0)]),
  ]);
  write('catalog.tsv', [
    ['channel', ...tumours.map((_, at) => `tumour${at + 1}`)],
    ...channels.map((channel, row) => [
      channel,
      ...tumours.map((exposures) =>
        poisson(
          exposures.reduce((sum, exposure, a) => sum + exposure * (signatures[a]?.[row] ?? 0), 0),
        )(),
      ),
    ]),
  ]);
}

mkdirSync(join(folder, 'cells'), { recursive: true });
simulateCells();
simulateMutations();
