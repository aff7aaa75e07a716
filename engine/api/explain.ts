/** What `Pattern.explain()` reports. */

import { Blueprint } from '../backends/wasm/compile-plan.js';
import { canCompile } from '../backends/wasm/tier.js';
import { listing } from '../bytecode/listing.js';
import { describePlan } from '../prefilter/plan.js';
import type { CompiledPattern } from '../search/compiled-pattern.js';
import { textOf } from '../text/text.js';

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
  /** How a find looks for places where a match can start. */
  readonly strategy: string;
  /** The instructions, one a line. */
  readonly bytecode: string;
  /** Anything else worth knowing, such as syntax that the JDK rejects. */
  readonly notes: readonly string[];
  /** All of the above as text. */
  toString(): string;
}

/** Stands in for the text, which decides what a search looks for first. */
const NO_SAMPLE = '';

function describeBound({ traits, program }: CompiledPattern): string {
  if (traits.nonLinearReasons.length > 0) return 'maxSteps stops a search that runs away';
  const [m, c] = [program.code.length, traits.countFactor];
  return `O(m × c × n) in time and memory for a text of n units, with a program of m = ${m} words and counts of c = ${c}`;
}

function describeStrategy({ tree, traits, program }: CompiledPattern): string {
  const blueprint = new Blueprint(tree, traits, program);
  const obstacle = blueprint.obstacle(false);
  if (obstacle !== null) return `tries each start on the interpreter, and is never compiled because ${obstacle}`;
  const plan = blueprint.planStarts(textOf(NO_SAMPLE));
  const search = plan === null ? 'tries only the first start' : describePlan(plan);
  return canCompile()
    ? `once compiled, ${search}`
    : 'tries each start on the interpreter, as this host has no WebAssembly';
}

/** @internal */
export function explain(pattern: CompiledPattern): Explanation {
  const { tree, traits, program } = pattern;
  const names = new Map([...tree.namedGroups].map(([name, index]) => [index, name]));
  const groups = Array.from({ length: tree.groupCount }, (_, i) => ({ index: i + 1, name: names.get(i + 1) ?? null }));
  const linear = traits.nonLinearReasons.length === 0;
  const bound = describeBound(pattern);
  const strategy = describeStrategy(pattern);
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
