import { constants, openAsBlob } from 'node:fs';
import { access, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { unwrap } from './problems.js';
import type { Client, Experiment, UploadOptions } from './types.js';

/** Files that are known to be readable. Their content stays on disk until it is sent. */
export type ExperimentForm = FormData;

export interface ExperimentPaths {
  readonly matrix: string;
  readonly samples?: readonly string[] | undefined;
  readonly features?: readonly string[] | undefined;
}

export async function openExperimentFiles(paths: ExperimentPaths): Promise<ExperimentForm> {
  const form = new FormData();
  for (const part of ['matrix', 'samples', 'features'] as const) {
    for (const path of [paths[part] ?? []].flat()) {
      form.append(part, await openFile(path), basename(path));
    }
  }
  return form;
}

export function uploadExperiment(
  client: Client,
  form: ExperimentForm,
  options: UploadOptions = {},
  signal?: AbortSignal,
): Promise<Experiment> {
  return unwrap(
    client.POST('/v1/experiments', {
      params: { query: options },
      // The generated types have no place for files, so the form goes in through the serializer.
      body: '',
      bodySerializer: () => form,
      signal,
    }),
  );
}

async function openFile(path: string): Promise<Blob> {
  try {
    await access(path, constants.R_OK);
  } catch (cause) {
    const isMissing = (cause as NodeJS.ErrnoException).code !== 'EACCES';
    const reason = isMissing ? 'there is no such file' : 'permission is denied';
    throw new Error(`Cannot read ${path}: ${reason}.`, { cause });
  }
  if (!(await stat(path)).isFile()) {
    throw new Error(`Cannot read ${path}: it is a folder or a pipe. Give a file.`);
  }
  return openAsBlob(path);
}
