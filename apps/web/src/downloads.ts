import { unwrap } from '@ranksweep/client/browser';
import { attempt } from './actions.js';
import { byId, element } from './dom.js';
import { chosenMethod } from './features.js';
import { chosenPlot, fetchPlot } from './plots.js';
import { client, view } from './service.js';

type Download = () => [name: string, content: Promise<Blob>];

const parseAs = 'blob';
const KEEP_MS = 60_000;

function rankTable(table: 'w-matrix' | 'h-matrix' | 'signature-features'): Download {
  return () => {
    const query = {
      format: 'tsv',
      ...(table === 'signature-features' && { method: chosenMethod() }),
    } as const;
    return [
      `${table}-k${view.k}.tsv`,
      unwrap(
        client().GET(`/v1/sweeps/{id}/ranks/{k}/${table}`, {
          params: { path: view, query },
          parseAs,
        }),
      ),
    ];
  };
}

function plotAs(format: 'svg' | 'png' | 'pdf'): Download {
  return () => [`${chosenPlot()}-k${view.k}.${format}`, fetchPlot(chosenPlot(), format)];
}

const DOWNLOADS: Record<string, Download> = {
  'W as TSV': rankTable('w-matrix'),
  'H as TSV': rankTable('h-matrix'),
  'Features as TSV': rankTable('signature-features'),
  'All tables as zip': () => [
    'results.zip',
    unwrap(client().GET('/v1/sweeps/{id}/export', { params: { path: view }, parseAs })),
  ],
  Report: () => [
    `report-k${view.k}.html`,
    unwrap(
      client().GET('/v1/sweeps/{id}/report', {
        params: { path: view, query: { k: view.k, reference: view.reference } },
        parseAs,
      }),
    ),
  ],
  'Plot as SVG': plotAs('svg'),
  'Plot as PNG': plotAs('png'),
  'Plot as PDF': plotAs('pdf'),
};

async function save(download: Download): Promise<void> {
  const [name, content] = download();
  const href = URL.createObjectURL(await content);
  element('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
}

for (const [label, download] of Object.entries(DOWNLOADS)) {
  const button = element('button', { type: 'button' }, label);
  button.addEventListener('click', () => attempt(button, () => save(download)));
  byId('downloads').append(button);
}
