import type { Limits } from '@ranksweep/contract';
import type { Reader } from '../results/cache.js';

export interface TaskContext extends Reader {
  readonly limits: Limits;
}
