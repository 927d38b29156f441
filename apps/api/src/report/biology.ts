import type { ReportQuery } from '@ranksweep/contract';
import type { Cell } from '@ranksweep/matrix';
import { groups } from 'd3-array';
import { associateExposures } from '../biology/associations.js';
import { enrichInMarkers } from '../biology/enrichment.js';
import { describeParts, matchSignatures } from '../biology/references.js';
import type { RankAddress, Warned } from '../results/runs.js';
import { classifySamples } from '../tasks/classification.js';
import type { TaskContext } from '../tasks/context.js';
import { element, type Html, table, warningsOf } from './html.js';

const TESTS_A_SIGNATURE = 3;

function strongest<Test extends { signature: string; pValue: number | null }>(
  { items, warnings }: Warned<Test>,
  header: readonly string[],
  cellsOf: (test: Test) => Cell[],
): Html[] {
  const best = groups(items, ({ signature }) => signature).flatMap(([, tests]) =>
    tests.sort((a, b) => (a.pValue ?? 1) - (b.pValue ?? 1)).slice(0, TESTS_A_SIGNATURE),
  );
  if (best.length === 0) return warningsOf(warnings);
  return [
    element(
      'p',
      `Up to ${TESTS_A_SIGNATURE} tests of each signature, those with the least p-values. The adjustment is Benjamini and Hochberg's.`,
    ),
    table(header, best.map(cellsOf)),
    ...warningsOf(warnings),
  ];
}

export async function matchesPart(
  context: TaskContext,
  address: RankAddress,
  reference: string,
): Promise<Html[]> {
  const { items, warnings } = await matchSignatures(context, { address, reference });
  return [
    table(
      ['signature', 'reference', 'cosine', 'as a mixture'],
      items.map((match) => [match.signature, match.reference, match.cosine, describeParts(match)]),
    ),
    ...warningsOf(warnings),
  ];
}

export async function enrichmentPart(
  context: TaskContext,
  address: RankAddress,
  { markers, by }: ReportQuery,
): Promise<Html[]> {
  const found = await enrichInMarkers(context, { address, query: { markers, by } });
  return strongest(
    found,
    ['signature', 'set', 'overlap', 'fold change', "Fisher's p", 'adjusted p'],
    (test) => [
      test.signature,
      test.set,
      `${test.overlap} of ${test.inSet}`,
      test.foldChange,
      test.pValue,
      test.adjustedPValue,
    ],
  );
}

export async function associationsPart(
  context: TaskContext,
  address: RankAddress,
): Promise<Html[]> {
  const { items, warnings } = await associateExposures(context, { address, query: {} });
  // Each level that is high makes the others low, which says nothing new.
  const telling = items.filter(({ level, effect }) => level === null || (effect ?? 0) > 0.5);
  return strongest(
    { items: telling, warnings },
    ['signature', 'annotation', 'level', 'AUC or ρ', 'p', 'adjusted p'],
    (test) => [
      test.signature,
      test.annotation,
      test.level,
      test.effect,
      test.pValue,
      test.adjustedPValue,
    ],
  );
}

export async function classifierPart(
  context: TaskContext,
  address: RankAddress,
  column: string,
): Promise<Html[]> {
  const { classes, grid, warnings } = await classifySamples(context, {
    address,
    request: { class: column },
  });
  const confusion =
    grid[0]?.confusion.map((counts, at) => [classes[at] as string, ...counts]) ?? [];
  return [
    element(
      'p',
      'The fitted samples, called from signature-specific features alone. They were part of the fit, so new samples may score lower.',
    ),
    table(
      ['oddsVar ≤', 'deltaCenters ≥', 'features', 'accuracy', 'macro F1'],
      grid.map((cell) => [
        cell.oddsVar,
        cell.deltaCenters,
        cell.features,
        cell.accuracy,
        cell.macroF1,
      ]),
    ),
    element('p', 'The calls under the first thresholds:'),
    table(['true class', ...classes, 'no call'], confusion),
    ...warningsOf(warnings),
  ];
}
