import { isCounterSummary } from '../check/names.js';
import { InputError } from '../errors.js';
import type { ReadContext } from '../read/reader.js';
import type { DelimiterName } from '../types.js';
import { counted, quoted } from '../wording.js';
import { columnKinds, isText } from './column-kinds.js';
import type { TextRecord } from './cursor.js';
import { isInteger, isNumber } from './numbers.js';
import { commonest, filledWidth } from './sample.js';
import { namesAnId, uncomment } from './vocabulary.js';

export interface TableTop {
  readonly header: TextRecord | undefined;
  /** The sampled rows of values. */
  readonly rows: readonly TextRecord[];
  /** Lines before this one are not rows. */
  readonly firstLine: number;
}

const hasNumber = ({ cells }: TextRecord): boolean => cells.some(isNumber);
const filledCells = ({ cells }: TextRecord): number => cells.filter((cell) => cell !== '').length;

/** The index of the first line that belongs to the table, below any titles. */
function findTableStart(lines: readonly TextRecord[]): number {
  const numeric = lines.filter(hasNumber);
  const typical = (numeric.length > 0 ? numeric : lines).toReversed();
  const filled = commonest(typical.map(filledCells));
  const width = commonest(typical.map(filledWidth));
  const cellCount = commonest(typical.map(({ cells }) => cells.length));
  const start = lines.findIndex((record, index) => {
    const next = lines[index + 1];
    if (next && isHeaderUnderTitle(record, next, width)) return false;
    // A first row with missing values is as wide as the others.
    if (record.cells.length === cellCount && hasNumber(record)) return true;
    return filledWidth(record) >= width - 1 && 2 * filledCells(record) >= filled - 1;
  });
  return Math.max(0, start);
}

function isHeaderUnderTitle(title: TextRecord, next: TextRecord, width: number): boolean {
  const nextWidth = filledWidth(next);
  if (nextWidth < width - 1 || nextWidth > width + 1) return false;
  const apart = next.line > title.line + 1;
  if (filledWidth(title) === nextWidth && !apart) return false;
  const last = next.cells[nextWidth - 1] ?? '';
  if (hasNumber(next))
    return filledWidth(title) < nextWidth && nextWidth > 1 && namesAnId(next.cells[0] ?? '');
  return isText(last) && (nextWidth > 1 || width <= 2);
}

function isSequence(cells: readonly string[]): boolean {
  return cells.every((cell, index) => Number(cell) === Number(cells[0]) + index);
}

/** Whether a line of whole numbers stands out from the rows below it as names would. */
function numbersAreNames(names: readonly string[], below: readonly string[][]): boolean {
  if (names.length < 4 || !names.every(isInteger) || new Set(names).size < names.length)
    return false;
  if (isSequence(names) && Number(names[0]) <= 1) return !below.some(isSequence);
  const values = below.flat().filter(isNumber);
  return (
    values.length > 0 && values.filter((cell) => /[.,]/.test(cell)).length > 0.9 * values.length
  );
}

/** `likely` is a guess that the user must hear of. */
function judgeHeader(first: TextRecord, rows: readonly TextRecord[]): 'yes' | 'likely' | 'no' {
  if (rows.length === 0)
    return first.cells.slice(1).some(isText) || !hasNumber(first) ? 'yes' : 'no';
  const width = commonest(rows.map(({ cells }) => cells.length));
  const kinds = columnKinds(rows, width);
  const valueCells = ({ cells }: TextRecord): string[] =>
    cells.filter((_, column) => kinds[column] === 'numbers');
  const names = valueCells(first);
  const numbers = names.filter(isNumber);
  const idColumn = Math.max(
    0,
    kinds.findIndex((kind) => kind !== 'empty'),
  );
  const corner = first.cells[idColumn] ?? '';

  if (namesAnId(corner)) return 'yes';
  if (names.some(isText)) return 2 * numbers.length >= names.length ? 'likely' : 'yes';
  if (numbers.length === 0 && !rows.some(hasNumber)) return 'yes';
  const distinct = new Set(numbers).size === numbers.length && numbers.length > 0;
  if (
    first.cells.length === width - 1 &&
    (kinds[idColumn] === 'text' ? !isText(corner) : distinct)
  ) {
    return 'likely';
  }
  const ids = rows.map(({ cells }) => cells[idColumn] ?? '');
  if (corner === '' && (kinds[idColumn] === 'text' || (distinct && ids.every(isInteger))))
    return 'likely';
  const oddCorner = ids.length >= 3 && !/\d/.test(corner) && ids.every((id) => /\d/.test(id));
  if (distinct && oddCorner && isText(corner) && !isCounterSummary(corner)) return 'likely';
  return numbersAreNames(names, rows.slice(0, 50).map(valueCells)) ? 'likely' : 'no';
}

/** numpy.savetxt and QIIME write the header as the last comment above the table. */
function commentAsHeader(
  above: TextRecord | undefined,
  first: TextRecord,
  delimiter: DelimiterName,
): TextRecord | undefined {
  if (!above?.commented) return undefined;
  const header = { ...above, cells: uncomment(above.cells, delimiter === 'space') };
  return filledWidth(header) > 1 && header.cells.length === first.cells.length ? header : undefined;
}

/** Finds the header and the first row among the first records of a file. */
export function findTableTop(
  records: readonly TextRecord[],
  delimiter: DelimiterName,
  { options, warnings }: ReadContext,
): TableTop {
  const lines = records.filter(({ commented }) => !commented);
  const [first, ...rest] = lines.slice(options.skipLines === undefined ? findTableStart(lines) : 0);
  if (!first)
    throw new InputError('empty-input', 'The file holds no table, only comments or empty lines.');
  const above = records.slice(0, records.indexOf(first));
  const verdict = judgeHeader(
    first,
    rest.filter((row) => filledWidth(row) > 0),
  );
  const comment =
    options.header !== false &&
    verdict !== 'yes' &&
    !(verdict === 'likely' && delimiter === 'space')
      ? commentAsHeader(above.at(-1), first, delimiter)
      : undefined;
  const inComment = comment && (verdict === 'no' || namesAnId(comment.cells[0] ?? ''));
  const header = inComment ? comment : (options.header ?? verdict !== 'no') ? first : undefined;
  if (inComment) above.pop();

  const misfit = above.findLast(({ commented }) => !commented);
  if (misfit && !header && filledCells(misfit) > 1) {
    throw new InputError(
      'ragged-row',
      `The line has ${counted(filledWidth(misfit), 'cell')}, but the rows below it have ` +
        `${filledWidth(first)}. Complete it, or, if it is a title, set skipLines=${first.line - 1}.`,
      { line: misfit.line, column: filledWidth(misfit) + 1 },
    );
  }
  if (above[0]) {
    warnings.push({
      code: 'lines-skipped',
      message:
        `Skipped ${counted(above.length, 'line')} above the table, from ` +
        `${quoted(above[0].cells.join(' ').trim())}. Set skipLines to say where it starts.`,
    });
  }
  if (options.header === undefined && (inComment || verdict !== 'yes')) {
    warnings.push(
      header
        ? {
            code: 'header-guessed',
            message: `Line ${header.line} was read as the header. If it is not, set header=false.`,
          }
        : {
            code: 'no-header',
            message: `Line ${first.line} was read as values. If it names the columns, set header=true.`,
          },
    );
  }
  const rows = header === first ? rest : [first, ...rest];
  return {
    header,
    rows,
    firstLine: header
      ? (records[records.findIndex(({ line }) => line === header.line) + 1]?.line ??
        Number.POSITIVE_INFINITY)
      : first.line,
  };
}
