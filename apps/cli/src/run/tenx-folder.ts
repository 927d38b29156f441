import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { ExperimentPaths } from '@ranksweep/client';

/** Where the matrix is a 10x folder, its three files take its place. */
export async function expandTenxFolder(paths: ExperimentPaths): Promise<ExperimentPaths> {
  const folder = paths.matrix;
  const names = await readdir(folder).catch(() => undefined);
  if (!names) return paths;
  const [matrix, ...others] = names.filter(
    (name) => /\.mtx(\.gz)?$/i.test(name) && !name.startsWith('.'),
  );
  if (matrix === undefined || others.length > 0) {
    throw new Error(
      `Cannot read ${folder}: it is a folder with ${matrix ? 'several .mtx files' : 'no .mtx file'}. Give a 10x folder, or a file.`,
    );
  }
  const found = (await import('@ranksweep/matrix')).findTenx(names, matrix);
  const withOwn = (kind: 'features' | 'samples'): string[] => [
    ...(found[kind] ? [join(folder, found[kind])] : []),
    ...(paths[kind] ?? []),
  ];
  return {
    matrix: join(folder, matrix),
    features: withOwn('features'),
    samples: withOwn('samples'),
  };
}
