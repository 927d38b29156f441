import { randomInt } from 'node:crypto';
import { basename, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Argument, Command, InvalidArgumentError, Option } from 'commander';
import { measureWorkload } from './measure-workload.js';
import { DEFAULT_MEASUREMENTS, EXTRA_CHECKS, type Measurement } from './measurements.js';
import { PEERS } from './peers/catalogue.js';
import type { Algorithm, Bench, Device, PeerName, Section } from './types.js';
import { customWorkload } from './workloads.js';

export interface Plan {
  readonly settings: Omit<Bench, 'scratch'>;
  readonly measurements: readonly Measurement[];
  readonly json: boolean;
}

interface Flags {
  readonly quick?: true;
  readonly json?: true;
  readonly peers?: PeerName[] | false;
  readonly seed?: number;
  readonly repeats?: number;
  readonly data: string;
  readonly device: Device;
  readonly matrix?: string;
  readonly k: [number, number];
  readonly runs: number;
  readonly algorithm: Algorithm;
}

const ALL = [...DEFAULT_MEASUREMENTS, ...EXTRA_CHECKS];
const GROUPS: Record<string, readonly Measurement[]> = { checks: EXTRA_CHECKS, all: ALL };
const PEER_NAMES = Object.keys(PEERS) as PeerName[];
const DEFAULT_DATA = fileURLToPath(new URL('../../../shared/data', import.meta.url));

function createCommand(): Command {
  const defaults = DEFAULT_MEASUREMENTS.map(({ name }) => name).join(', ');
  const names = [...ALL.map(({ name }) => name), ...Object.keys(GROUPS)];
  const algorithms = [...new Set(Object.values(PEERS).flatMap((peer) => peer.algorithms))];
  return new Command('npm run bench --')
    .description('Times sweeps through the real service, beside other NMF programs.')
    .addArgument(
      new Argument('[names...]', `what to measure; by default ${defaults}`).choices(names),
    )
    .option('--quick', 'small sweeps, to see that everything runs')
    .option('--peers <names>', `some of ${PEER_NAMES} (default: all; none on a GPU)`, parsePeers)
    .option('--no-peers', 'measure Ranksweep alone')
    .option('--seed <number>', 'of starts and synthetic data (default: random)', wholeNumberFrom(0))
    .option(
      '--repeats <count>',
      'our time is the median (default: 3; quick: 1)',
      wholeNumberFrom(1),
    )
    .option('--data <folder>', 'the public data sets', DEFAULT_DATA)
    .addOption(new Option('--device <device>', 'ours').choices(['cpu', 'cuda']).default('cpu'))
    .option('--json', 'print the figures as JSON, and the report to standard error')
    .optionsGroup('Any other matrix:')
    .option('--matrix <file>', 'in any format that the service reads')
    .addOption(new Option('--k <range>', 'ranks').argParser(parseRange).default([2, 8], '2..8'))
    .option('--runs <count>', 'runs a rank', wholeNumberFrom(1), 10)
    .addOption(new Option('--algorithm <name>', 'ours').choices(algorithms).default('hals'));
}

export function readPlan(argv: readonly string[]): Plan {
  const command = createCommand().parse(argv);
  const flags = command.opts<Flags>();
  const stray = ['k', 'runs', 'algorithm'].find(
    (key) => command.getOptionValueSource(key) === 'cli',
  );
  if (stray && !flags.matrix) command.error(`error: --${stray} goes with --matrix`);
  const measurements = command.args.flatMap(
    (name) => GROUPS[name] ?? ALL.filter((measurement) => measurement.name === name),
  );
  if (flags.matrix) measurements.push(customMeasurement(fromCaller(flags.matrix), flags));
  return {
    settings: {
      seed: flags.seed ?? randomInt(2 ** 31),
      quick: flags.quick ?? false,
      repeats: flags.repeats ?? (flags.quick ? 1 : 3),
      device: flags.device,
      peers: (flags.peers ?? (flags.device === 'cpu' && PEER_NAMES)) || [],
      data: fromCaller(flags.data),
    },
    measurements: measurements.length > 0 ? [...new Set(measurements)] : DEFAULT_MEASUREMENTS,
    json: flags.json ?? false,
  };
}

function customMeasurement(path: string, { algorithm, k, runs }: Flags): Measurement {
  const name = basename(path);
  const shape = { algorithm, kMin: k[0], kMax: k[1], runs };
  return {
    name,
    measure: async (bench: Bench): Promise<Section> =>
      measureWorkload(name, await customWorkload(path, shape), bench),
  };
}

/** npm runs a script in the package's folder, and keeps the caller's in INIT_CWD. */
function fromCaller(path: string): string {
  return resolve(process.env.INIT_CWD ?? '', path);
}

function wholeNumberFrom(least: number): (text: string) => number {
  return (text) => {
    if (/^\d{1,15}$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} up.`);
  };
}

function parseRange(text: string): [number, number] {
  const [, first, last = first] = /^([1-9]\d*)(?:(?:\.\.|-)(\d+))?$/.exec(text) ?? [];
  if (Number(first) <= Number(last)) return [Number(first), Number(last)];
  throw new InvalidArgumentError('Give a rising range such as 2..8, or one rank.');
}

function parsePeers(text: string): PeerName[] {
  const names = text.split(',');
  const peers = PEER_NAMES.filter((name) => names.includes(name));
  if (peers.length === new Set(names).size) return peers;
  throw new InvalidArgumentError(`Give some of ${PEER_NAMES}, with commas between them.`);
}
