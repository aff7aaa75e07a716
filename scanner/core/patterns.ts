/** The patterns that callers give as strings. All scanners share them, since a program may make a scanner for each line. */
import { Pattern, wrongType } from '../../engine/internal.js';

const KEPT_PATTERNS = 64;
/** A longer one would hold too much memory for a program that is done with it. */
const LONGEST_KEPT = 1024;

const compiled = /* @__PURE__ */ new Map<string, Pattern>();

export function patternOf(given: string | Pattern): Pattern {
  if (typeof given !== 'string') {
    if (given instanceof Pattern) return given;
    throw wrongType(given, 'pattern', 'a string or a Pattern');
  }
  let pattern = compiled.get(given);
  if (pattern === undefined) {
    pattern = Pattern.compile(given);
    if (compiled.size === KEPT_PATTERNS) compiled.clear();
    if (given.length <= LONGEST_KEPT) compiled.set(given, pattern);
  }
  return pattern;
}
