import { ImportRequest, ServiceError, SweepRequest } from '@ranksweep/contract';
import type { RunKey, StackedFactors, SweepInputs } from '@ranksweep/store';
import { invalidField } from '../http/validation.js';
import type { TaskContext } from './context.js';
import { parseJsonBody } from './json.js';
import { weightsFrom } from './weights.js';

type Rows = readonly (readonly number[])[];

/** A JSON body, and the V that its factors must fit. */
interface Body {
  readonly json: Uint8Array;
  readonly experimentId: string;
  readonly rows: number;
  readonly columns: number;
}

interface Model {
  /** Where the request has it. */
  readonly field: string;
  readonly w: Rows;
  readonly h: Rows;
}

export interface SweepBody extends SweepInputs {
  /** Without its arrays. */
  readonly request: Omit<SweepRequest, 'fixed' | 'weights'>;
  /** Whether that is a fault depends on the algorithm. */
  readonly firstNegativeW?: { readonly field: string; readonly value: number } | undefined;
}

export interface ImportBody {
  /** By rank, and within a rank as they were sent. */
  readonly runs: RunKey[];
  readonly given: StackedFactors;
}

const ANY = Number.NEGATIVE_INFINITY;

export async function readSweepBody(context: TaskContext, body: Body): Promise<SweepBody> {
  const { init, fixed, weights, ...request } = parseJsonBody(SweepRequest, body.json);
  const isGiven = init?.method === 'given';
  for (const factor of ['w', 'h'] as const) {
    if (isGiven === (init?.[factor] !== undefined)) continue;
    const fault = isGiven ? 'is missing: a given start needs w and h' : 'needs the method "given"';
    throw invalidField(`init.${factor}`, `The body's field init.${factor} ${fault}.`);
  }
  return {
    request: { ...request, init: init && { method: init.method } },
    given: init?.w && init.h && stack([{ field: 'init', w: init.w, h: init.h }], body, 0),
    fixed: (fixed?.w || fixed?.h) && readFixed(fixed.w, fixed.h ?? [], body),
    weights: weights && (await readWeights(context, weights, body)),
    firstNegativeW: firstNegative('init.w', init?.w) ?? firstNegative('fixed.w', fixed?.w),
  };
}

function firstNegative(field: string, rows: Rows = []): SweepBody['firstNegativeW'] {
  const row = rows.findIndex((values) => values.some((value) => value < 0));
  const column = rows[row]?.findIndex((value) => value < 0) ?? 0;
  return row < 0
    ? undefined
    : { field: `${field}[${row}][${column}]`, value: rows[row]?.[column] ?? 0 };
}

function readFixed(w: Rows | undefined, h: Rows, { rows, columns }: Body): StackedFactors {
  const terms = w?.[0]?.length ?? 0;
  if (w) checkLength('fixed.w', w, rows, `rows, and the matrix has ${rows} features`);
  checkRows('fixed.w', w ?? [], terms, `its first row has ${terms}`, ANY);
  checkRows('fixed.h', h, columns, `there are ${columns} samples`, 0);
  return {
    w: new Float32Array(terms * rows).map((_, at) => w?.[at % rows]?.[Math.floor(at / rows)] ?? 0),
    h: Float32Array.from(h.flat()),
  };
}

async function readWeights(
  context: TaskContext,
  { values, experimentId }: NonNullable<SweepRequest['weights']>,
  body: Body,
): Promise<Float32Array> {
  if ((values === undefined) === (experimentId === undefined)) {
    throw invalidField('weights', "The body's field weights needs either values or experimentId.");
  }
  if (values) {
    checkLength(
      'weights.values',
      values,
      body.rows,
      `rows, and the matrix has ${body.rows} features`,
    );
    checkRows('weights.values', values, body.columns, `there are ${body.columns} samples`, 0);
  }
  const weights = values
    ? Float32Array.from(values.flat())
    : await weightsFrom(context, experimentId as string, body.experimentId);
  if (!weights.some(Boolean))
    throw invalidField('weights', 'Every weight is zero, so there is nothing to fit.');
  return weights;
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
  return { runs, given: stack(models, body, ANY) };
}

/** `least` holds for H. */
function stack(models: readonly Model[], { rows, columns }: Body, least: number): StackedFactors {
  for (const { field, w, h } of models) {
    const k = h.length;
    checkLength(`${field}.w`, w, rows, `rows, and the matrix has ${rows} features`);
    checkRows(`${field}.h`, h, columns, `there are ${columns} samples`, least);
    checkRows(`${field}.w`, w, k, `h has ${k} rows`, ANY);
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

function checkRows(field: string, rows: Rows, length: number, why: string, least: number): void {
  for (const [at, row] of rows.entries()) {
    checkLength(`${field}[${at}]`, row, length, `values, and ${why}`);
    checkValues(`${field}[${at}]`, row, least);
  }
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
    value < least ? 'no value may be negative here' : 'that is beyond float32, so scale it down';
  const place = { field: `${field}[${at}]` };
  throw new ServiceError('invalid_factors', `${place.field} is ${value}: ${remedy}.`, { place });
}
