import type { Limits, Page, TableQuery, Warning } from '@ranksweep/contract';
import { type Cell, type TextOutputOptions, writeArrowTable, writeTable } from '@ranksweep/matrix';
import type { PageRequest } from '@ranksweep/store';
import type { FastifyReply } from 'fastify';
import { invalidField } from '../http/validation.js';
import {
  type Chunks,
  checkJsonSize,
  chooseFormat,
  flagWarnings,
  gather,
  type Source,
  sendFormat,
  skipBytes,
  TABLE_FORMATS,
} from './stream.js';

export const DEFAULT_LIMIT = 1000;
export const TABLE_REMEDY = 'a lower limit, or ?format=tsv or csv, which come whole';

/** How items lie flat in TSV and CSV. */
export interface Layout<Item> {
  readonly columns: readonly string[];
  cells(item: Item): readonly Cell[];
}

/** A table whose items are made as they are sent. */
export interface TableSource<Item> extends Layout<Item> {
  readonly count: number;
  readonly warnings?: readonly Warning[];
  item(index: number): Item;
  /** Default: the item as it is. */
  json?(item: Item): string;
}

export interface PageRange {
  readonly start: number;
  readonly end: number;
  /** What follows the last item in JSON. */
  readonly closing: string;
}

export function layoutOf<Field extends string>(
  columns: readonly Field[],
): Layout<Readonly<Record<Field, Cell>>> {
  return { columns, cells: (item) => columns.map((column) => item[column]) };
}

export function tableOf<Item>(
  items: readonly Item[],
  layout: Layout<NoInfer<Item>>,
): TableSource<Item> {
  return { ...layout, count: items.length, item: (index) => items[index] as Item };
}

type FileOptions = TextOutputOptions | { readonly format: 'arrow' };

/** Undefined for JSON. */
export function fileOptions(reply: FastifyReply, query: TableQuery): FileOptions | undefined {
  const format = chooseFormat(reply, query.format, TABLE_FORMATS);
  return format === 'json' ? undefined : { format, escape: query.escape };
}

/** The items of these tables keep their order, so a cursor is an offset. */
export function pageRange({ limit = DEFAULT_LIMIT, cursor }: TableQuery, count: number): PageRange {
  const start = Number(cursor ?? 0);
  if (!/^\d+$/.test(cursor ?? '0') || start > count) {
    throw invalidField(
      'cursor',
      `The query's cursor ${JSON.stringify(cursor)} is not one of this list. Pass the nextCursor of the page before.`,
    );
  }
  const end = Math.min(count, start + limit);
  return { start, end, closing: `],"nextCursor":${end < count ? `"${end}"` : null}}` };
}

export function sendTable<Item>(
  reply: FastifyReply,
  limits: Limits,
  query: TableQuery,
  table: TableSource<Item>,
): Promise<void> {
  flagWarnings(reply, table.warnings);
  const text = fileOptions(reply, query);
  if (text) return sendRows(reply, text, table.columns, [rowsOf(table)]);
  const range = pageRange(query, table.count);
  checkJsonSize((range.end - range.start) * table.columns.length, limits, TABLE_REMEDY);
  return sendFormat(reply, 'json', gather(pageJson(table, range)));
}

/** For the lists of the store, which have cursors of their own. */
export async function sendStoredList<Item>(
  reply: FastifyReply,
  query: TableQuery,
  layout: Layout<NoInfer<Item>>,
  list: (page: PageRequest) => Promise<Page<Item>>,
): Promise<void> {
  const text = fileOptions(reply, query);
  if (text) return sendRows(reply, text, layout.columns, everyPage(layout, list));
  await reply.send(await list({ limit: query.limit ?? DEFAULT_LIMIT, cursor: query.cursor }));
}

/** One file from stretches of rows that are read one after another. */
export function sendRows(
  reply: FastifyReply,
  options: FileOptions,
  columns: readonly string[],
  stretches: Source<Iterable<readonly Cell[]>>,
): Promise<void> {
  if (options.format === 'arrow')
    return sendFormat(reply, 'arrow', writeArrowTable(columns, stretches));
  async function* chunks(text: TextOutputOptions): Chunks {
    const header = Buffer.concat([...writeTable({ columns, rows: [] }, text)]);
    let isStarted = false;
    for await (const rows of stretches) {
      yield* skipBytes(writeTable({ columns, rows }, text), isStarted ? header.length : 0);
      isStarted = true;
    }
    if (!isStarted) yield header;
  }
  return sendFormat(reply, options.format, chunks(options));
}

function* rowsOf<Item>(table: TableSource<Item>): Generator<readonly Cell[]> {
  for (let index = 0; index < table.count; index++) yield table.cells(table.item(index));
}

function* pageJson<Item>(table: TableSource<Item>, range: PageRange): Generator<string> {
  const json = table.json ?? JSON.stringify;
  yield `{${table.warnings ? `"warnings":${JSON.stringify(table.warnings)},` : ''}"items":[`;
  for (let index = range.start; index < range.end; index++) {
    yield (index > range.start ? ',' : '') + json(table.item(index));
  }
  yield range.closing;
}

async function* everyPage<Item>(
  layout: Layout<Item>,
  list: (page: PageRequest) => Promise<Page<Item>>,
): AsyncGenerator<(readonly Cell[])[]> {
  let cursor: string | undefined;
  do {
    const page = await list({ limit: DEFAULT_LIMIT, cursor });
    yield page.items.map(layout.cells);
    cursor = page.nextCursor ?? undefined;
  } while (cursor);
}
