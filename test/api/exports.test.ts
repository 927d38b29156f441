import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { tableFromIPC } from 'apache-arrow';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { expectClose, useService } from '../support.js';
import { ARROW_PYTHON, hasPyarrow, hasPython, hasR, PYTHON } from '../tools.js';

const service = useService();
const folder = mkdtempSync(join(tmpdir(), 'rs-export-'));
afterAll(() => rmSync(folder, { recursive: true }));

const BASES = [...'ACGT'];
const CHANNELS = BASES.flatMap((left) =>
  ['C>A', 'C>G', 'C>T', 'T>A', 'T>C', 'T>G'].flatMap((change) =>
    BASES.map((right) => `${left}[${change}]${right}`),
  ),
);
const COUNTS = `type,a,b,c,=ü\n${CHANNELS.map((name, at) => `${name},${at % 2 ? [9 + at, 8, 0, 1] : [0, 1, 7, 9 + at]}\n`).join('')}`;

const download = async (path) => {
  const answer = await fetch(service.url + path);
  expect(answer.status).toBe(200);
  return Buffer.from(await answer.arrayBuffer());
};
const python = (script, command = PYTHON) =>
  JSON.parse(
    execFileSync(command, ['-W', 'ignore', '-c', `import json\n${script}`], { cwd: folder }),
  );
let [experiment, sweep, w, h] = [];

beforeAll(async () => {
  experiment = await service.upload(COUNTS);
  const path = `/v1/experiments/${experiment.id}`;
  await service.http
    .put(`${path}/samples`)
    .type('text/csv')
    .send('id,kind,age\na,x,1\nb,x,\nc,y,3\n')
    .expect(200);
  const bed = CHANNELS.map((name, at) => `chr1\t${at * 10}\t${at * 10 + 5}\t${name}\n`).join('');
  await service.http.put(`${path}/features`).type('text/plain').send(bed).expect(200);
  sweep = await service.sweep(experiment, { ranks: [2, 3], runs: 3, seed: 1 });
  await service.http.put(`${sweep}/opt-k`).send({ k: 2 }).expect(200);
  [w, h] = [
    await service.get(`${sweep}/ranks/2/w-matrix`),
    await service.get(`${sweep}/ranks/2/h-matrix`),
  ];
});

it('gives matrices and tables as Arrow', async () => {
  const matrix = tableFromIPC(await download(`${sweep}/ranks/2/w-matrix?format=arrow`));
  expect([...matrix.getChild('feature')]).toEqual(CHANNELS);
  expect([...matrix.getChild('S2')]).toEqual(w.values.map((row) => Math.fround(row[1])));
  const table = tableFromIPC(
    await download(`/v1/experiments/${experiment.id}/samples?format=arrow`),
  );
  expect(table.toArray().map((row) => row.toJSON())).toEqual(
    (await service.get(`/v1/experiments/${experiment.id}/samples`)).items,
  );
  expect(tableFromIPC(await download(`${sweep}/w-matrix-list?format=arrow`)).numRows).toBe(
    96 * 5 * 3,
  );
});

it.skipIf(!hasPyarrow)('gives Arrow that pandas opens (needs pyarrow)', async () => {
  const samples = `/v1/experiments/${experiment.id}/samples`;
  writeFileSync(join(folder, 'w.arrow'), await download(`${sweep}/ranks/2/w-matrix?format=arrow`));
  writeFileSync(join(folder, 'samples.arrow'), await download(`${samples}?format=arrow`));
  const script = `import pandas
w = pandas.read_feather("w.arrow").set_index("feature")
print(json.dumps([list(w.index), w.values.tolist(), json.loads(pandas.read_feather("samples.arrow").to_json(orient="records"))]))`;
  expect(python(script, ARROW_PYTHON)).toEqual([
    CHANNELS,
    w.values.map((row) => row.map(Math.fround)),
    (await service.get(samples)).items,
  ]);
});

it('tells the types of the annotations', async () => {
  const { items } = await service.get(`/v1/experiments/${experiment.id}/annotation-columns`);
  expect(items.slice(0, 2)).toEqual([
    { axis: 'samples', name: 'kind', type: 'category', distinct: 2, missing: 1 },
    { axis: 'samples', name: 'age', type: 'number', distinct: 2, missing: 2 },
  ]);
});

it("gives a signature's features as BED", async () => {
  const { items } = await service.get(`${sweep}/ranks/2/signature-features`);
  const lines = items
    .filter(({ signature }) => signature === 'S2')
    .map(({ feature }) => [CHANNELS.indexOf(feature) * 10, feature])
    .map(([start, name]) => `chr1\t${start}\t${start + 5}\t${name}\n`);
  expect(lines.length).toBeGreaterThan(20);
  expect(String(await download(`${sweep}/ranks/2/signature-regions?signature=S2`))).toBe(
    lines.join(''),
  );
  await service.http.get(`${sweep}/ranks/2/signature-regions?signature=S3`).expect(400);
});

