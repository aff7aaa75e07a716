/** Grok: a regex built from named definitions, whose captures are the fields of a log line. */

import { type Matcher, type Pattern, requireString } from '../../engine/internal.js';
import type { NestedLogFields } from '../fields/field.js';
import { compileGrok, type GrokOptions } from './compile.js';
import type { GrokDefinitions } from './definitions.js';
import type { GrokCapture, GrokField } from './field-table.js';
import type { Origins } from './origins.js';
import { flatFields, type GrokFields, logstashFields } from './shapes.js';

export type { GrokDefinitions, GrokFields, GrokOptions };

/**
 * A compiled grok expression, in Logstash's syntax.
 *
 * @example
 * const grok = Grok.compile('%{IP:client} %{WORD:verb} %{INT:bytes:int}');
 * grok.parse('10.0.0.1 GET 512'); // { client: '10.0.0.1', verb: 'GET', bytes: 512 }
 */
export class Grok<Fields = GrokFields> {
  /** @internal */
  readonly pattern: Pattern;
  /** @internal */
  readonly fields: readonly GrokField[];
  /** @internal */
  readonly captures: readonly GrokCapture[];
  /** @internal */
  readonly origins: Origins;
  private readonly expression: string;
  private readonly matcher: Matcher;
  private readonly readFields: () => unknown;

  private constructor(expression: string, options: GrokOptions) {
    this.expression = requireString(expression, 'expression');
    const { pattern, fields, captures, origins } = compileGrok(expression, options);
    this.pattern = pattern;
    this.fields = fields;
    this.captures = captures;
    this.origins = origins;
    this.matcher = pattern.matcher('');
    this.readFields =
      options.shape === 'logstash' ? logstashFields(captures, this.matcher) : flatFields(fields, this.matcher);
  }

  /** Compiles a grok expression whose fields come as Logstash's grok filter gives them. */
  static compile(expression: string, options: GrokOptions & { shape: 'logstash' }): Grok<NestedLogFields>;
  /**
   * Compiles a grok expression: a regex with `%{NAME}`, `%{NAME:field}` and `%{NAME:field:int}` in it.
   *
   * @throws GrokError if a name is unknown or circular, or the syntax is wrong
   * @throws LimitExceededError if the expansion is too long or too deeply nested
   */
  static compile(expression: string, options?: GrokOptions): Grok;
  static compile(expression: string, options: GrokOptions = {}): Grok<unknown> {
    return new Grok(expression, options);
  }

  /** The fields of the first match in the line, or `null` if there is none. Use `^` and `$` to demand the whole line. */
  parse(line: string): Fields | null {
    return this.matcher.reset(requireString(line, 'line')).find() ? (this.readFields() as Fields) : null;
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
