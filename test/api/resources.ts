/** One of everything that a path can name, so that a test can fill the path of any operation. */
export async function makeResources(client) {
  const request = { rows: 30, columns: 12, k: 3, seed: 1 };
  const { body: experiment } = await client.http
    .post('/v1/experiments/synthetic')
    .send(request)
    .expect(201);
  const sweep = await client.sweep(experiment, { kMax: 3, runs: 3, seed: 1 });
  await client.http.put('/v1/registry/algorithms/mine').send({ algorithm: 'hals' }).expect(200);
  const { body: list } = await client.http
    .post(`${sweep}/ranks/3/marker-lists`)
    .send({})
    .expect(201);
  return { experiments: experiment.id, sweeps: sweep.split('/').at(-1), 'marker-lists': list.id };
}

export function pathOf({ path, parameters = [] }, ids) {
  const example = (name) => parameters.find((each) => each.name === name).example;
  return path.replace(/\{(\w+)\}/g, (_, name) =>
    name === 'id' ? ids[path.split('/')[2]] : example(name),
  );
}

/** The least that the operation's query needs. */
export function queryOf({ parameters = [] }, ids) {
  const known = {
    sweeps: ids.sweeps,
    signature: 'S1',
    other: ids.sweeps,
    reference: ids.experiments,
  };
  return Object.fromEntries(
    parameters
      .filter((each) => each.in === 'query' && (each.required || each.name === 'other'))
      .map(({ name }) => [name, known[name]]),
  );
}
