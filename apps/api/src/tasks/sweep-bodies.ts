import { ImportRequest, ServiceError, SweepRequest } from '@ranksweep/contract';
import type { RunKey, StackedFactors } from '@ranksweep/store';
import { invalidField } from '../http/validation.js';
import type { TaskContext } from './context.js';
import { parseJsonBody } from './json.js';

type Rows = readonly (readonly number[])[];

/** A JSON body, and the size of the V that its factors must fit. */
interface Body {
  readonly json: Uint8Array;
  readonly rows: number;
  readonly columns: number;
}

interface Model {
  /** Where the request has it. */
  readonly field: string;
  readonly w: Rows;
  readonly h: Rows;
}

export interface SweepBody {
  readonly request: Omit<SweepRequest, 'init'>;
  readonly given?: StackedFactors;
}

export interface ImportBody {
  /** By rank, and within a rank as they were sent. */
  readonly runs: RunKey[];
  readonly given: StackedFactors;
}

export function readSweepBody(_: TaskContext, body: Body): SweepBody {
  const { init, ...request } = parseJsonBody(SweepRequest, body.json);
  const isGiven = init?.method === 'given';
  for (const factor of ['w', 'h'] as const) {
    if (isGiven === (init?.[factor] !== undefined)) continue;
    const fault = isGiven ? 'is missing: a given start needs w and h' : 'needs the method "given"';
    throw invalidField(`init.${factor}`, `The body's field init.${factor} ${fault}.`);
  }
  if (!init?.w || !init.h) return { request };
  return { request, given: stack([{ field: 'init', w: init.w, h: init.h }], body, 0) };
}

export function readImportBody(_: TaskContext, body: Body): ImportBody {
  const models = parseJsonBody(ImportRequest, body.json)
    .runs.map((run, index) => ({ field: `runs[${index}]`, ...run }))
    .sort((a, b) => a.h.length - b.h.length);
  const runs: RunKey[] = [];
  for (const { h } of models) {
    const last = runs.at(-1);
    runs.push({ k: h.length, run: last?.k === h.length ? last.run + 1 : 1 });
  }
  return { runs, given: stack(models, body, Number.NEGATIVE_INFINITY) };
}

function stack(models: readonly Model[], { rows, columns }: Body, least: number): StackedFactors {
  for (const { field, w, h } of models) {
    const k = h.length;
    checkLength(`${field}.w`, w, rows, `rows, and the matrix has ${rows} features`);
    for (const [at, row] of h.entries()) {
      checkLength(`${field}.h[${at}]`, row, columns, `values, and there are ${columns} samples`);
      checkValues(`${field}.h[${at}]`, row, least);
    }
    for (const [at, row] of w.entries()) {
      checkLength(`${field}.w[${at}]`, row, k, `values, and h has ${k} rows`);
      checkValues(`${field}.w[${at}]`, row, least);
    }
  }
  const signatures = models.reduce((sum, { h }) => sum + h.length, 0);
  const w = new Float32Array(signatures * rows);
  const h = new Float32Array(signatures * columns);
  let signature = 0;
  for (const model of models) {
    for (const [j, exposures] of model.h.entries()) {
      h.set(exposures, signature * columns);
      w.set(
        model.w.map((row) => row[j] as number),
        signature++ * rows,
      );
    }
  }
  return { w, h };
}

function checkLength(field: string, list: readonly unknown[], length: number, fault: string): void {
  if (list.length === length) return;
  throw new ServiceError(
    'invalid_factors',
    `${field} has ${list.length} ${fault}. Send W as features × k and H as k × samples, each as an array of rows.`,
    { place: { field } },
  );
}

function checkValues(field: string, row: readonly number[], least: number): void {
  const at = row.findIndex((value) => value < least || !Number.isFinite(Math.fround(value)));
  const value = row[at];
  if (value === undefined) return;
  const remedy =
    value < least ? 'a start has no negative value' : 'that is beyond float32, so scale it down';
  const place = { field: `${field}[${at}]` };
  throw new ServiceError('invalid_factors', `${place.field} is ${value}: ${remedy}.`, { place });
}
