import type { Step, SweepRequest, UploadOptions } from '@ranksweep/client';
import { type Command, InvalidArgumentError, Option } from 'commander';

type Ranks = Pick<SweepRequest, 'kMin' | 'kMax' | 'ranks'>;
type Params = Record<string, number | boolean>;

/** The service checks the values, so that an older command works with a newer service. */
export interface RunOptions
  extends UploadOptions,
    Pick<SweepRequest, 'runs' | 'algorithm' | 'seed' | 'maxIterations' | 'device'> {
  readonly k: Ranks;
  readonly out: string;
  readonly report: boolean;
  readonly samples?: string[];
  readonly features?: string[];
  readonly param?: Params;
  readonly step?: Step[];
  readonly export?: 'zip' | 'h5ad';
  readonly server?: string;
}

export function addRunArguments(command: Command): Command {
  return command
    .argument('<matrix>', 'a file with features in rows and samples in columns, or a 10x folder')
    .requiredOption('--k <ranks>', 'a range (2..8), a list (2,4,8) or one rank', parseRanks)
    .option('--runs <count>', 'runs a rank (default: 10)', parseWholeNumber)
    .option('--out <folder>', 'where the results go', 'ranksweep-results')
    .option('--samples <file>', 'sample annotations; may repeat', collect)
    .option('--features <file>', 'feature annotations, a table or BED; may repeat', collect)
    .option('--server <url>', 'use a running service instead of a private one', parseServer)
    .option('--no-report', 'do not write report.html')
    .addOption(
      new Option('--export <format>', 'also write everything as one file').choices(['zip', 'h5ad']),
    )
    .option(
      '--step <op[:field=value,…]>',
      'preprocessing, such as log1p or most-variable:count=2000; may repeat',
      parseStep,
    )
    .optionsGroup('Fitting:')
    .option(
      '--algorithm <name>',
      'hals (default), poisson, brunet, a preset, or any other of docs/methods.md',
    )
    .option('--param <name=value>', "one of the algorithm's parameters; may repeat", parseParam)
    .option('--seed <number>', 'repeats an earlier sweep (default: random)', parseWholeNumber)
    .option('--max-iterations <count>', "(default: the algorithm's)", parseWholeNumber)
    .option('--device <device>', 'auto (default), cpu or cuda')
    .optionsGroup('Reading the matrix, where what is detected is wrong:')
    .option('--sheet <name>', 'of an .xlsx file')
    .option('--layer <name>', 'of an .h5ad file')
    .option('--member <name>', 'of an archive')
    .option('--transpose', 'the file has samples in rows')
    .option('--storage <kind>', 'dense or sparse')
    .option('--encoding <label>', 'such as utf-8 or windows-1252')
    .option('--delimiter <name>', 'tab, comma, semicolon, pipe or space')
    .option('--decimal <mark>', 'point or comma')
    .option('--header', 'the first line names the columns')
    .option('--no-header', 'the first line holds values')
    .option('--skip-lines <count>', 'lines above the table', parseWholeNumber)
    .option('--label-columns <count>', 'leading columns that hold names', parseWholeNumber);
}

export function parseRanks(text: string): Ranks {
  const range = /^(\d+)(?:\.\.|[-:])(\d+)$/.exec(text);
  const ranks = (range ? range.slice(1) : text.split(',')).map((part) =>
    /^\s*\d+\s*$/.test(part) ? Number(part) : 0,
  );
  const [kMin = 0, kMax = 0] = ranks;
  if (ranks.includes(0) || (range && kMin > kMax)) {
    throw new InvalidArgumentError(
      'Give ranks from 1 up: a rising range such as 2..8, a list such as 2,4,8, or one rank.',
    );
  }
  return range ? { kMin, kMax } : { ranks };
}

function parseWholeNumber(text: string): number {
  if (/^\d+$/.test(text) && Number.isSafeInteger(Number(text))) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from 0 to ${Number.MAX_SAFE_INTEGER}.`);
}

function parseParam(text: string, earlier: Params = {}): Params {
  const [, name, value = ''] = /^(\w+)=(\S+)$/.exec(text) ?? [];
  const parsed = value === 'true' || value === 'false' ? value === 'true' : Number(value);
  if (name === undefined || !Number.isFinite(Number(parsed))) {
    throw new InvalidArgumentError('Give a number, true or false: l1H=0.1 or sketch=false.');
  }
  return { ...earlier, [name]: parsed };
}

export function parseStep(text: string, earlier: Step[] = []): Step[] {
  const [, op, settings] = /^([\w-]+)(?::(.+))?$/.exec(text) ?? [];
  const pairs = settings?.split(/,(?=\w+=)/).map((pair) => /^(\w+)=(.*)$/.exec(pair)) ?? [];
  if (op === undefined || pairs.includes(null)) {
    throw new InvalidArgumentError(
      'Give a step such as log1p, or select:axis=samples,annotation=type,values=A,B.',
    );
  }
  const fields = pairs.map((pair) => {
    const [, name = '', value = ''] = pair ?? [];
    if (name === 'names' || name === 'values') return [name, value.split(',')];
    const isLiteral = name !== 'annotation' && /^(true|false|-?\d+(\.\d+)?(e-?\d+)?)$/.test(value);
    return [name, isLiteral ? (/\d/.test(value) ? Number(value) : value === 'true') : value];
  });
  return [...earlier, { op, ...Object.fromEntries(fields) }];
}

function parseServer(text: string): string {
  if (/^https?:\/\//.test(text) && URL.canParse(text)) return text.replace(/\/+$/, '');
  throw new InvalidArgumentError('Give a URL such as http://127.0.0.1:8080.');
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}
