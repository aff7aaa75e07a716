/**
 * Reads the `field:type` of a reference or an inline group. A name is kept as written, unless it holds what is surely
 * a slip: `%{INT:n?}`, `%{INT:n,int}`. In the expression that is an error. A pattern file is usually someone else's
 * and has to load, so there the slip is passed over, as Logstash passes over it.
 */
import type { Lexer } from './lexer.js';
import type { FieldName, FieldType } from './tree.js';

const TYPES: Readonly<Record<string, FieldType | null>> = {
  int: 'integer',
  long: 'long',
  float: 'double',
  double: 'double',
  boolean: 'boolean',
  string: null,
};

/** Logstash writes `field:type`, and java-grok `field;type`. */
const TYPE_SEPARATORS = ':;';
const QUANTIFIERS = '?*+';
const NOT_IN_NAMES = `${QUANTIFIERS}|<>^\\,"\`!~`;
const CLOSERS: Readonly<Record<string, string>> = { '[': ']', '(': ')' };

interface Slip {
  readonly index: number;
  readonly problem: string;
}

/** `start` is where the text stands in the lexer's source. */
export function parseFieldName(lexer: Lexer, text: string, start: number): FieldName {
  const separator = typeSeparatorIn(text);
  const written = separator < 0 ? text : text.slice(0, separator);
  const typeName = separator < 0 ? 'string' : text.slice(separator + 1);
  const slip = slipIn(written);
  if (slip !== null) lexer.rejectInExpression(slip.problem, start + slip.index);
  const name = slip === null ? written : closeBrackets(written.slice(0, slip.index).trim() || written.trim());
  if (name === '') throw lexer.error('The field has no name', start);
  if (Object.hasOwn(TYPES, typeName)) return { name, type: TYPES[typeName], typeName };
  const types = Object.keys(TYPES).join(', ');
  lexer.rejectInExpression(`Unknown type "${typeName}" (the types are ${types})`, start + separator + 1);
  return { name, type: null, typeName };
}

/** A name can hold colons if a type follows it, as in `ns:count:int`. Otherwise the first separator ends the name. */
function typeSeparatorIn(text: string): number {
  const [, ...rest] = text.split(':');
  const isTyped = rest.length > 0 && rest.findIndex((part) => Object.hasOwn(TYPES, part)) === rest.length - 1;
  if (isTyped && !text.includes(';')) return text.lastIndexOf(':');
  return text.split('').findIndex((char) => TYPE_SEPARATORS.includes(char));
}

function slipIn(name: string): Slip | null {
  const openBrackets: number[] = [];
  for (let index = 0; index < name.length; index++) {
    const char = name[index];
    if (char < ' ' || NOT_IN_NAMES.includes(char)) {
      const advice = QUANTIFIERS.includes(char) ? ' (a quantifier goes after the whole field)' : '';
      return { index, problem: `A field's name cannot hold ${JSON.stringify(char)}${advice}` };
    }
    if (char === '[' || char === '(') openBrackets.push(index);
    if ((char === ']' || char === ')') && CLOSERS[name[openBrackets.pop() ?? index]] !== char) {
      return { index, problem: `Unmatched '${char}' in a field's name` };
    }
  }
  if (openBrackets.length > 0) return { index: name.length, problem: "Unclosed bracket in a field's name" };
  return spaceSlipIn(name);
}

function spaceSlipIn(name: string): Slip | null {
  const index = name.startsWith(' ') ? 0 : name.lastIndexOf(' ');
  if (index < 0) return null;
  const rest = name.slice(index + 1);
  if (index === 0 || rest === '') return { index, problem: "A field's name cannot begin or end with a space" };
  return Object.hasOwn(TYPES, rest) ? { index, problem: `A type follows a colon, as in :${rest}` } : null;
}

/** `[a][b?]` is cut to `[a][b`, and means `[a][b]`. */
function closeBrackets(name: string): string {
  return name.lastIndexOf('[') > name.lastIndexOf(']') ? `${name}]` : name;
}
