import type { Limits } from '@ranksweep/contract';
import type { Store } from '@ranksweep/store';

export interface TaskContext {
  readonly store: Store;
  readonly limits: Limits;
}
