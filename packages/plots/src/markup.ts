/** Safe as text and as an attribute, in XML and HTML. Control characters, which XML forbids, are replaced. */
export function escaped(text: string): string {
  return text
    .replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`)
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd');
}

/** Three significant digits, with an exponent only where that is shorter. */
export function shortNumber(value: number, digits = 3): string {
  const size = Math.abs(value);
  const rounded = Number(value.toPrecision(digits));
  return size !== 0 && (size >= 1e5 || size < 1e-4)
    ? rounded.toExponential().replace('e+', 'e')
    : String(rounded);
}
