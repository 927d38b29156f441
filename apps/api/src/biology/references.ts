import {
  bestAssignment,
  cosine,
  decompose,
  type Factor,
  finiteOrNull,
  joinSignatures,
  mutationChannels,
  signaturesOf,
  totalMagnitude,
} from '@ranksweep/analysis';
import { type Match, ServiceError, type Warning } from '@ranksweep/contract';
import { type Axis, listed, matrixRow, selectRows, transposeMatrix } from '@ranksweep/matrix';
import { maxIndex, sum } from 'd3-array';
import { invalidField } from '../http/validation.js';
import { readAxis } from '../results/axes.js';
import type { Reader } from '../results/cache.js';
import { matchNames } from '../results/matching.js';
import { openRank, pickRun, type RankAddress, readFactor, type Warned } from '../results/runs.js';
import { signatureId } from '../results/signature-ids.js';

const MOST_REFERENCES = 1000;
const LEAST_SHARE = 0.001;

/** The 96 mutation channels in one spelling; other names as they are. */
function respelled(axis: Axis): Axis {
  const names = [...axis.names];
  for (const { row, substitution, context } of mutationChannels(names) ?? [])
    names[row] = `${substitution} ${context}`;
  return { ...axis, names };
}

function sharedRows(
  own: Axis,
  theirs: Axis,
  warnings: Warning[],
): { rows: number[]; places: number[] } {
  const bothChannels = mutationChannels(own.names) && mutationChannels(theirs.names);
  const { places, byPosition } = bothChannels
    ? matchNames(respelled(own), respelled(theirs))
    : matchNames(own, theirs);
  const rows = [...places.keys()].filter((row) => (places[row] as number) >= 0);
  if (rows.length === 0) {
    throw new ServiceError(
      'no_shared_features',
      `The reference has none of the sweep's features. The sweep has ${listed(own.names)}, and the reference has ${listed(theirs.names)}. Upload it with features in rows, under the same names.`,
      { place: { field: 'reference' } },
    );
  }
  if (byPosition)
    warnings.push({
      code: 'matched-by-position',
      message: 'One side has no feature names, so features were matched by position.',
    });
  if (rows.length < own.names.length)
    warnings.push({
      code: 'features-absent',
      message: `The reference has ${rows.length} of the sweep's ${own.names.length} features, and only those were compared.`,
    });
  return { rows, places: rows.map((row) => places[row] as number) };
}

export async function matchReferences(
  context: Reader,
  experimentId: string,
  w: Factor,
  referenceId: string,
): Promise<Warned<Match>> {
  const { experiments } = context.store;
  const record = await experiments.get(referenceId);
  if (record.columns > MOST_REFERENCES)
    throw invalidField(
      'reference',
      `The reference has ${record.columns} columns; the limit is ${MOST_REFERENCES}. Its signatures must be its columns.`,
    );
  const {
    matrix,
    features,
    samples: { names },
  } = await experiments.readLabelled(record);
  const warnings: Warning[] = [];
  const { rows, places } = sharedRows(
    await readAxis(context, experimentId, 'features'),
    features,
    warnings,
  );
  const columns = transposeMatrix(selectRows(matrix, places));
  if (columns.values.some(Number.isNaN))
    warnings.push({
      code: 'missing-as-zero',
      message: "The reference's missing values count as 0.",
    });
  const references = names.map((_, at) => matrixRow(columns, at).map((value) => value || 0));
  const signatures = signaturesOf(w).map((signature) =>
    Float32Array.from(rows, (row) => signature[row] as number),
  );
  const cosines = signatures.map((signature) =>
    references.map((reference) => cosine(signature, reference)),
  );
  const partners = bestAssignment(cosines);
  const masses = references.map(totalMagnitude);
  const items = decompose(joinSignatures(signatures), joinSignatures(references)).map(
    (mixture, a): Match => {
      const [own, partner] = [cosines[a] as number[], partners[a] as number];
      const nearest = Math.max(0, maxIndex(own));
      const amounts = mixture.weights.map((weight, at) => weight * (masses[at] as number));
      const total = sum(amounts);
      return {
        signature: signatureId(a),
        reference: names[partner] ?? null,
        cosine: finiteOrNull(own[partner] ?? Number.NaN),
        nearest: names[nearest] as string,
        nearestCosine: finiteOrNull(own[nearest] as number),
        parts: names
          .map((reference, at) => ({ reference, share: (amounts[at] as number) / total }))
          .filter(({ share }) => share >= LEAST_SHARE)
          .sort((x, y) => y.share - x.share),
        partsCosine: finiteOrNull(mixture.cosine),
      };
    },
  );
  return { items, warnings };
}

export async function matchSignatures(
  context: Reader,
  {
    address,
    run,
    reference,
  }: { address: RankAddress; run?: number | undefined; reference: string },
): Promise<Warned<Match>> {
  const rank = await openRank(context, address);
  const w = await readFactor(context, rank.sweep, pickRun(rank, run), 'w');
  return matchReferences(context, rank.sweep.experimentId, w, reference);
}

export function describeParts({ parts }: Match): string {
  return parts
    .map(({ reference, share }) => `${reference} ${(100 * share).toFixed(1)}%`)
    .join('; ');
}
