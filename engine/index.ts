/** The engine's public names. */
export {
  ConcurrentModificationException,
  IllegalArgumentException,
  IllegalStateException,
  IndexOutOfBoundsException,
  LimitExceededError,
  NullPointerException,
  PatternSyntaxException,
} from './errors.js';
export type { Explanation } from './explain.js';
export type { MatchResult } from './match-result.js';
export { Matcher } from './matcher.js';
export type { PatternOptions } from './options.js';
export { Pattern } from './pattern.js';
export { regex } from './regex-tag.js';
export { StringBuilder } from './string-builder.js';
