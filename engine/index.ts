/** The engine's public names. */

export type { Explanation } from './api/explain.js';
export type { MatchResult } from './api/match-result.js';
export { Matcher } from './api/matcher.js';
export type { PatternOptions } from './api/options.js';
export { Pattern } from './api/pattern.js';
export { PatternSet, type SetMatch } from './api/pattern-set.js';
export { regex } from './api/regex-tag.js';
export { StringBuilder } from './api/string-builder.js';
export {
  ConcurrentModificationException,
  IllegalArgumentException,
  IllegalStateException,
  IndexOutOfBoundsException,
  LimitExceededError,
  NullPointerException,
  PatternSyntaxException,
} from './base/errors.js';
