const INLINE_STEPS = 1_000_000;

/** Work of so few simple steps takes milliseconds, which a child process would only delay. */
export function isSmall(steps: number): { inline: boolean } {
  return { inline: steps <= INLINE_STEPS };
}
