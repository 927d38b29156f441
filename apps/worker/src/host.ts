import { readFileSync } from 'node:fs';
import { availableParallelism, totalmem } from 'node:os';

/** Node 20 overlooks a container's CPU quota, and threads beyond it only wait for each other. */
function cpuQuota(): number {
  try {
    const [quota, period] = readFileSync('/sys/fs/cgroup/cpu.max', 'utf8').split(' ');
    return Math.ceil(Number(quota) / Number(period)) || Number.POSITIVE_INFINITY;
  } catch {
    return Number.POSITIVE_INFINITY;
  }
}

export function usableCores(): number {
  return Math.min(availableParallelism(), cpuQuota());
}

export function usableMemoryBytes(): number {
  return Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY);
}
