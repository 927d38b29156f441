import { createHmac } from 'node:crypto';

export const PATIENCE_MS = 10_000;

/** Signs as Standard Webhooks does. Resolves to why the receiver did not take it, if it did not. */
export async function sendWebhook(
  url: string,
  secret: string,
  id: string,
  body: string,
  stop: AbortSignal,
): Promise<string | undefined> {
  const timestamp = String(Math.floor(Date.now() / 1000));
  const key = secret.startsWith('whsec_')
    ? Buffer.from(secret.slice('whsec_'.length), 'base64')
    : secret;
  const signature = createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64');
  const headers = {
    'content-type': 'application/json',
    'webhook-id': id,
    'webhook-timestamp': timestamp,
    'webhook-signature': `v1,${signature}`,
  };
  const giveUp = new AbortController();
  const abort = (): void => giveUp.abort();
  const timer = setTimeout(abort, PATIENCE_MS);
  stop.addEventListener('abort', abort);
  try {
    const answer = await fetch(url, {
      method: 'POST',
      headers,
      body,
      redirect: 'manual',
      signal: giveUp.signal,
    });
    await answer.body?.cancel();
    return answer.ok ? undefined : `the receiver answered ${answer.status}`;
  } catch (error) {
    // The message could quote the URL.
    const { cause } = error as { cause?: NodeJS.ErrnoException };
    return `no answer came (${cause?.code ?? 'timeout'})`;
  } finally {
    clearTimeout(timer);
    stop.removeEventListener('abort', abort);
  }
}
