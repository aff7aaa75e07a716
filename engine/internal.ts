/** All that the scanner, the log tool and the command may use of the engine. None of it is a promise to users. */
export { someNode } from './analysis/measure.js';
export { type StreamTraits, streamTraitsOf } from './analysis/stream-traits.js';
export { diagnose } from './api/diagnose.js';
export { type Groups, groupNumber, type MatchResult, MatchSnapshot } from './api/match-result.js';
export type { Matcher } from './api/matcher.js';
export type { PatternOptions } from './api/options.js';
export { Pattern } from './api/pattern.js';
export { parseReplacement } from './api/replacement.js';
export { type Code, FunctionBuilder, Label, Type } from './backends/wasm/encoder.js';
// For SIMD kernels. A namespace that is exported, or used as a value, becomes an object that no bundler can drop.
export * from './backends/wasm/opcodes.js';
export { ifOffered } from './backends/wasm/refusal.js';
export { requireInteger, requireString, wrongType } from './base/arguments.js';
export {
  ConcurrentModificationException,
  IllegalArgumentException,
  IllegalStateException,
  IndexOutOfBoundsException,
  LimitExceededError,
  PatternSyntaxException,
} from './base/errors.js';
export { checkLimit } from './base/limits.js';
export { charCodeOf, lengthOf } from './base/strings.js';
export { CR, isHighSurrogate, isLowSurrogate, LF, type Units } from './base/units.js';
export { Search } from './search/search.js';
export { type Filter, filterOf } from './set/filter.js';
export { withPlace } from './set/place-error.js';
export { ASSERTION_FACTS } from './syntax/assertions.js';
export { CANON_EQ, COMMENTS, LITERAL, MULTILINE, UNICODE_CASE, UNIX_LINES } from './syntax/flags.js';
export {
  type AssertionType,
  type Group,
  type Node,
  type Repeat,
  type Span,
  UNBOUNDED,
} from './syntax/tree.js';
export { isLittleEndian } from './text/copier.js';
export { Text } from './text/text.js';
export { digit, digitValue, horizontalSpace, javaWhitespace, space, verticalSpace, word } from './unicode/classes.js';
export { CodePointSet } from './unicode/code-point-set.js';
export { lazy, unpackSigned } from './unicode/packing.js';
export { lookUpProperty } from './unicode/properties.js';
export { SUPPLEMENTARY, SURROGATES } from './unicode/special-sets.js';
