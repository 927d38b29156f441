import { createHash } from 'node:crypto';
import {
  type AnnotationRow,
  AnnotationsRequest,
  type AnnotationsSummary,
  ExperimentRequest,
  type Limits,
  TextQuery,
  type UploadQuery,
} from '@ranksweep/contract';
import {
  type AnnotationSource,
  type AxisKind,
  annotate,
  annotationsFromJson,
  type Cell,
  joinAnnotations,
  type LoadedMatrix,
  matrixFromJson,
  readAnnotations,
  readMatrix,
  type TextOptions,
  withoutAnnotations,
} from '@ranksweep/matrix';
import type { ExperimentRecord } from '@ranksweep/store';
import type { ReceivedFile, Upload } from '../http/body.js';
import { invalidField } from '../http/validation.js';
import type { TaskContext } from './context.js';
import { parseJsonBody } from './json.js';
import { within } from './refusals.js';

const LONGEST_NAME = 256;

interface Read {
  readonly name: string | undefined;
  readonly sha256: string;
  readonly loaded: LoadedMatrix;
  readonly sources: Record<AxisKind, AnnotationSource[]>;
}

export async function createExperiment(
  { store, limits }: TaskContext,
  { id, upload, query }: { id: string; upload: Upload; query: UploadQuery },
): Promise<ExperimentRecord> {
  const read = await ('json' in upload
    ? fromJson(upload.json, query, limits)
    : fromFiles(upload.files, query, limits));
  let { loaded } = read;
  for (const kind of ['samples', 'features'] as const) {
    loaded = await within(kind, () => annotate(loaded, kind, read.sources[kind]));
  }
  const name = query.name ?? (read.name?.slice(0, LONGEST_NAME) || 'Untitled');
  return store.experiments.create(name, loaded, id, {
    format: loaded.format,
    inputSha256: read.sha256,
  });
}

export async function replaceAnnotations(
  { store, limits }: TaskContext,
  input: { id: string; kind: AxisKind; upload: Upload; query: TextQuery },
): Promise<AnnotationsSummary> {
  const { id, kind, upload, query } = input;
  const sources =
    'json' in upload
      ? await itemsFromJson(upload.json, query)
      : await annotationFiles(upload.files, kind, { ...query, limits: readerLimits(limits) });
  const bare = withoutAnnotations(await store.experiments.readAxis(id, kind));
  const { axis, warnings } = await within(kind, () => joinAnnotations(bare, kind, sources));
  await store.experiments.replaceAxis(id, kind, axis);
  return { columns: axis.annotations.map(({ name }) => name), warnings };
}

async function fromJson(bytes: Uint8Array, query: UploadQuery, limits: Limits): Promise<Read> {
  refuseTextOptions(query);
  const { name, matrix, samples, features } = parseJsonBody(ExperimentRequest, bytes);
  const options = { transpose: query.transpose, storage: query.storage };
  return {
    name,
    sha256: createHash('sha256').update(bytes).digest('hex'),
    loaded: await within('matrix', () =>
      matrixFromJson(matrix, { ...options, limits: readerLimits(limits) }),
    ),
    sources: {
      samples: await annotationRows(samples, 'samples'),
      features: await annotationRows(features, 'features'),
    },
  };
}

async function fromFiles(
  files: readonly ReceivedFile[],
  { name: _, ...options }: UploadQuery,
  serviceLimits: Limits,
): Promise<Read> {
  const limits = readerLimits(serviceLimits);
  const [matrix, another] = files.filter(({ part }) => part === 'matrix');
  if (!matrix || another) {
    throw invalidField('matrix', 'The body must have one part "matrix". Send one a request.');
  }
  // The small files go first, so that a fault in them is found at once.
  const sources = {
    samples: await annotationFiles(files, 'samples', { limits }),
    features: await annotationFiles(files, 'features', { limits }),
  };
  const loaded = await within('matrix', () => readMatrix(matrix.path, { ...options, limits }));
  return { name: matrix.name, sha256: matrix.sha256, loaded, sources };
}

async function annotationFiles(
  files: readonly ReceivedFile[],
  kind: AxisKind,
  options: TextOptions,
): Promise<AnnotationSource[]> {
  const sources: AnnotationSource[] = [];
  for (const { path, name } of files.filter(({ part }) => part === kind)) {
    sources.push(await within(kind, () => readAnnotations(path, name || kind, options)));
  }
  return sources;
}

function itemsFromJson(bytes: Uint8Array, query: TextQuery): Promise<AnnotationSource[]> {
  refuseTextOptions(query);
  const { items, nextCursor } = parseJsonBody(AnnotationsRequest, bytes);
  if (nextCursor) {
    throw invalidField(
      'nextCursor',
      'The body has a nextCursor, so it is one page, and the other pages would be lost. Send all items at once.',
    );
  }
  return annotationRows(items, 'items');
}

async function annotationRows(
  rows: readonly AnnotationRow[] | undefined,
  field: string,
): Promise<AnnotationSource[]> {
  if (!rows?.length) return [];
  rows.forEach((row, index) => {
    for (const [name, value] of Object.entries(row)) {
      if (typeof value !== 'object' || value === null) continue;
      const place = `${field}[${index}].${name}`;
      throw invalidField(place, `The body's field ${place} must be text, a number or null.`);
    }
  });
  return [await within(field, () => annotationsFromJson(rows as Record<string, Cell>[], field))];
}

function refuseTextOptions(query: TextQuery): void {
  const field = [...Object.keys(TextQuery.shape), 'labelColumns', 'layer', 'member'].find(
    (name) => name in query,
  );
  if (field === undefined) return;
  throw invalidField(field, `The query's ${field} is for files, not for JSON. Remove it.`);
}

export function readerLimits({ maxUnpackedBytes, maxDimension }: Limits): TextOptions['limits'] {
  return { maxUnpackedBytes, maxDimension };
}
