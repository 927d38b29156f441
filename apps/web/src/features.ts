import { unwrap } from '@ranksweep/client/browser';
import { fill } from './actions.js';
import { byId, table } from './dom.js';
import { allPages, client, view } from './service.js';

const MOST_SHOWN = 200;
const PAGE = 5000;

type Method = 'specific' | 'kim' | 'max' | 'top' | 'share';

type Row = readonly (string | number | boolean | null | undefined)[];

interface Features {
  readonly header: readonly string[];
  readonly selected: readonly Row[];
  /** Each feature that the method passes over, at its strongest signature. */
  others(): Promise<Row[]>;
}

const search = byId<HTMLInputElement>('search');
const method = byId<HTMLSelectElement>('method');
let loaded: Promise<Features>;

export function chosenMethod(): Method {
  return method.value as Method;
}

async function loadOthers(
  path: { id: string; k: string },
  taken: ReadonlySet<string>,
  annotations: readonly string[],
): Promise<Row[]> {
  const { values, columnNames } = await unwrap(
    client().GET('/v1/sweeps/{id}/ranks/{k}/w-matrix', { params: { path } }),
  );
  const features = await allPages((cursor) =>
    unwrap(
      client().GET('/v1/experiments/{id}/features', {
        params: { path: { id: view.experimentId }, query: { limit: PAGE, cursor } },
      }),
    ),
  );
  return features.flatMap((feature, row) => {
    const weights = (values[row] ?? []).map(Number);
    const weight = Math.max(...weights);
    const cells = [
      `${weight > 0 ? columnNames[weights.indexOf(weight)] : '–'} (not selected)`,
      feature.id,
      weight,
      ...annotations.map((name) => feature[name]),
    ] as Row;
    return taken.has(String(feature.id)) ? [] : [cells];
  });
}

async function load(): Promise<Features> {
  const [path, query] = [
    { id: view.id, k: view.k },
    { method: chosenMethod(), limit: PAGE },
  ];
  const items = await allPages((cursor) =>
    unwrap(
      client().GET('/v1/sweeps/{id}/ranks/{k}/signature-features', {
        params: { path, query: { ...query, cursor } },
      }),
    ),
  );
  const annotations = Object.keys(items[0]?.annotations ?? {});
  let others: Promise<Row[]> | undefined;
  return {
    header: ['signature', 'feature', 'weight', ...annotations],
    selected: items.map(
      (item) =>
        [
          item.signature,
          item.feature,
          item.weight,
          ...annotations.map((name) => item.annotations[name]),
        ] as Row,
    ),
    others: () =>
      (others ??= loadOthers(path, new Set(items.map(({ feature }) => feature)), annotations)),
  };
}

function filter(): void {
  void fill('features', async (signal) => {
    const { header, selected, others } = await loaded;
    const wanted = search.value.trim().toLowerCase();
    const isFound = (cells: Row): boolean =>
      cells.some(
        (cell, at) =>
          typeof cell === 'string' &&
          (at === 0 ? cell.toLowerCase() === wanted : cell.toLowerCase().includes(wanted)),
      );
    const [first, second] = [
      selected.filter(isFound),
      wanted ? (await others()).filter(isFound) : [],
    ];
    signal.throwIfAborted();
    const found = first.concat(second);
    byId('feature-count').textContent =
      `${first.length} selected${wanted ? ` and ${second.length} other` : ''} features${found.length > MOST_SHOWN ? `; the first ${MOST_SHOWN} are shown` : ''}.`;
    return [table(`Features at rank ${view.k}`, header, found.slice(0, MOST_SHOWN))];
  });
}

export function showFeatures(): void {
  loaded = load();
  filter();
}

search.addEventListener('input', filter);
method.addEventListener('change', () => showFeatures());
