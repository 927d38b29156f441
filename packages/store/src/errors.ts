import { ServiceError } from '@ranksweep/contract';

export function systemCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function damaged(key: string, cause: string): ServiceError {
  return new ServiceError(
    'store_damaged',
    `The stored file ${key} ${cause}. Restore it from a backup, or delete what it belongs to and submit that again.`,
  );
}

/** Words a failure of the file system for users, without the server's paths. */
export function storeFailure(error: unknown, key: string): unknown {
  const code = systemCode(error);
  if (error instanceof ServiceError || !(error instanceof Error && 'syscall' in error))
    return error;
  if (code === 'ENOSPC' || code === 'EDQUOT') {
    return new ServiceError(
      'store_full',
      `There is no room on the store's disk for ${key}. Delete sweeps or experiments, or free space, and try again.`,
      { cause: error },
    );
  }
  return new ServiceError(
    'store_unavailable',
    `The store could not ${error.syscall} ${key} (${code}). RANKSWEEP_DATA must name a writable folder on a file system with hard links.`,
    { cause: error },
  );
}
