import {
  FormatQuery,
  FrobError,
  IdParams,
  OptK,
  OptKRequest,
  RankParams,
  RankStats,
  RankStatsPage,
  Run,
  RunPage,
  TableQuery,
} from '@ranksweep/contract';
import type { StoredRun, SweepRecord } from '@ranksweep/store';
import type { Routes } from '../context.js';
import { layoutOf, sendRows, sendTable, tableOf, textOptions } from '../output/table.js';
import { allRuns, bestRun, checkHasRank, openRank, openResults } from '../results/runs.js';

const tags = ['Results'];

export const rankRoutes: Routes = async (app, { context }) => {
  const { store, limits } = context;

  app.get(
    '/v1/sweeps/:id/frob-error',
    {
      schema: {
        operationId: 'getFrobError',
        summary: 'Get the relative error of every run',
        description: 'Null for a run that failed, or that a rank of an import lacks.',
        tags,
        params: IdParams,
        querystring: FormatQuery,
        response: { 200: FrobError },
      },
    },
    async ({ params, query }, reply) => {
      const results = await openResults(context, params.id);
      const errors = frobErrors(results.sweep, await allRuns(context, results));
      const text = textOptions(reply, query);
      const rows = errors.values.map((row, index) => [index + 1, ...row]);
      if (text) await sendRows(reply, text, ['run', ...errors.ranks.map(String)], [rows]);
      else await reply.send(errors);
    },
  );

  app.get(
    '/v1/sweeps/:id/opt-k-stats',
    {
      schema: {
        operationId: 'getOptKStats',
        summary: 'Get the error and stability of each rank',
        description: 'In R: OptKStats(x).',
        tags,
        params: IdParams,
        querystring: TableQuery,
        response: { 200: RankStatsPage },
      },
    },
    async ({ params, query }, reply) => {
      const { statistics } = await openResults(context, params.id);
      const table = tableOf(statistics.ranks, layoutOf(RankStats.keyof().options));
      await sendTable(reply, limits, query, table);
    },
  );

  app.get(
    '/v1/sweeps/:id/opt-k',
    {
      schema: {
        operationId: 'getOptK',
        summary: 'Get the chosen and the recommended rank',
        tags,
        params: IdParams,
        querystring: FormatQuery,
        response: { 200: OptK },
      },
    },
    async ({ params, query }, reply) => {
      const { sweep, statistics } = await openResults(context, params.id);
      const optK = { k: await store.sweeps.readChosenRank(sweep), ...statistics.recommendation };
      const text = textOptions(reply, query);
      const columns = OptK.keyof().options;
      const cells = columns.map((name) => optK[name]);
      const row = cells.map((cell) => (Array.isArray(cell) ? cell.join(';') : cell));
      if (text) await sendRows(reply, text, columns, [[row]]);
      else await reply.send(optK);
    },
  );

  app.put(
    '/v1/sweeps/:id/opt-k',
    {
      schema: {
        operationId: 'setOptK',
        summary: 'Choose the rank that `opt` stands for',
        tags,
        params: IdParams,
        body: OptKRequest,
        response: { 200: OptK },
      },
    },
    async ({ params, body: { k } }) => {
      const results = await openResults(context, params.id);
      if (k !== null) checkHasRank(results, k, 'invalid_request');
      await store.sweeps.chooseRank(results.sweep, k);
      return { k, ...results.statistics.recommendation };
    },
  );

  app.get(
    '/v1/sweeps/:id/ranks/:k/runs',
    {
      schema: {
        operationId: 'listRuns',
        summary: 'List the record of each run of a rank',
        tags,
        params: RankParams,
        querystring: TableQuery,
        response: { 200: RunPage },
      },
    },
    async ({ params, query }, reply) => {
      const { runs } = await openRank(context, params);
      const best = bestRun(runs);
      const items = runs.map((run) => describeRun(run, run === best));
      await sendTable(reply, limits, query, tableOf(items, layoutOf(Run.keyof().options)));
    },
  );
};

function frobErrors({ spec }: SweepRecord, runs: readonly StoredRun[]): FrobError {
  const { ranks } = spec;
  const values = Array.from({ length: spec.runs }, () => ranks.map((): number | null => null));
  for (const { k, run, frobError } of runs) values[run - 1]?.splice(ranks.indexOf(k), 1, frobError);
  return { ranks, values };
}

function describeRun(stored: StoredRun, best: boolean): Run {
  const { k, run, iterations, stopReason, objective, frobError, seconds, device } = stored;
  const converged = stopReason === 'imported' ? null : stopReason === 'converged';
  const fit = { iterations, converged, stopReason, objective, frobError };
  return { k, run, ...fit, seconds, device, deviceName: stored.deviceName, best };
}
