/** Picks the cheapest finder that is exact for a delimiter. */
import { javaWhitespace, type Pattern } from '../../engine/internal.js';
import type { Input } from '../stream/input.js';
import { StreamSearch, traitsOfPattern } from '../stream/stream-search.js';
import type { TokenFinder } from './finder.js';
import { PatternFinder } from './pattern-finder.js';
import { RunFinder } from './run-finder.js';
import { SeparatorFinder } from './separator-finder.js';
import { Separators } from './separators.js';

const knownSeparators = /* @__PURE__ */ new WeakMap<Pattern, Separators | null>();

/**
 * @param delimiter Null for the default.
 * @internal
 */
export function chooseFinder(delimiter: Pattern | null, input: Input): TokenFinder {
  if (delimiter === null) return new RunFinder(javaWhitespace(), input);
  let separators = knownSeparators.get(delimiter);
  if (separators === undefined) {
    separators = Separators.of(delimiter.compiled.tree.root);
    knownSeparators.set(delimiter, separators);
  }
  if (separators !== null) return new SeparatorFinder(separators, input);
  const { runOf } = traitsOfPattern(delimiter);
  return runOf === null ? new PatternFinder(new StreamSearch(delimiter, input), input) : new RunFinder(runOf, input);
}
