import { unwrap } from '@ranksweep/client/browser';
import { fill } from './actions.js';
import { byId, table } from './dom.js';
import { allPages, client, view } from './service.js';

const MOST_SHOWN = 200;

type Method = 'specific' | 'kim' | 'max' | 'top' | 'share';

interface Features {
  readonly header: readonly string[];
  readonly rows: readonly (readonly (string | number | boolean | null | undefined)[])[];
}

const search = byId<HTMLInputElement>('search');
const method = byId<HTMLSelectElement>('method');
let loaded: Promise<Features> = Promise.resolve({ header: [], rows: [] });

export function chosenMethod(): Method {
  return method.value as Method;
}

async function load(): Promise<Features> {
  const [path, query] = [
    { id: view.id, k: view.k },
    { method: chosenMethod(), limit: 5000 },
  ];
  const items = await allPages((cursor) =>
    unwrap(
      client().GET('/v1/sweeps/{id}/ranks/{k}/signature-features', {
        params: { path, query: { ...query, cursor } },
      }),
    ),
  );
  const annotations = Object.keys(items[0]?.annotations ?? {});
  return {
    header: ['signature', 'feature', 'weight', ...annotations],
    rows: items.map((item) => [
      item.signature,
      item.feature,
      item.weight,
      ...annotations.map((name) => item.annotations[name] as string | number | null),
    ]),
  };
}

function filter(): void {
  void fill('features', async (signal) => {
    const { header, rows } = await loaded;
    signal.throwIfAborted();
    const wanted = search.value.trim().toLowerCase();
    const found = rows.filter((cells) =>
      cells.some((cell) => typeof cell === 'string' && cell.toLowerCase().includes(wanted)),
    );
    byId('feature-count').textContent =
      `${found.length} of ${rows.length} selected features${found.length > MOST_SHOWN ? `; the first ${MOST_SHOWN} are shown` : ''}.`;
    return [table(`Features at rank ${view.k}`, header, found.slice(0, MOST_SHOWN))];
  });
}

export function showFeatures(): void {
  loaded = load();
  filter();
}

search.addEventListener('input', filter);
method.addEventListener('change', () => showFeatures());
