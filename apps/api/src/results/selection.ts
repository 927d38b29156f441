import type { FeatureSelection } from '@ranksweep/analysis';
import type { SelectionQuery } from '@ranksweep/contract';
import { invalidField } from '../http/validation.js';

const DEFAULT_COUNT = 50;
const DEFAULT_SHARE = 0.8;

export function selectionOf({
  method = 'specific',
  count,
  share,
}: SelectionQuery): FeatureSelection {
  if (count !== undefined && method !== 'top') {
    throw invalidField('count', "The query's count is for one method alone. Add method=top.");
  }
  if (share !== undefined && method !== 'share') {
    throw invalidField('share', "The query's share is for one method alone. Add method=share.");
  }
  if (method === 'top') return { method, count: count ?? DEFAULT_COUNT };
  return method === 'share' ? { method, share: share ?? DEFAULT_SHARE } : { method };
}

export function checkCluster(cluster: string | undefined, k: number): void {
  if (cluster !== undefined && cluster.length !== k) {
    throw invalidField(
      'cluster',
      `The query's cluster has ${cluster.length} digits, and the rank is ${k}. Give one digit a signature.`,
    );
  }
}
