import { parentPort, workerData } from 'node:worker_threads';
import { ValueTally } from '../check/tally.js';
import { InputError } from '../errors.js';
import type { RawMatrix, ReadContext } from '../read/reader.js';
import type { InputWarning } from '../types.js';

/** Each takes a path, a context, and a function to call whenever it has got further. */
const JOBS = {
  hdf5: async () => (await import('../formats/hdf5/read.js')).readHdf5,
  arrow: async () => (await import('../formats/arrow.js')).readArrow,
  parquet: async () => (await import('../formats/parquet.js')).readParquet,
  sheet: async () => (await import('../formats/sheet.js')).readSheet,
};

export type JobName = keyof typeof JOBS;
export type JobOutput<Name extends JobName> = Awaited<
  ReturnType<Awaited<ReturnType<(typeof JOBS)[Name]>>>
>;

export interface Order extends Pick<ReadContext, 'options' | 'limits'> {
  readonly job: JobName;
  readonly path: string;
}

export type Answer =
  | 'progress'
  | {
      readonly output: unknown;
      readonly tally: Pick<ValueTally, 'sum' | 'tiny'>;
      readonly warnings: InputWarning[];
    }
  | { readonly refusal: Pick<InputError, 'code' | 'message' | 'line' | 'column'> }
  | { readonly failure: string };

function tell(answer: Answer, matrix?: RawMatrix['matrix']): void {
  const arrays = Object.values(matrix ?? {}).filter(ArrayBuffer.isView);
  parentPort?.postMessage(
    answer,
    arrays.map(({ buffer }) => buffer as ArrayBuffer),
  );
}

const { job, path, options, limits } = workerData as Order;
const read = await JOBS[job]();
const context: ReadContext = { options, limits, tally: new ValueTally(), warnings: [] };
try {
  tell('progress');
  const output = await read(path, context, () => tell('progress'));
  tell(
    { output, tally: context.tally, warnings: context.warnings },
    'matrix' in output ? output.matrix : undefined,
  );
} catch (error) {
  if (error instanceof InputError) {
    const { code, message, line, column } = error;
    tell({ refusal: { code, message, line, column } });
  } else {
    tell({ failure: error instanceof Error ? error.message : String(error) });
  }
}
