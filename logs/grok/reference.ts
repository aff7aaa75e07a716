/** Reads `%{NAME:field:type}`, and the `field:type` of an inline group. A field's name is kept exactly as written. */
import { DIGITS, LETTERS, type Reader } from './reader.js';
import type { FieldName, FieldType, Reference } from './tree.js';

const NAME_CHARACTERS = `${LETTERS}${DIGITS}_.-`;

const TYPES: Readonly<Record<string, FieldType | null>> = {
  int: 'long',
  long: 'long',
  float: 'double',
  double: 'double',
  boolean: 'boolean',
  string: null,
};

/** Anything else after `%{` is literal text, as in Logstash; and `%{2}` is two percent signs. */
export function seesReference(reader: Reader): boolean {
  const start = reader.at;
  if (!reader.take('%{')) return false;
  reader.takeWhile(DIGITS);
  const seen = reader.takeWhile(NAME_CHARACTERS) !== '' && (reader.atEnd || reader.takeWhile(':=}', 1) !== '');
  reader.at = start;
  return seen;
}

/** `start` is where the construct that holds the field begins. */
export function parseField(reader: Reader, text: string, start: number): FieldName {
  const colon = text.lastIndexOf(':');
  const name = colon < 0 ? text : text.slice(0, colon);
  const type = colon < 0 ? 'string' : text.slice(colon + 1);
  if (name === '') throw reader.error('The field has no name', start);
  if (Object.hasOwn(TYPES, type)) return { name, type: TYPES[type] };
  // Logstash ignores a type that it does not know, so pattern files have them and must still load.
  if (reader.source.definition !== null) return { name, type: null };
  throw reader.error(`Unknown type "${type}" (the types are ${Object.keys(TYPES).join(', ')})`, start);
}

export function readReference(reader: Reader, extended: boolean): Reference {
  const start = reader.at;
  reader.take('%{');
  const name = reader.takeWhile(NAME_CHARACTERS);
  const readUntil = (terminators: string, mayNest: boolean): string => {
    let text = '';
    for (let depth = 0; depth > 0 || ![...terminators].some((char) => reader.sees(char)); ) {
      if (reader.atEnd || (!mayNest && reader.sees('{'))) throw reader.error(`Unclosed %{${name}`, start);
      const char = reader.next();
      depth += char === '{' ? 1 : char === '}' ? -1 : 0;
      text += char === '\\' && !reader.atEnd ? char + reader.next() : char;
    }
    return text;
  };
  const field = reader.take(':') ? parseField(reader, readUntil('=}', false), start) : null;
  const definition = reader.take('=') ? readUntil('}', true) : null;
  if (!reader.take('}')) throw reader.error(`Unclosed %{${name}`, start);
  return { kind: 'reference', name, field, definition, extended };
}
