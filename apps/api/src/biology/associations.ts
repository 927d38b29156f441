import {
  adjustPValues,
  type Factor,
  finiteOrNull,
  levelAssociations,
  numberAssociation,
  recoveryCurves,
  signaturesOf,
} from '@ranksweep/analysis';
import type { Association, AssociationQuery, RecoveryPoint } from '@ranksweep/contract';
import { type Axis, listed } from '@ranksweep/matrix';
import { annotationNamed, readAxis } from '../results/axes.js';
import type { Reader } from '../results/cache.js';
import { classesOf, hasClasses, MOST_CLASSES } from '../results/classes.js';
import { openRank, pickRun, type RankAddress, readFactor, type Warned } from '../results/runs.js';
import { signatureId } from '../results/signature-ids.js';

const MOST_STEPS = 100;

interface Input {
  readonly address: RankAddress;
  readonly query: Pick<AssociationQuery, 'run' | 'class' | 'relative'>;
}

/** A row a signature. With `relative`, each sample's exposures sum to 1. */
export function exposuresOf(h: Factor, relative: boolean | undefined): Float32Array[] {
  const rows = signaturesOf(h);
  if (!relative) return rows;
  const totals = Array.from(rows[0] ?? [], (_, sample) =>
    rows.reduce((sum, row) => sum + (row[sample] as number), 0),
  );
  return rows.map((row) => row.map((value, sample) => value / (totals[sample] || 1)));
}

async function open(context: Reader, { address, query }: Input): Promise<[Float32Array[], Axis]> {
  const rank = await openRank(context, address);
  const h = await readFactor(context, rank.sweep, pickRun(rank, query.run), 'h');
  return [
    exposuresOf(h, query.relative),
    await readAxis(context, rank.sweep.experimentId, 'samples'),
  ];
}

export async function associateExposures(
  context: Reader,
  input: Input,
): Promise<Warned<Association>> {
  const [exposures, samples] = await open(context, input);
  const name = input.query.class;
  const offered =
    name === undefined ? samples.annotations : [annotationNamed(samples, name, 'class')];
  const columns = offered.filter((column) => column.type === 'number' || hasClasses(column));
  const found = exposures.flatMap((row, a) =>
    columns.flatMap((column) => {
      const tests =
        column.type === 'number'
          ? [numberAssociation(row, column.values)]
          : levelAssociations(row, column.values);
      return tests.map((test) => ({ signature: signatureId(a), annotation: column.name, ...test }));
    }),
  );
  const adjusted = adjustPValues(found.map(({ pValue }) => pValue));
  const items = found.map((item, at) => ({
    ...item,
    effect: finiteOrNull(item.effect),
    pValue: finiteOrNull(item.pValue),
    adjustedPValue: finiteOrNull(adjusted[at] as number),
  }));
  const passed = offered.filter((column) => !columns.includes(column)).map((column) => column.name);
  const warnings = [];
  if (offered.length === 0)
    warnings.push({
      code: 'no-annotations',
      message: 'The samples have no annotations. Upload some with PUT.',
    });
  if (passed.length > 0)
    warnings.push({
      code: 'annotations-untested',
      message: `Not tested, for want of 2 to ${MOST_CLASSES} classes that samples share: ${listed(passed)}.`,
    });
  return { items, warnings };
}

export async function traceRecovery(context: Reader, input: Input): Promise<RecoveryPoint[]> {
  const [exposures, samples] = await open(context, input);
  const { labels, levels } = classesOf(samples, input.query.class);
  const steps = Math.min(MOST_STEPS, labels.filter((label) => label !== null).length);
  return exposures.flatMap((row, a) =>
    recoveryCurves(row, labels, levels, steps).flatMap((curve, at) =>
      curve.map((recovered, step) => ({
        signature: signatureId(a),
        level: levels[at] as string,
        top: step / steps,
        recovered,
      })),
    ),
  );
}
