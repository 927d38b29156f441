import { ServiceError } from '@ranksweep/contract';

/** An entry is a host, or `*.` and a domain, with a port where that is not the scheme's own. */
export function isAllowedUrl(text: string, hosts: readonly string[]): boolean {
  if (!URL.canParse(text)) return false;
  const { protocol, username, password, hostname, port } = new URL(text);
  const usualPort = { 'http:': '80', 'https:': '443' }[protocol];
  if (usualPort === undefined || username || password) return false;
  return hosts.some((entry) => {
    const [, name = '', listedPort = usualPort] = /^(.*?)(?::(\d+))?$/.exec(entry) ?? [];
    const isHost = name.startsWith('*.') ? hostname.endsWith(name.slice(1)) : hostname === name;
    return isHost && listedPort === (port || usualPort);
  });
}

export function checkWebhook(url: string, hosts: readonly string[]): void {
  if (isAllowedUrl(url, hosts)) return;
  const fault =
    hosts.length > 0
      ? 'The webhookUrl must be http or https, with no password, and on a listed host and port.'
      : 'This service sends no webhooks.';
  throw new ServiceError(
    'webhook_not_allowed',
    `${fault} Ask the operator to add the host to RANKSWEEP_WEBHOOK_HOSTS.`,
    { place: { field: 'webhookUrl' } },
  );
}
