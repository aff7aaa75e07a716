/** From a grok expression and its options to a `Pattern`. */
import {
  CANON_EQ,
  COMMENTS,
  IllegalArgumentException,
  LITERAL,
  MULTILINE,
  Pattern,
  type PatternOptions,
  PatternSyntaxException,
  UNICODE_CASE,
  UNIX_LINES,
  wrongType,
} from '../../engine/internal.js';
import { type GrokDefinitions, gatherDefinitions } from './definitions.js';
import { type Expansion, expand } from './expand.js';
import { errorAt } from './grok-error.js';
import type { Place } from './origins.js';

/** The options of `Grok.compile`: those of `Pattern.compile`, and these. */
export interface GrokOptions extends PatternOptions {
  /** Definitions to use beside the built-in ones, and in place of those with the same names. */
  readonly definitions?: GrokDefinitions;
  /** Flag constants of `Pattern`, such as `CASE_INSENSITIVE` and `DOTALL`. */
  readonly flags?: number;
  /**
   * Fields as Logstash's grok filter gives them: `[a][b]` nested, unset and empty ones and `[@metadata]` left out, a
   * repeated name as an array, its number conversions, and `.` crossing LF.
   */
  readonly shape?: 'logstash';
}

/** @internal */
export interface CompiledGrok extends Expansion {
  readonly pattern: Pattern;
}

/** Oniguruma's fixed ways: ^ and $ hold at each line, only LF ends one, and case folds in every script. */
const ONIGURUMA_FLAGS = MULTILINE | UNIX_LINES | UNICODE_CASE;

/** @internal */
export function compileGrok(expression: string, options: GrokOptions): CompiledGrok {
  checkOptions(options);
  const { definitions = [], flags = 0, shape, ...patternOptions } = options;
  const settings = { definitions: gatherDefinitions(definitions), extended: (flags & COMMENTS) !== 0 };
  const javaFlags = (flags & ~COMMENTS) | ONIGURUMA_FLAGS | (shape === 'logstash' ? Pattern.DOTALL : 0);
  const compileWith = (lineStart: string): CompiledGrok => {
    const expansion = expand(expression, { ...settings, lineStart });
    return { ...expansion, pattern: compileExpansion(expansion, javaFlags, patternOptions) };
  };
  const compiled = compileWith('^');
  // Java's ^ fails on an empty text, where Oniguruma's holds. The slower regex is needed only if that text could match.
  return compiled.hasLineStart && compiled.pattern.compiled.tree.minLength <= 0 ? compileWith('(?:\\A|^)') : compiled;
}

const OPTIONS = ['definitions', 'flags', 'shape', 'tier', 'maxSteps', 'wordBoundary'];

function checkOptions(options: GrokOptions): void {
  if (typeof options !== 'object' || options === null) throw wrongType(options, 'options', 'an object');
  const unknown = Object.keys(options).find((name) => !OPTIONS.includes(name));
  if (unknown !== undefined) {
    throw new IllegalArgumentException(`Unknown option ${unknown}: the options are ${OPTIONS.join(', ')}`);
  }
  const { flags = 0, shape } = options;
  if (!Number.isInteger(flags)) throw wrongType(flags, 'flags', 'an integer');
  if (flags & (LITERAL | CANON_EQ)) throw new IllegalArgumentException('Grok takes neither LITERAL nor CANON_EQ');
  if (shape !== undefined && shape !== 'logstash') {
    throw new IllegalArgumentException(`shape must be 'logstash', not ${String(shape)}`);
  }
}

function compileExpansion({ regex, origins }: Expansion, flags: number, options: PatternOptions): Pattern {
  try {
    return Pattern.compile(regex, flags, options);
  } catch (error) {
    if (!(error instanceof PatternSyntaxException)) throw error;
    const start = Math.max(0, error.getIndex());
    const place = origins.trail({ start, end: start + 1 }).at(-1) as Place;
    throw errorAt(place, place.start, error.getDescription());
  }
}
