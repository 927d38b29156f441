import { ServiceError, type Sweep } from '@ranksweep/contract';

export const EVENTS_TYPE = 'text/event-stream';

/** An event for each change. Between changes, comments keep proxies from closing the stream. */
export async function* sweepEvents(sweeps: AsyncIterable<Sweep>): AsyncGenerator<string> {
  let last = '';
  try {
    for await (const sweep of sweeps) {
      const data = JSON.stringify(sweep);
      yield data === last ? ':\n\n' : `data: ${data}\n\n`;
      last = data;
    }
  } catch (error) {
    if (!(error instanceof ServiceError)) throw error;
    yield `event: error\ndata: ${JSON.stringify(error.toProblem())}\n\n`;
  }
}
