import { type Experiment, unwrap } from '@ranksweep/client/browser';
import { attempt, onSubmit } from './actions.js';
import { byId, setOptions } from './dom.js';
import { asBody, client, setToken } from './service.js';
import { openSweep, showExperiment, startSweep } from './sweep.js';

async function upload(
  form: FormData,
  query: { name?: string; transpose?: boolean },
): Promise<Experiment> {
  const experiment = await unwrap(
    client().POST('/v1/experiments', { params: { query }, ...asBody(form) }),
  );
  showExperiment(experiment);
  return experiment;
}

/** The address names the open sweep, so that it can be reloaded and shared. */
async function connect(): Promise<void> {
  const algorithms = await unwrap(
    client().GET('/v1/registry/{kind}', { params: { path: { kind: 'algorithms' } } }),
  );
  setOptions(
    'algorithms',
    algorithms.items.map(({ name }) => [name, name]),
  );
  const { items } = await unwrap(client().GET('/v1/sweeps', { params: { query: { limit: 100 } } }));
  setOptions(
    'sweeps',
    items.map(({ id, createdAt, spec, status }) => [
      id,
      `${new Date(createdAt).toLocaleString()}: ${spec.algorithm}, k ${spec.kMin} to ${spec.kMax}, ${status}`,
    ]),
  );
  byId('open-form').hidden = items.length === 0;
  if (location.hash) await openSweep(location.hash.slice(1));
}

onSubmit('token-form', (fields) => {
  setToken(String(fields.get('token') ?? '').trim());
  return connect();
});

onSubmit('upload-form', async (fields) => {
  const transpose = fields.has('transpose');
  fields.delete('transpose');
  await upload(fields, transpose ? { transpose } : {});
  byId('k-max').focus();
});

onSubmit('example-form', async () => {
  const form = new FormData();
  for (const part of ['matrix', 'samples', 'features'])
    form.append(part, await (await fetch(`web/example/${part}.tsv`)).blob(), `${part}.tsv`);
  await upload(form, { name: 'Golub leukemia' });
  await startSweep({ kMin: 2, kMax: 6, runs: 10, seed: 1 });
});

onSubmit('open-form', (fields) => openSweep(String(fields.get('sweep'))));

await attempt(byId('token-form'), connect);
