/** The fixed limits. docs/guarantees.md lists them for users. */
import { LimitExceededError } from './errors.js';

const LIMITS = {
  patternLength: { value: 1 << 23, advice: 'The pattern has more characters than that' },
  // A node of the tree takes ten times the memory of a character in a literal, so nodes have a limit of their own.
  patternParts: { value: 1_500_000, advice: 'The pattern has more atoms, alternatives and class members than that' },
  nestingDepth: { value: 250, advice: 'Groups and classes are nested deeper than that' },
  programSize: { value: 1 << 24, advice: 'The pattern compiles to more words than that' },
  // The JDK gives up on more, with an OutOfMemoryError.
  combiningMarks: { value: 12, advice: 'Under CANON_EQ, a character of the pattern has more marks than that' },
  backtrackMemory: { value: 1 << 30, advice: 'The search needs more bytes than that to remember its choices' },
  memoMemory: { value: 1 << 29, advice: 'The search needs more bytes than that to remember its outcomes' },
  setSize: { value: 250_000, advice: 'The set has more patterns than that' },
  setLength: { value: 1 << 24, advice: "The set's patterns have more characters than that between them" },
  setFactors: { value: 4_000_000, advice: "The set's patterns have more literal parts than that between them" },
} as const;

export type FixedLimit = keyof typeof LIMITS;

export function limitValue(limit: FixedLimit): number {
  return LIMITS[limit].value;
}

/** Throws when `amount` is past the limit. */
export function checkLimit(limit: FixedLimit, amount: number): void {
  const { value, advice } = LIMITS[limit];
  if (amount > value) throw new LimitExceededError(limit, value, `${advice}, and no option raises this limit.`);
}
