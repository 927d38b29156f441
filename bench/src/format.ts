import type { SweepShape, Verdict } from './types.js';

/** The first column is aligned left and the others right. */
export function table(rows: readonly (readonly (string | number)[])[]): string[] {
  const cells = rows.map((row) => row.map(String));
  const width = (i: number): number => Math.max(...cells.map((row) => row[i]?.length ?? 0));
  return cells.map((row) =>
    row.map((cell, i) => (i === 0 ? cell.padEnd(width(i)) : cell.padStart(width(i)))).join('  '),
  );
}

export function seconds(value: number): string {
  return `${value.toFixed(value < 10 ? 3 : 1)} s`;
}

export function megabytes(bytes: number): string {
  return `${Math.round(bytes / 1e6).toLocaleString('en')} MB`;
}

export function times(ratio: number): string {
  return `${ratio.toFixed(ratio < 10 ? 2 : 1)}×`;
}

export function size({ rows, columns }: { rows: number; columns: number }): string {
  return `${rows.toLocaleString('en')} × ${columns.toLocaleString('en')}`;
}

export function sweepText({ algorithm, kMin, kMax, runs }: SweepShape): string {
  return `${algorithm}, k ${kMin}–${kMax}, ${runs} runs`;
}

export function verdictText({ met, text }: Verdict): string {
  return `[${met === null ? ' -- ' : met ? ' ok ' : 'MISS'}] ${text}`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
