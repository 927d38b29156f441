const decoded = (text) => text.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));

/** The attributes and the text of each element of a class, in the order of drawing. */
export function drawn(svg, name) {
  return [...svg.matchAll(new RegExp(`<(\\w+)([^>]* class="${name}"[^>]*)>([^<\\n]*)`, 'g'))].map(
    ([, tag, attributes, text]) => ({
      tag,
      text: decoded(text),
      ...Object.fromEntries(
        [...attributes.matchAll(/([\w-]+)="([^"]*)"/g)].map(([, key, value]) => [
          key,
          Number.isNaN(Number(value)) ? value : Number(value),
        ]),
      ),
    }),
  );
}

export const textsOf = (svg, name) => drawn(svg, name).map(({ text }) => text);
export const fillsOf = (svg, name) => drawn(svg, name).map(({ fill }) => fill);

/** Each legend entry's colour, by its label. */
export function legendOf(svg) {
  return Object.fromEntries(
    [...svg.matchAll(/class="swatch" fill="([^"]+)"\/>\n<text[^>]*>([^<]*)/g)].map(
      ([, fill, label]) => [decoded(label), fill],
    ),
  );
}
