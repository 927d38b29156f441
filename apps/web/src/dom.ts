/** Everything from the service enters the page as text, never as markup. */

type Cell = string | number | boolean | null | undefined;

export function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

export function warningsOf(warnings: readonly { message: string }[]): HTMLElement[] {
  return warnings.map(({ message }) => element('p', { className: 'warning' }, message));
}

function textOf(cell: Cell): string {
  if (typeof cell !== 'number' || Number.isInteger(cell)) return String(cell ?? '–');
  return Math.abs(cell) < 1e-3 ? cell.toExponential(2) : String(Number(cell.toPrecision(3)));
}

/** It takes the focus, so that keys can scroll it. */
export function table(
  caption: string,
  header: readonly string[],
  rows: readonly (readonly Cell[])[],
): HTMLElement {
  const row = (tag: 'th' | 'td', cells: readonly Cell[]): HTMLElement =>
    element('tr', {}, ...cells.map((cell) => element(tag, {}, textOf(cell))));
  const whole = element(
    'table',
    {},
    element('caption', {}, caption),
    element('thead', {}, row('th', header)),
    element('tbody', {}, ...rows.map((cells) => row('td', cells))),
  );
  return element('div', { className: 'table', tabIndex: 0 }, whole);
}

export function setOptions(
  id: string,
  options: readonly (readonly [value: string, label: string])[],
): void {
  byId(id).replaceChildren(...options.map(([value, label]) => new Option(label, value)));
}
