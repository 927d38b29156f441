import {
  consensusSignatures,
  cosine,
  type Factor,
  finiteOrNull,
  joinSignatures,
  project,
  signaturesOf,
  smooth,
  subsampleRuns,
  totalMagnitude,
} from '@ranksweep/analysis';
import { type ConsensusSignature, ServiceError } from '@ranksweep/contract';
import type { StoredRun, SweepRecord } from '@ranksweep/store';
import { lossOf, thetaOf } from '../results/model.js';
import { signatureId } from '../results/signature-ids.js';
import type { TaskContext } from './context.js';

/** Of more signatures, a seeded subsample of the runs is clustered. */
const MOST_POOLED = 1000;

export interface ConsensusModel {
  readonly w: Factor;
  readonly h: Factor;
  readonly items: ConsensusSignature[];
}

export async function computeConsensusModel(
  { store }: TaskContext,
  {
    sweep,
    runs,
    best,
    outlierDistance,
  }: { sweep: SweepRecord; runs: readonly StoredRun[]; best: StoredRun; outlierDistance: number },
): Promise<ConsensusModel> {
  const { k } = best;
  const pooled = subsampleRuns(runs, k, sweep.spec.seed ?? 0, MOST_POOLED);
  const values = await store.runs.readFactor(sweep, pooled, 'w');
  const found = consensusSignatures({ k: k * pooled.length, values }, k, outlierDistance);
  if (!found) {
    throw new ServiceError(
      'run_failed',
      `The runs of the rank ${k} have fewer than ${k} signatures that are not all zero. Take a lower rank.`,
    );
  }
  const matrix = await store.experiments.readMatrix(
    await store.experiments.get(sweep.experimentId),
  );
  const offset = await store.runs.readFactor(sweep, [best], 'offset');
  const basis = smooth(joinSignatures(found.map((signature) => signature.values)), thetaOf(sweep));
  const exposures = signaturesOf(
    project(matrix, basis, lossOf(sweep), offset.length > 0 ? offset : undefined),
  );
  const ordered = found
    .map((signature, a) => ({
      ...signature,
      exposures: exposures[a] as Float32Array,
      total: totalMagnitude(exposures[a] as Float32Array),
    }))
    .sort((a, b) => b.total - a.total);
  const all = ordered.reduce((sum, { total }) => sum + total, 0);
  const ofBest = signaturesOf({ k, values: await store.runs.readFactor(sweep, [best], 'w') });
  return {
    w: joinSignatures(ordered.map((signature) => signature.values)),
    h: joinSignatures(ordered.map((signature) => signature.exposures)),
    items: ordered.map(({ values: own, stability, meanCosine, members, outliers, total }, a) => {
      const cosines = ofBest.map((other) => cosine(own, other) || 0);
      const nearestCosine = Math.max(...cosines);
      const nearest = signatureId(cosines.indexOf(nearestCosine));
      return {
        signature: signatureId(a),
        stability,
        meanCosine,
        members,
        outliers,
        share: finiteOrNull(total / all),
        nearest,
        nearestCosine,
      };
    }),
  };
}
