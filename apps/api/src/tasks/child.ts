import { ServiceError } from '@ranksweep/contract';
import { openStore, type Store } from '@ranksweep/store';
import { Cache } from '../results/cache.js';
import { runTask } from './catalogue.js';
import type { TaskAnswer, TaskMessage, TaskResult } from './types.js';

let store: Store | undefined;

async function perform({ name, input, data, project, limits }: TaskMessage): Promise<TaskResult> {
  try {
    store ??= openStore(data);
    return {
      output: await runTask(
        { store: store.of(project), limits, cache: new Cache({ expires: false }) },
        name,
        input,
      ),
    };
  } catch (error) {
    if (!(error instanceof ServiceError)) return { error };
    return { refusal: { code: error.code, detail: error.message, place: error.place } };
  }
}

process.on('message', async (message: TaskMessage) => {
  const result = await perform(message);
  const answer: TaskAnswer = { ...result, residentBytes: process.memoryUsage.rss() };
  if (process.connected) process.send?.(answer);
});

process.on('disconnect', () => process.exit());
// Signals to the whole group are for the API, which lets requests in hand finish.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => undefined);
