import { z } from 'zod';

export const Timestamp = z.string().meta({ format: 'date-time' });

/** Null where it is undefined. */
export const statistic = z.number().nullable();

export const Warning = z
  .object({ code: z.string(), message: z.string() })
  .meta({ id: 'Warning', description: 'Something that was skipped, renamed or guessed.' });
export type Warning = z.infer<typeof Warning>;

export const Matrix = z
  .object({
    rowNames: z.array(z.string()),
    columnNames: z.array(z.string()),
    values: z.array(z.array(z.number().nullable())).describe('An array of rows; null is missing.'),
  })
  .meta({ id: 'Matrix' });
export type Matrix = z.infer<typeof Matrix>;

export const AnnotationRow = z.record(z.string(), z.unknown()).meta({
  id: 'AnnotationRow',
  description: 'The first field is the id. Each other is text, a number or null.',
});
export type AnnotationRow = z.infer<typeof AnnotationRow>;

export interface Page<Item> {
  items: Item[];
  nextCursor: string | null;
}

function pageFields<Item>(item: z.ZodType<Item>): {
  items: z.ZodArray<z.ZodType<Item>>;
  nextCursor: z.ZodNullable<z.ZodString>;
} {
  return {
    items: z.array(item),
    nextCursor: z.string().nullable().describe('Pass as `cursor`; null on the last page.'),
  };
}

export function pageOf<Item>(id: string, item: z.ZodType<Item>): z.ZodType<Page<Item>> {
  return z.object(pageFields(item)).meta({ id });
}

/** A page that also says how its inputs were matched. */
export function warnedPageOf<Item>(id: string, item: z.ZodType<Item>): z.ZodType<Page<Item>> {
  return z.object({ ...pageFields(item), warnings: z.array(Warning) }).meta({ id });
}
