import { type PlotName, unwrap } from '@ranksweep/client/browser';
import { fill } from './actions.js';
import { byId, element, setOptions } from './dom.js';
import { client, view } from './service.js';

interface Entry {
  readonly label: string;
  readonly spansRanks?: true;
  /** It names signatures, so a reference can label them. */
  readonly isLabelled?: true;
}

const PLOTS: Record<PlotName, Entry> = {
  'h-matrix': { label: 'Exposures (H)', isLabelled: true },
  'w-matrix': { label: 'Selected features (W)', isLabelled: true },
  profiles: { label: 'Signature profiles', isLabelled: true },
  exposures: { label: 'Exposures as bars', isLabelled: true },
  consensusmap: { label: 'Consensus of the runs' },
  coefmap: { label: 'Mixture coefficients', isLabelled: true },
  basismap: { label: 'Basis components', isLabelled: true },
  'signature-features': { label: 'Features by signature', isLabelled: true },
  riverplot: { label: 'How signatures split', spansRanks: true, isLabelled: true },
  recovery: { label: 'Recovery of classes', isLabelled: true },
  markermap: { label: 'Markers as a heatmap' },
  beeswarm: { label: 'Markers by class' },
  profplot: { label: 'Marker profiles' },
  'marker-scores': { label: 'Marker scores' },
  'marker-counts': { label: 'Markers above a score' },
  'marker-condition': { label: 'Condition number of the markers' },
  'k-stats': { label: 'Statistics by rank', spansRanks: true },
  summary: { label: 'Summary by rank', spansRanks: true },
  'ranked-errors': { label: 'Error of each run', spansRanks: true },
  residuals: { label: 'Objective by iteration', spansRanks: true },
};

const choice = byId<HTMLSelectElement>('plot-name');

export function chosenPlot(): PlotName {
  return choice.value as PlotName;
}

export function fetchPlot(
  name: PlotName,
  format: 'svg' | 'png' | 'pdf',
  signal?: AbortSignal,
): Promise<Blob> {
  const { spansRanks, isLabelled } = PLOTS[name];
  const query = {
    format,
    k: spansRanks ? undefined : view.k,
    reference: isLabelled && view.reference,
  };
  return unwrap(
    client().GET('/v1/sweeps/{id}/plots/{name}', {
      params: { path: { id: view.id, name }, query },
      parseAs: 'blob',
      signal,
    }),
  );
}

/** An image cannot send the token itself, so it is fetched first. */
function show(place: string, name: PlotName): void {
  const { label, spansRanks } = PLOTS[name];
  const alt = spansRanks ? label : `${label} at rank ${view.k}`;
  void fill(place, async (signal) => {
    const src = URL.createObjectURL(await fetchPlot(name, 'svg', signal));
    const image = element('img', { src, alt });
    await image.decode().finally(() => URL.revokeObjectURL(src));
    return [image];
  });
}

export function showKStats(): void {
  show('k-stats', 'k-stats');
}

export function showPlot(): void {
  show('plot', chosenPlot());
}

setOptions(
  'plot-name',
  Object.entries(PLOTS).map(([name, { label }]) => [name, label]),
);
choice.addEventListener('change', showPlot);
