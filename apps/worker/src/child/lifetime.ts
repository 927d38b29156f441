/** Makes this process live exactly as long as its parent wants. */
export function followParent(): void {
  // An orderly exit would wait for the native work.
  const die = (): void => void process.kill(process.pid, 'SIGKILL');
  if (!process.connected) die();
  process.on('disconnect', die);
  // Terminals and service managers signal every process. Dying first would cost the job an attempt.
  for (const signal of ['SIGTERM', 'SIGINT', 'SIGHUP']) process.on(signal, () => undefined);
}
