/** Grok: a regex built from named definitions, whose captures are the fields of a log line. */

import {
  CANON_EQ,
  COMMENTS,
  IllegalArgumentException,
  LITERAL,
  type Matcher,
  MULTILINE,
  Pattern,
  type PatternOptions,
  PatternSyntaxException,
  requireString,
  UNICODE_CASE,
  UNIX_LINES,
  wrongType,
} from '../../engine/internal.js';
import { Mismatch, NumberGrammar } from '../../scanner/numbers/index.js';
import { type GrokDefinitions, gatherDefinitions } from './definitions.js';
import { type Expansion, expand, type GrokField } from './expand.js';
import { errorAt } from './grok-error.js';
import type { Origins, Place } from './origins.js';
import type { FieldType } from './tree.js';

export type { GrokDefinitions, GrokField };

/** The options of `Grok.compile`: those of `Pattern.compile`, and these. */
export interface GrokOptions extends PatternOptions {
  /** Definitions to use beside the built-in ones, and in place of those with the same names. */
  readonly definitions?: GrokDefinitions;
  /** Flag constants of `Pattern`, such as `CASE_INSENSITIVE` and `DOTALL`. */
  readonly flags?: number;
}

/**
 * A line's fields by name, with `null` for one that took no part. An `:int` is a number, or a `bigint` if a number
 * would lose digits. A typed value that does not convert stays a string.
 */
export type GrokFields = Record<string, string | number | bigint | boolean | null>;

/**
 * A compiled grok expression, in Logstash's syntax.
 *
 * @example
 * const grok = Grok.compile('%{IP:client} %{WORD:verb} %{INT:bytes:int}');
 * grok.parse('10.0.0.1 GET 512'); // { client: '10.0.0.1', verb: 'GET', bytes: 512 }
 */
export class Grok {
  /** @internal */
  readonly pattern: Pattern;
  /** @internal */
  readonly fields: readonly GrokField[];
  /** @internal */
  readonly origins: Origins;
  private readonly expression: string;
  private readonly matcher: Matcher;
  /** Copied for each line. Its keys are its own, so a field named `__proto__` is assigned like any other. */
  private readonly blank: GrokFields;

  private constructor(expression: string, { fields, origins }: Expansion, pattern: Pattern) {
    this.expression = expression;
    this.pattern = pattern;
    this.fields = fields;
    this.origins = origins;
    this.matcher = pattern.matcher('');
    this.blank = Object.fromEntries(fields.map(({ name }) => [name, null]));
  }

  /**
   * Compiles a grok expression: a regex with `%{NAME}`, `%{NAME:field}` and `%{NAME:field:int}` in it.
   *
   * @throws GrokError if a name is unknown or circular, or the syntax is wrong
   * @throws LimitExceededError if the expansion is too long or too deeply nested
   */
  static compile(expression: string, options: GrokOptions = {}): Grok {
    requireString(expression, 'expression');
    if (typeof options !== 'object' || options === null) throw wrongType(options, 'options', 'an object');
    const { definitions = [], flags = 0, tier, maxSteps, ...unknown } = options;
    for (const name of Object.keys(unknown)) {
      throw new IllegalArgumentException(
        `Unknown option ${name}: the options are definitions, flags, tier and maxSteps`,
      );
    }
    if (!Number.isInteger(flags)) throw wrongType(flags, 'flags', 'an integer');
    if (flags & (LITERAL | CANON_EQ)) throw new IllegalArgumentException('Grok takes neither LITERAL nor CANON_EQ');
    const settings = { definitions: gatherDefinitions(definitions), extended: (flags & COMMENTS) !== 0 };
    // Oniguruma's fixed ways: ^ and $ hold at each line, only LF ends one, and case folds in every script.
    const javaFlags = (flags & ~COMMENTS) | MULTILINE | UNIX_LINES | UNICODE_CASE;
    const compileWith = (lineStart: string): Grok => {
      const expansion = expand(expression, { ...settings, lineStart });
      return new Grok(expression, expansion, compileExpansion(expansion, javaFlags, { tier, maxSteps }));
    };
    const grok = compileWith('^');
    // Java's ^ fails on an empty text. The slower spelling is needed only if such a text could match.
    return grok.pattern.compiled.tree.minLength > 0 ? grok : compileWith('(?:\\A|^)');
  }

  /** The fields of the first match in the line, or `null` if there is none. Use `^` and `$` to demand the whole line. */
  parse(line: string): GrokFields | null {
    const matcher = this.matcher.reset(requireString(line, 'line'));
    if (!matcher.find()) return null;
    const values = { ...this.blank };
    for (const { name, groups, type } of this.fields) {
      let text: string | null = null;
      for (let i = 0; text === null && i < groups.length; i++) text = matcher.group(groups[i]);
      if (text !== null) values[name] = type === null ? text : convert(text, type);
    }
    return values;
  }

  /** The names of the fields, in the order in which they first appear. */
  fieldNames(): string[] {
    return this.fields.map(({ name }) => name);
  }

  /** The expression that was compiled. */
  toString(): string {
    return this.expression;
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

/** In the root locale, so that a log reads the same on every host. */
function convert(text: string, type: FieldType): string | number | bigint | boolean {
  const value = NumberGrammar.of('und').read(type, text);
  if (value instanceof Mismatch) return text;
  return typeof value === 'bigint' && Number.isSafeInteger(Number(value)) ? Number(value) : value;
}
