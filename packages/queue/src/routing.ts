import type { RequestedDevice, WorkerInfo } from './types.js';

/** Each value of a sweep's `device` has its own queue, and a worker reads only those it serves. */
export function queueName(device: RequestedDevice): string {
  return `ranksweep-${device}`;
}

export function servesDevice(
  worker: Pick<WorkerInfo, 'serves'>,
  requested: RequestedDevice,
): boolean {
  return worker.serves.includes(requested);
}
