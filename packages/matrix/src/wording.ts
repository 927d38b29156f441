const MAX_QUOTED_LENGTH = 60;
const MAX_LISTED = 5;

/** Text from an input, cut short and with control characters escaped, for a message. */
export function quoted(text: string): string {
  const cut = text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text;
  return JSON.stringify(cut);
}

/** The first few of `total` names. */
export function listed(
  names: readonly string[],
  total: number = names.length,
  most = MAX_LISTED,
): string {
  const shown = names.slice(0, most).map(quoted);
  const rest = total - shown.length;
  return shown.join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

export function counted(count: number, noun: string, plural: string = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}