describe.skipIf(!hasPython || !hasR)('exports (need R and python3-anndata)', () => {
  it('open as a zip in pandas and R', async () => {
    writeFileSync(join(folder, 'all.zip'), await download(`${sweep}/export?escape=false`));
    writeFileSync(join(folder, 'w.npy'), await download(`${sweep}/ranks/2/w-matrix?format=npy`));
    const read = python(`import zipfile, numpy, pandas
zipfile.ZipFile("all.zip").extractall()
h = pandas.read_csv("k2/h-matrix.tsv", sep="\\t", index_col=0)
print(json.dumps([list(h.columns), h.values.tolist(), numpy.load("w.npy").tolist()]))`);
    expect(read[0]).toEqual(h.columnNames);
    expectClose(read[1], h.values, 1e-7);
    expectClose(read[2], w.values, 1e-6);
    const text = (name) => readFileSync(join(folder, name), 'utf8');
    expect(JSON.parse(text('record.json'))).toMatchObject({
      version: expect.stringMatching(/^\d+\./),
      experiment: { inputSha256: createHash('sha256').update(COUNTS).digest('hex') },
      sweep: { spec: { seed: 1, algorithm: 'hals' } },
    });
    expect(text('k2/S2.bed')).toBe(
      String(await download(`${sweep}/ranks/2/signature-regions?signature=S2`)),
    );
    const script = `s <- as.matrix(read.delim("k2/yapsa/signatures.tsv", row.names = 1)); e <- as.matrix(read.delim("k2/yapsa/exposures.tsv", row.names = 1))
      cat(rownames(s)[c(1, 5, 96)], colSums(s), (s %*% e)["C>G ACC", 1], sep = "\\n")`;
    const lines = String(execFileSync('Rscript', ['-'], { cwd: folder, input: script }))
      .trim()
      .split('\n');
    expect(lines.slice(0, 3)).toEqual(['C>A ACA', 'C>A CCA', 'T>G TTT']);
    const [w1, w2] = w.values[CHANNELS.indexOf('A[C>G]C')];
    expectClose(
      lines.slice(3).map(Number),
      [1, 1, w1 * h.values[0][0] + w2 * h.values[1][0]],
      1e-5,
    );
  });

  it('open as .h5ad in anndata', async () => {
    writeFileSync(join(folder, 'all.h5ad'), await download(`${sweep}/export?format=h5ad`));
    const read = python(`import anndata
a = anndata.read_h5ad("all.h5ad")
print(json.dumps(dict(cells=list(a.obs_names), kind=list(a.obs["kind"].astype(str)), keys=sorted(a.obsm), x=a.X[0, :2].tolist(),
  h=a.obsm["X_nmf"].T.tolist(), w=a.varm["nmf"].tolist(), seed=json.loads(a.uns["ranksweep"])["sweep"]["spec"]["seed"])))`);
    expect(read).toMatchObject({
      cells: h.columnNames,
      kind: ['x', 'x', 'y', ''],
      keys: ['X_nmf', 'X_nmf_k2', 'X_nmf_k3'],
      x: [0, 10],
      seed: 1,
    });
    expectClose(read.h, h.values, 1e-6);
    expectClose(read.w, w.values, 1e-6);
  });
});

describe('derive', () => {
  const derive = (source, ...steps) =>
    service.http.post(`/v1/experiments/${source.id}/derive`).send({ steps });

  it('records its steps, which a projection repeats', async () => {
    const first = (await derive(experiment, { op: 'library-size' }, { op: 'log1p' }).expect(201))
      .body;
    const second = (await derive(first, { op: 'most-variable', count: 40 }).expect(201)).body;
    expect(second).toMatchObject({
      rows: 40,
      inputSha256: experiment.inputSha256,
      origin: { experimentId: first.id },
    });
    expect(second.origin.steps.map(({ op }) => op)).toEqual([
      'library-size',
      'log1p',
      'most-variable',
    ]);
    await service.http.delete(`/v1/experiments/${first.id}`).expect(204);
    const fit = await service.sweep(second, { ranks: [2], runs: 1, seed: 1 });
    const project = async (body) =>
      (await service.http.post(`${fit}/ranks/2/project`).send(body).expect(200)).body;
    const expected = await project({ experimentId: second.id });
    expect((await project({ experimentId: experiment.id, applySteps: true })).values).toEqual(
      expected.values,
    );
    expect((await project({ experimentId: experiment.id })).warnings[0].code).toBe(
      'steps-not-applied',
    );
  });

  it.each([
    [{ op: 'log1p', count: 3 }, 'steps[0].count'],
    [{ op: 'most-variable' }, 'steps[0].count'],
    [{ op: 'select', annotation: 'kind' }, 'steps[0].values'],
    [{ op: 'select', axis: 'samples', annotation: 'kind', values: ['z'] }, 'steps'],
  ])('refuses %j', async (step, field) => {
    const { status, body } = await derive(experiment, step);
    expect([Math.floor(status / 100), body.place.field]).toEqual([4, field]);
  });
});
