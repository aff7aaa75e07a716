/** A case is data alone, so that the JDK and our engine can both be asked it. */

export type Argument = string | number | boolean | null;

/** A name that RegexOracle.java and run-case.ts know, and its arguments. */
export type Call = readonly [name: string, ...args: Argument[]];

/** The calls run in order, on one matcher. */
export type Case = readonly [
  pattern: string,
  flags: number,
  input: string,
  calls: readonly Call[],
  wordBoundary?: 'jdk17',
];

/** `[flags(), groupCount()]` or the error from compiling, and then one answer for each call. */
export type Answers = readonly unknown[];

/** Java's flag constants, by their inline letters. L is LITERAL and c is CANON_EQ. */
export const FLAGS = { d: 1, i: 2, x: 4, m: 8, L: 16, s: 32, u: 64, c: 128, U: 256 } as const;

const EVERY_SEARCH: readonly Call[] = [
  ['findsWithEnds', 50],
  ['reset'],
  ['finds', 50],
  ['reset'],
  ['lookingAt'],
  ['ends'],
  ['matches'],
  ['ends'],
];

/** A case as one line of test/jdk/cases/. Without calls, it tries every kind of search. */
export function on(pattern: string, input = '', calls: readonly Call[] = EVERY_SEARCH, flags = 0): Case {
  return [pattern, flags, input, calls];
}

/** As `on`, with flags. */
export function flagged(flags: number, pattern: string, input = ''): Case {
  return on(pattern, input, EVERY_SEARCH, flags);
}

/** As `on`, in a region, under each of the four kinds of bounds. */
export function inRegion(pattern: string, input: string, start: number, end: number): Case {
  const searches = EVERY_SEARCH.map((call): Call => (call[0] === 'reset' ? ['region', start, end] : call));
  const under = (transparent: boolean, anchoring: boolean): Call[] => [
    ['useTransparentBounds', transparent],
    ['useAnchoringBounds', anchoring],
    ['region', start, end],
    ...searches,
  ];
  return on(pattern, input, [
    ...under(false, true),
    ...under(false, false),
    ...under(true, true),
    ...under(true, false),
  ]);
}

export function withJdk17Boundaries([pattern, flags, input, calls]: Case): Case {
  return [pattern, flags, input, calls, 'jdk17'];
}

/** JSON in ASCII, in which marks and surrogates can be seen. */
export function printable(value: unknown): string {
  return (JSON.stringify(value) ?? 'nothing').replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** The case as a line to paste into test/jdk/cases/. */
export function asSource([pattern, flags, input, calls]: Case): string {
  return `on(${[pattern, input, calls, ...(flags ? [flags] : [])].map(printable).join(', ')})`;
}
