import { munkres } from 'munkres';

/** One column for each row, none twice, with the greatest sum of scores. −1 where the columns run out. */
export function bestAssignment(scores: readonly (readonly number[])[]): number[] {
  const columns = scores.map(() => -1);
  for (const [row, column] of munkres(scores.map((each) => each.map((score) => -score || 0))))
    columns[row] = column;
  return columns;
}
