import type { DeriveRequest } from '@ranksweep/contract';
import { derive } from '@ranksweep/matrix';
import type { ExperimentRecord } from '@ranksweep/store';
import type { TaskContext } from './context.js';
import { within } from './refusals.js';
import { readerLimits } from './uploads.js';

export async function deriveExperiment(
  { store: { experiments }, limits }: TaskContext,
  {
    id,
    source,
    name = source.name,
    steps,
    storage,
  }: DeriveRequest & { id: string; source: ExperimentRecord },
): Promise<ExperimentRecord> {
  const data = await experiments.readLabelled(source);
  const { loaded, fitted } = await within(
    'steps',
    () => derive(data, steps, { storage, limits: readerLimits(limits) }),
    'apply',
  );
  return experiments.create(name, loaded, id, {
    inputSha256: source.inputSha256,
    origin: { experimentId: source.id, steps: [...(source.origin?.steps ?? []), ...steps] },
    recipe: [...(await experiments.readRecipe(source)), ...fitted],
  });
}
