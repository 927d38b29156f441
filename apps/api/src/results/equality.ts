import type { Equality, EqualityQuery } from '@ranksweep/contract';
import { bestRun, type StoredRun, type SweepRecord } from '@ranksweep/store';
import type { Context } from '../context.js';
import { invalidField } from '../http/validation.js';
import { isSmall } from '../tasks/size.js';
import { thetaOf } from './model.js';
import { allRuns, checkHasRank, openResults, pickRun, type Results } from './runs.js';

function unequal(reason: string): Equality {
  return { equal: false, reason, runs: [] };
}

function shapeOf({ rows, columns }: SweepRecord): string {
  return `${rows} × ${columns}`;
}

export async function compareSweeps(
  context: Context,
  id: string,
  query: EqualityQuery,
): Promise<Equality> {
  const { k, tolerance = 0 } = query;
  const numbered = (['run', 'otherRun'] as const).find((field) => query[field] !== undefined);
  if (numbered && (k === undefined || query.runs === 'all')) {
    throw invalidField(
      numbered,
      `The query's ${numbered} names one run of one rank. Add k, and leave runs out.`,
    );
  }
  if (!numbered && query.other === undefined) {
    throw invalidField(
      'other',
      'The query names nothing to compare with. Give other, or k with run and otherRun.',
    );
  }
  const [one, other] = [
    await openResults(context, id),
    await openResults(context, query.other ?? id),
  ];
  if (k !== undefined)
    for (const results of [one, other]) checkHasRank(results, k, 'rank_not_found');
  const [a, b] = [one.sweep, other.sweep];
  if (shapeOf(a) !== shapeOf(b))
    return unequal(`The matrices are ${shapeOf(a)} and ${shapeOf(b)}.`);
  if (thetaOf(a) !== thetaOf(b)) return unequal('The models have different smoothing.');
  if (k === undefined && a.spec.ranks.join() !== b.spec.ranks.join())
    return unequal('The sweeps have different ranks.');

  const pairs: [StoredRun, StoredRun][] = [];
  for (const rank of k === undefined ? a.spec.ranks : [k]) {
    const choose = async (results: Results, number: number | undefined): Promise<StoredRun[]> => {
      const runs = (await allRuns(context, results)).filter((run) => run.k === rank);
      if (query.runs === 'all') return runs;
      return number === undefined
        ? [bestRun(runs) ?? []].flat()
        : [pickRun({ ...results, k: rank, runs }, number)];
    };
    const [mine, theirs] = [await choose(one, query.run), await choose(other, query.otherRun)];
    if (mine.length !== theirs.length)
      return unequal(
        `The rank ${rank} has ${mine.length} runs in one and ${theirs.length} in the other.`,
      );
    for (const [index, run] of mine.entries()) pairs.push([run, theirs[index] as StoredRun]);
  }
  const values = pairs.reduce((sum, [run]) => sum + run.k * (a.rows + a.columns), 0);
  const differences = await context.tasks.run(
    'compareRuns',
    { sweeps: [a, b], pairs },
    isSmall(values),
  );
  const runs = pairs.map(([mine, theirs], index) => {
    const difference = differences[index] ?? null;
    return {
      k: mine.k,
      run: mine.run,
      otherRun: theirs.run,
      equal: difference !== null && difference <= tolerance,
      difference,
    };
  });
  const first = runs.find(({ equal }) => !equal);
  return {
    equal: !first,
    reason: first
      ? `The run ${first.run} of the rank ${first.k} differs from the other's run ${first.otherRun}.`
      : null,
    runs,
  };
}
