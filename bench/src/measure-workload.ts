import type { Dataset } from './data/datasets.js';
import { messageOf, seconds, size, sweepText, table, times } from './format.js';
import { type Memory, memoryVerdict, workerMemory } from './memory.js';
import { MissingPeer, PEERS } from './peers/catalogue.js';
import { type PeerResult, runPeer } from './peers/run.js';
import { compareQuality, lossOf, qualityTable, qualityVerdict } from './quality.js';
import { withService } from './service.js';
import { repeatSweep, timeSweep, upload } from './sweep.js';
import type { Bench, Section, SweepShape, Verdict } from './types.js';
import { shapeFor, type Workload } from './workloads.js';

/** One workload through the service, beside each peer. On a GPU, our CPU solver is a peer too. */
export async function measureWorkload(
  name: string,
  workload: Workload,
  bench: Bench,
): Promise<Section> {
  const dataset = await workload.dataset(bench);
  const shape = shapeFor(bench, workload.shape);
  const timeOn = (device: Bench['device']): ReturnType<typeof repeatSweep> =>
    withService({ ...bench, device }, null, ({ client }) =>
      repeatSweep(client, dataset, { ...shape, seed: bench.seed, device }, bench.repeats),
    );
  const ours = await timeOn(bench.device);
  const memory = await measureMemory(dataset, shape, bench);
  const { peers, absences } = await runPeers(dataset, shape, bench);
  const onCpu =
    bench.device === 'cuda' ? [{ ...(await timeOn('cpu')), name: 'CPU', version: 'solver' }] : [];
  const others = [...onCpu, ...peers];

  const loss = lossOf(shape.algorithm);
  const quality = compareQuality(loss, { name: 'Ranksweep', fits: ours.fits }, others);
  const speedUps = others.map((other) => ({
    name: other.name,
    version: other.version,
    seconds: other.seconds,
    ratio: other.seconds / ours.seconds,
  }));
  const { rows, columns, storage } = dataset.matrix;
  const { allSeconds, solverSeconds, meanIterations } = ours;
  return {
    name,
    lines: [
      `${size(dataset.matrix)}, ${storage}; ${sweepText(shape)}`,
      '',
      ...table([
        ['', 'time', 'speed-up'],
        [`Ranksweep (${bench.device})`, seconds(ours.seconds)],
        ...speedUps.map((s) => [`${s.name} ${s.version}`, seconds(s.seconds), times(s.ratio)]),
      ]),
      `Our times: ${allSeconds.map(seconds).join(', ')}. In the median sweep the solver took ` +
        `${seconds(solverSeconds)}, at ${meanIterations.toFixed(0)} iterations a run.`,
      ...absences,
      '',
      ...qualityTable(loss, quality),
    ],
    figures: {
      ...{ rows, columns, storage, ...shape, seconds: ours.seconds, allSeconds, solverSeconds },
      ...{ meanIterations, peers: speedUps, absences, target: workload.target, quality, memory },
    },
    verdicts: [
      speedVerdict(workload, bench, ours.seconds, peers),
      qualityVerdict(loss, quality),
      memoryVerdict(memory),
    ],
  };
}

/** In a sweep of its own, since `ranksweep serve` has the API and the worker in one process. */
function measureMemory(dataset: Dataset, shape: SweepShape, bench: Bench): Promise<Memory> {
  return withService(bench, { workers: 1 }, async (service) => {
    const experiment = await upload(service.client, dataset);
    const { sweep } = await timeSweep(service.client, experiment, { ...shape, seed: bench.seed });
    return workerMemory(service, experiment, sweep);
  });
}

async function runPeers(
  { matrix }: Dataset,
  shape: SweepShape,
  bench: Bench,
): Promise<{ peers: PeerResult[]; absences: string[] }> {
  const peers: PeerResult[] = [];
  const absences: string[] = [];
  for (const peer of bench.peers.map((name) => PEERS[name])) {
    if (!peer.algorithms.includes(shape.algorithm)) continue;
    console.error(`  fitting with ${peer.title}…`);
    try {
      peers.push(await runPeer(peer, matrix, shape, bench));
    } catch (error) {
      // A peer that breaks fails the command, but the other figures are still worth having.
      if (!(error instanceof MissingPeer)) process.exitCode = 1;
      absences.push(`${peer.title} did not run: ${messageOf(error)}`);
    }
  }
  return { peers, absences };
}

export function speedVerdict(
  { target }: Pick<Workload, 'target'>,
  { quick }: Pick<Bench, 'quick'>,
  ourSeconds: number,
  peers: readonly Pick<PeerResult, 'name' | 'seconds'>[],
): Verdict {
  if (target === null) return { met: null, text: 'speed: no target under a million entries' };
  const wanted = target.peer === 'fastest' ? null : PEERS[target.peer].title;
  const peer = peers
    .toSorted((a, b) => a.seconds - b.seconds)
    .find(({ name }) => wanted === null || name === wanted);
  if (!peer) return { met: null, text: `speed: ${wanted ?? 'a peer'} did not run` };
  const ratio = peer.seconds / ourSeconds;
  const text = `${times(ratio)} ${peer.name}; the target is ${target.ratio}×`;
  return quick ? { met: null, text: `${text} at full size` } : { met: ratio >= target.ratio, text };
}
