/** What `Pattern.explain()` reports. */

import { listing } from '../bytecode/listing.js';
import type { CompiledPattern } from '../search/compiled-pattern.js';
import { describeStrategy } from '../search/describe.js';

/** How a pattern is run. The texts are for people to read, and their wording can change. */
export interface Explanation {
  /** The capturing groups, in order. */
  readonly groups: readonly { readonly index: number; readonly name: string | null }[];
  /** Whether one search takes time linear in the text. */
  readonly linear: boolean;
  /** The constructs that put the pattern outside that guarantee. */
  readonly nonLinearReasons: readonly string[];
  /** The most work and memory that one search can take. */
  readonly bound: string;
  /** Which back ends will run the pattern on this host, how a find looks for starts, and which have answered so far. */
  readonly strategy: string;
  /** The instructions, one a line. */
  readonly bytecode: string;
  /** Anything else worth knowing, such as syntax that the JDK rejects. */
  readonly notes: readonly string[];
  /** All of the above as text. */
  toString(): string;
}

function describeBound({ traits, program }: CompiledPattern): string {
  if (traits.nonLinearReasons.length > 0) return 'maxSteps stops a search that runs away';
  const [m, c] = [program.code.length, traits.countFactor];
  return `O(m × c × n) in time and memory for a text of n units, with a program of m = ${m} words and counts of c = ${c}`;
}

/** @internal */
export function explain(pattern: CompiledPattern): Explanation {
  const { tree, traits, program } = pattern;
  const names = new Map([...tree.namedGroups].map(([name, index]) => [index, name]));
  const groups = Array.from({ length: tree.groupCount }, (_, i) => ({ index: i + 1, name: names.get(i + 1) ?? null }));
  const linear = traits.nonLinearReasons.length === 0;
  const bound = describeBound(pattern);
  const strategy = describeStrategy(pattern.strategy);
  const bytecode = listing(program);
  const notes = tree.usesAngleProperty ? ['The JDK rejects \\p<…>: write \\p{…} there.'] : [];
  const render = (): string =>
    [
      `Groups: ${groups.map(({ index, name }) => (name === null ? index : `${index} (${name})`)).join(', ') || 'none'}`,
      `Linear time: ${linear ? 'yes' : `no, because of ${traits.nonLinearReasons.join('; and ')}`}`,
      `Bound: ${bound}`,
      `Search: ${strategy}`,
      ...notes.map((note) => `Note: ${note}`),
      `Bytecode:\n${bytecode}`,
    ].join('\n');
  return {
    groups,
    linear,
    nonLinearReasons: [...traits.nonLinearReasons],
    bound,
    strategy,
    bytecode,
    notes,
    toString: render,
  };
}
