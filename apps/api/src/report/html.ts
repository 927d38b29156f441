import type { Warning } from '@ranksweep/contract';
import type { Cell } from '@ranksweep/matrix';
import { escaped, shortNumber } from '@ranksweep/plots';

/** Text that is safe to put in a page. Only this file and the plots make it. */
export interface Html {
  readonly html: string;
}

/** The page runs no script and fetches nothing, wherever it is opened. */
export const REPORT_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

const STYLE = `body{font:16px/1.5 system-ui,sans-serif;color:#222;max-width:68rem;margin:2rem auto;padding:0 1rem}
h2{margin-top:2.5rem;border-bottom:1px solid #ddd}svg{max-width:100%;height:auto}figure{margin:1.5rem 0}
table{border-collapse:collapse;margin:1rem 0;font-size:.9rem}th,td{text-align:left;padding:.2rem .8rem .2rem 0;border-bottom:1px solid #eee;vertical-align:top}
.warning{border-left:4px solid #e69f00;padding-left:.6rem}`;

export function element(tag: string, ...content: readonly (string | Html)[]): Html {
  const inner = content
    .map((part) => (typeof part === 'string' ? escaped(part) : part.html))
    .join('');
  return { html: `<${tag}>${inner}</${tag.split(' ')[0]}>\n` };
}

function textOf(cell: Cell): string {
  if (typeof cell !== 'number') return String(cell ?? '–');
  return Number.isInteger(cell) ? String(cell) : shortNumber(cell);
}

export function table(header: readonly string[], rows: readonly (readonly Cell[])[]): Html {
  const row = (tag: string, cells: readonly Cell[]): Html =>
    element('tr', ...cells.map((cell) => element(tag, textOf(cell))));
  return element(
    'table',
    ...(header.length > 0 ? [row('th', header)] : []),
    ...rows.map((cells) => row('td', cells)),
  );
}

export function warningsOf(warnings: readonly Pick<Warning, 'message'>[]): Html[] {
  return warnings.map(({ message }) => element('p class="warning"', message));
}

export function section(title: string, content: readonly Html[]): Html[] {
  return content.length > 0 ? [element('h2', title), ...content] : [];
}

export function page(title: string, content: readonly Html[]): string {
  const meta = `<meta charset="utf-8"><meta name="viewport" content="width=device-width"><meta http-equiv="Content-Security-Policy" content="${REPORT_POLICY}">`;
  const head = element(
    'head',
    { html: meta },
    element('title', title),
    element('style', { html: STYLE }),
  );
  return `<!doctype html>\n${element('html lang="en"', head, element('body', element('h1', title), ...content)).html}`;
}
