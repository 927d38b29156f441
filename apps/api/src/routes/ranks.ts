import {
  FormatQuery,
  FrobError,
  IdParams,
  OptK,
  OptKRequest,
  RankParams,
  RankStats,
  RankStatsPage,
  Residual,
  ResidualPage,
  Run,
  RunPage,
  RunParams,
  TableQuery,
} from '@ranksweep/contract';
import { bestRun, type StoredRun, type SweepRecord } from '@ranksweep/store';
import type { Routes } from '../context.js';
import { fileOptions, layoutOf, sendRows, sendTable, tableOf } from '../output/table.js';
import { describeOptK, rankTable, residualsOf } from '../results/ranks.js';
import {
  allRuns,
  checkHasRank,
  openRank,
  openResults,
  originOf,
  pickRun,
} from '../results/runs.js';

const tags = ['Results'];

export const rankRoutes: Routes = async (app) => {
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
    async ({ context, params, query }, reply) => {
      const results = await openResults(context, params.id);
      const errors = frobErrors(results.sweep, await allRuns(context, results));
      const text = fileOptions(reply, query);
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
    async ({ context, params, query }, reply) => {
      const ranks = await rankTable(context, await openResults(context, params.id));
      const table = tableOf(ranks, layoutOf(RankStats.keyof().options));
      await sendTable(reply, context.limits, query, table);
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
    async ({ context, params, query }, reply) => {
      const optK = await describeOptK(context, await openResults(context, params.id));
      const text = fileOptions(reply, query);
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
    async ({ context, params, body: { k } }) => {
      const results = await openResults(context, params.id);
      if (k !== null) checkHasRank(results, k, 'invalid_request');
      await context.store.sweeps.chooseRank(results.sweep, k);
      return { ...(await describeOptK(context, results)), k };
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
    async ({ context, params, query }, reply) => {
      const { sweep, runs } = await openRank(context, params);
      const best = bestRun(runs);
      const items = runs.map((run) => describeRun(sweep, run, run === best));
      await sendTable(
        reply,
        context.limits,
        query,
        tableOf(items, layoutOf(Run.keyof().exclude(['params']).options)),
      );
    },
  );

  app.get(
    '/v1/sweeps/:id/ranks/:k/runs/:run/residuals',
    {
      schema: {
        operationId: 'getResiduals',
        summary: "Get a run's objective over its iterations",
        description:
          'Without a `trackInterval` in the sweep, the final value alone. In R: residuals(x, track = TRUE).',
        tags,
        params: RunParams,
        querystring: TableQuery,
        response: { 200: ResidualPage },
      },
    },
    async ({ context, params, query }, reply) => {
      const run = pickRun(
        await openRank(context, params),
        params.run === 'best' ? undefined : Number(params.run),
      );
      await sendTable(
        reply,
        context.limits,
        query,
        tableOf(residualsOf(run), layoutOf(Residual.keyof().options)),
      );
    },
  );
};

function frobErrors({ spec }: SweepRecord, runs: readonly StoredRun[]): FrobError {
  const { ranks } = spec;
  const values = Array.from({ length: spec.runs }, () => ranks.map((): number | null => null));
  for (const { k, run, frobError } of runs) values[run - 1]?.splice(ranks.indexOf(k), 1, frobError);
  return { ranks, values };
}

function describeRun(sweep: SweepRecord, stored: StoredRun, best: boolean): Run {
  const { k, run, iterations, stopReason, objective, frobError, seconds, device } = stored;
  const converged = stopReason === 'imported' ? null : stopReason === 'converged';
  const fit = { iterations, converged, stopReason, objective, frobError };
  const { algorithm, params = {} } = sweep.spec;
  const settings = {
    algorithm,
    params,
    ...originOf(sweep, stored),
    stored: stored.files !== undefined,
  };
  return { k, run, ...fit, seconds, device, deviceName: stored.deviceName, best, ...settings };
}
