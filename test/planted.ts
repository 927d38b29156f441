/** Three classes of samples, each high in its own ten features. Names hold what markup must escape. */

export const NASTY = '<script>&"ü';
export const CLASSES = [NASTY, 'B', 'T'];
const LEVELS = [90, 60, 40];

export const genes = Array.from({ length: 36 }, (_, row) => (row === 0 ? NASTY : `g${row}`));
export const samples = Array.from({ length: 12 }, (_, at) => ({
  id: at === 0 ? NASTY : `s${at}`,
  type: CLASSES[at % 3],
  age: 20 + at,
}));
export const features = genes.map((id, row) => ({
  id,
  alias: row === 1 ? null : `A${row}`,
  chrom: 'chr1',
  start: 100 * row,
  end: 100 * row + 50,
}));

const valueAt = (row, at) =>
  1 +
  (Math.abs(1000 * Math.sin(12 * row + at)) % 1) +
  (row >= 30 ? 30 : Math.floor(row / 10) === at % 3 ? LEVELS[at % 3] - (row % 10) : 0);

export const PLANTED = {
  name: NASTY,
  matrix: {
    rowNames: genes,
    columnNames: samples.map(({ id }) => id),
    values: genes.map((_, row) => samples.map((_, at) => valueAt(row, at))),
  },
  samples,
  features,
};

export const SETS = CLASSES.map((name, a) => ({
  name,
  features: genes.slice(10 * a, 10 * a + 10),
  scores: [9, 8, 7, 6, 5, 4, 3, 2, 1, 0],
}));

/** The signatures come out in the order of `CLASSES`. */
export async function sweepPlanted(service) {
  const experiment = await service.upload(PLANTED);
  const sweep = await service.sweep(experiment, { kMax: 4, runs: 4, seed: 1, trackInterval: 2 });
  await service.http.put(`${sweep}/opt-k`).send({ k: 3 }).expect(200);
  return { experiment, sweep };
}

export async function svgAt({ http }, path, options = undefined) {
  const answer = await (options ? http.post(path).send(options) : http.get(path))
    .buffer()
    .responseType('blob');
  if (answer.status !== 200) throw new Error(`${path}: ${answer.body}`);
  return answer.body.toString();
}
