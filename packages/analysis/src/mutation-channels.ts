/** One of the 96 single-base substitutions, as `C>A` in the context `ACA`. */
export interface MutationChannel {
  readonly row: number;
  readonly substitution: string;
  readonly context: string;
}

/** How COSMIC, YAPSA, deconstructSigs and SigProfiler spell them. */
const SPELLINGS = [
  /^(?<before>[ACGT])\[(?<from>[CT])>(?<to>[ACGT])\](?<after>[ACGT])$/,
  /^(?<from>[CT])>?(?<to>[ACGT])[\W_]+(?<before>[ACGT])(?:\k<from>|\.)(?<after>[ACGT])$/,
  /^(?<before>[ACGT])(?<from>[CT])(?<after>[ACGT])(?:[\W_]+\k<from>>|>|)(?<to>[ACGT])$/,
];

const keyOf = ({ substitution, context }: MutationChannel): string => `${substitution} ${context}`;

/** The features by substitution and then by context, if they are exactly the 96 channels. */
export function mutationChannels(names: readonly string[]): MutationChannel[] | undefined {
  if (names.length !== 96) return undefined;
  const channels = names.flatMap((name, row) => {
    const match = SPELLINGS.map((spelling) => spelling.exec(name)).find(Boolean);
    const { before, from, to, after } = match?.groups ?? {};
    return from === to
      ? []
      : [{ row, substitution: `${from}>${to}`, context: `${before}${from}${after}` }];
  });
  if (new Set(channels.map(keyOf)).size !== 96) return undefined;
  return channels.sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
}
