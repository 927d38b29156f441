import { type OptK, type Sweep, unwrap } from '@ranksweep/client/browser';
import { onSubmit } from './actions.js';
import { prepareBiology, showBiology } from './biology.js';
import { byId, setOptions } from './dom.js';
import './downloads.js';
import { showFeatures } from './features.js';
import { showKStats, showPlot } from './plots.js';
import { client, view } from './service.js';

const rank = byId<HTMLSelectElement>('rank');

function showRank(): void {
  view.k = rank.value;
  showPlot();
  showFeatures();
  showBiology();
}

function showChoice({ k, recommended, reason }: OptK): void {
  byId('recommendation').textContent =
    `Recommended rank: ${recommended ?? 'none'}. ${reason}${k === null ? '' : ` You chose rank ${k}.`}`;
  showKStats();
}

export async function showResults(sweep: Sweep): Promise<void> {
  const { id, experimentId, spec } = sweep;
  const optK = await unwrap(client().GET('/v1/sweeps/{id}/opt-k', { params: { path: { id } } }));
  await prepareBiology(sweep);
  Object.assign(view, { id, experimentId, reference: undefined });
  setOptions(
    'rank',
    spec.ranks.map((k) => [String(k), String(k)]),
  );
  rank.value = String(optK.k ?? optK.recommended ?? spec.kMin);
  showChoice(optK);
  showRank();
  byId('results').hidden = false;
  byId('results-heading').focus();
}

rank.addEventListener('change', showRank);

for (const [id, step] of [
  ['lower', -1],
  ['higher', 1],
] as const) {
  byId(id).addEventListener('click', () => {
    if (!rank.options[rank.selectedIndex + step]) return;
    rank.selectedIndex += step;
    showRank();
  });
}

onSubmit('rank-form', async () => {
  showChoice(
    await unwrap(
      client().PUT('/v1/sweeps/{id}/opt-k', {
        params: { path: { id: view.id } },
        body: { k: Number(view.k) },
      }),
    ),
  );
});
