export function isLoopback(host: string): boolean {
  return /^(?:localhost|127(?:\.\d{1,3}){3}|::1|\[::1\])$/i.test(host);
}

/** False for what a web page of another site can send: by its own Origin, or by a name that it points here. */
export function isLocalRequest(host: string | undefined, origin: string | undefined): boolean {
  if (host === undefined || !isLoopback(host.replace(/:\d+$/, ''))) return false;
  return origin === undefined || origin.toLowerCase() === `http://${host.toLowerCase()}`;
}
