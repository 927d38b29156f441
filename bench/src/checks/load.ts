import { createWriteStream } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { seededRandom } from '@ranksweep/analysis';
import { openExperimentFiles, uploadExperiment } from '@ranksweep/client';
import { megabytes, seconds, size, table } from '../format.js';
import { PYTHON } from '../peers/catalogue.js';
import { firstLineOf } from '../processes.js';
import { withService } from '../service.js';
import type { Bench, Section } from '../types.js';

const COLUMNS = 1000;
const SPARE_BYTES = 200e6;

/** Each prints its seconds and its peak in kB. */
const PANDAS = `import pandas, resource, sys, time
start = time.perf_counter()
pandas.read_csv(sys.argv[1], sep="\\t", index_col=0)
print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)`;
const READER = `const { readMatrix } = await import('${import.meta.resolve('@ranksweep/matrix')}');
const start = performance.now();
await readMatrix(process.argv[1]);
console.log((performance.now() - start) / 1000, process.resourceUsage().maxRSS);`;

/** Expression values with three decimals. */
function* tableOfBytes(bytes: number, seed: number): Generator<string> {
  const random = seededRandom(seed);
  const line = (name: string, cell: (at: number) => string): string =>
    `${name}\t${Array.from({ length: COLUMNS }, (_, at) => cell(at)).join('\t')}\n`;
  yield line('gene', (at) => `sample${at}`);
  for (let row = 0, left = bytes; left > 0; row++) {
    const text = line(`gene${row}`, () => (200 * random() ** 2).toFixed(3));
    left -= text.length;
    yield text;
  }
}

async function timed(command: readonly string[]): Promise<{ seconds: number; peakBytes: number }> {
  const [time = '', kilobytes = ''] = (await firstLineOf(command, process.env)).split(' ');
  return { seconds: Number(time), peakBytes: 1024 * Number(kilobytes) };
}

export async function measureLoad(bench: Bench): Promise<Section> {
  const bytes = bench.quick ? 5e6 : 500e6;
  const matrix = join(bench.scratch, 'load.tsv');
  await pipeline(tableOfBytes(bytes, bench.seed), createWriteStream(matrix));
  const pandas = await timed([PYTHON, '-c', PANDAS, matrix]).catch(() => undefined);
  const reader = await timed([process.execPath, '--input-type=module', '-e', READER, matrix]);
  const { experiment, upload } = await withService(bench, null, async ({ client }) => {
    const start = performance.now();
    const made = await uploadExperiment(client, await openExperimentFiles({ matrix }));
    return { experiment: made, upload: (performance.now() - start) / 1000 };
  });
  await rm(matrix);
  const bound = 2 * 4 * experiment.rows * experiment.columns + SPARE_BYTES;
  return {
    name: 'load',
    lines: [
      `${size(experiment)}, ${megabytes(bytes)} of TSV`,
      '',
      ...table([
        ['', 'time', 'peak'],
        ['our reader', seconds(reader.seconds), megabytes(reader.peakBytes)],
        ['the whole upload, stored', seconds(upload), ''],
        [
          'pandas',
          ...(pandas
            ? [seconds(pandas.seconds), megabytes(pandas.peakBytes)]
            : ['apt-get install python3-pandas', '']),
        ],
      ]),
    ],
    figures: { bytes, reader, upload, pandas },
    verdicts: [
      {
        met: pandas && !bench.quick ? upload <= pandas.seconds : null,
        text: 'the whole upload is as fast as pandas reads',
      },
      { met: reader.peakBytes <= bound, text: `the reader stays under ${megabytes(bound)}` },
    ],
  };
}
