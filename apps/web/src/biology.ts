import { type EnrichmentPage, type Sweep, unwrap } from '@ranksweep/client/browser';
import { fill, onSubmit } from './actions.js';
import { byId, setOptions, table, warningsOf } from './dom.js';
import { chosenMethod } from './features.js';
import { showPlot } from './plots.js';
import { allPages, asBody, client, view } from './service.js';

const RANK = '/v1/sweeps/{id}/ranks/{k}';
const MOST_TESTS_SHOWN = 100;
const PAGE = 20_000;

/** What the user has given for the open sweep. Each is applied again at another rank. */
let given: { hasMarkers: boolean; regions?: FormData; column?: string } = { hasMarkers: false };

function path(): { id: string; k: string } {
  return { id: view.id, k: view.k };
}

function leastFirst<Test extends { pValue: number | null }>(tests: readonly Test[]): Test[] {
  return tests.toSorted((a, b) => (a.pValue ?? 1) - (b.pValue ?? 1)).slice(0, MOST_TESTS_SHOWN);
}

async function enrichmentTable(
  caption: string,
  pageAt: (cursor: string | undefined) => Promise<EnrichmentPage>,
): Promise<HTMLElement[]> {
  const first = await pageAt(undefined);
  const tests = await allPages(async (cursor) => (cursor ? pageAt(cursor) : first));
  const rows = leastFirst(tests).map((test) => [
    test.signature,
    test.set,
    `${test.overlap} of ${test.inSet}`,
    test.foldChange,
    test.pValue,
    test.adjustedPValue,
    test.recoveryZ,
  ]);
  return [
    table(
      `${caption}, least p-values first`,
      ['signature', 'set', 'overlap', 'fold change', 'p', 'adjusted p', 'recovery z'],
      rows,
    ),
    ...warningsOf(first.warnings),
  ];
}

const PARTS: Record<string, (signal: AbortSignal) => Promise<HTMLElement[]>> = {
  async enrichment(signal) {
    if (!given.hasMarkers) return [];
    return enrichmentTable('Enrichment in the sets', (cursor) =>
      unwrap(
        client().GET(`${RANK}/enrichment`, {
          params: { path: path(), query: { method: chosenMethod(), limit: PAGE, cursor } },
          signal,
        }),
      ),
    );
  },

  async regions(signal) {
    const { regions } = given;
    if (!regions) return [];
    return enrichmentTable('Enrichment in the regions', (cursor) =>
      unwrap(
        client().POST(`${RANK}/region-enrichment`, {
          params: { path: path(), query: { method: chosenMethod(), limit: PAGE, cursor } },
          ...asBody(regions),
          signal,
        }),
      ),
    );
  },

  async matches(signal) {
    const { reference } = view;
    if (!reference) return [];
    const { items, warnings } = await unwrap(
      client().GET(`${RANK}/matches`, { params: { path: path(), query: { reference } }, signal }),
    );
    const rows = items.map((match) => [
      match.signature,
      match.reference,
      match.cosine,
      match.parts.map((part) => `${part.reference} ${(100 * part.share).toFixed(1)}%`).join('; '),
    ]);
    return [
      table('Matches to the reference', ['signature', 'reference', 'cosine', 'as a mixture'], rows),
      ...warningsOf(warnings),
    ];
  },

  async classifier(signal) {
    if (!given.column) return [];
    const { grid, warnings } = await unwrap(
      client().POST(`${RANK}/classify`, {
        params: { path: path() },
        body: { class: given.column },
        signal,
      }),
    );
    const rows = grid.map((cell) => [
      cell.oddsVar,
      cell.deltaCenters,
      cell.features,
      cell.accuracy,
      cell.macroF1,
    ]);
    return [
      table(
        'Calls of the fitted samples',
        ['oddsVar ≤', 'deltaCenters ≥', 'features', 'accuracy', 'macro F1'],
        rows,
      ),
      ...warningsOf(warnings),
    ];
  },

  async associations(signal) {
    const { items } = await unwrap(
      client().GET(`${RANK}/associations`, {
        params: { path: path(), query: { limit: PAGE } },
        signal,
      }),
    );
    const rows = leastFirst(items).map((test) => [
      test.signature,
      test.annotation,
      test.level,
      test.effect,
      test.pValue,
      test.adjustedPValue,
    ]);
    return rows.length === 0
      ? []
      : [
          table(
            'Exposures against annotations, least p-values first',
            ['signature', 'annotation', 'level', 'AUC or ρ', 'p', 'adjusted p'],
            rows,
          ),
        ];
  },
};

export function showBiology(): void {
  for (const [id, load] of Object.entries(PARTS)) void fill(id, load);
}

export async function prepareBiology({ id, experimentId }: Sweep): Promise<void> {
  const { items } = await unwrap(
    client().GET('/v1/experiments/{id}/annotation-columns', {
      params: { path: { id: experimentId } },
    }),
  );
  const classes = items.filter(({ axis, type }) => axis === 'samples' && type === 'category');
  setOptions(
    'classes',
    classes.map(({ name }) => [name, name]),
  );
  byId('class-form').hidden = classes.length === 0;
  // A list that no longer matches is refused here, and the table then says why.
  const { data } = await client().GET('/v1/sweeps/{id}/markers', { params: { path: { id } } });
  given = { hasMarkers: data?.markerListId !== null };
}

onSubmit('markers-form', async (fields) => {
  const { id: markerListId } = await unwrap(client().POST('/v1/marker-lists', asBody(fields)));
  await unwrap(
    client().PUT('/v1/sweeps/{id}/markers', {
      params: { path: { id: view.id } },
      body: { markerListId },
    }),
  );
  given.hasMarkers = true;
  showBiology();
  showPlot();
});

onSubmit('reference-form', async (fields) => {
  const { id: reference } = await unwrap(client().POST('/v1/experiments', asBody(fields)));
  await unwrap(client().GET(`${RANK}/matches`, { params: { path: path(), query: { reference } } }));
  view.reference = reference;
  showBiology();
  showPlot();
});

onSubmit('regions-form', async (fields) => {
  given.regions = fields;
  showBiology();
});

onSubmit('class-form', async () => {
  given.column = byId<HTMLSelectElement>('classes').value;
  showBiology();
});

byId('method').addEventListener('change', showBiology);
