/** Rewrites a bracketed class from Oniguruma's spelling to Java's. Every literal comes out escaped, so Java guesses at nothing. */
import { checkLimit } from '../../engine/internal.js';
import { readCharacterEscape, readClassEscape, spellCharacter } from './escapes.js';
import { posixMembers } from './named-classes.js';
import { LETTERS, type Reader } from './reader.js';
import { seesReference } from './reference.js';

/** The opening bracket is already taken. `ascii` says that `(?a)` is on. */
export function readClass(reader: Reader, ascii: boolean, depth: number): string {
  checkLimit('nestingDepth', depth);
  const start = reader.at - 1;
  const negation = reader.take('^') ? '^' : '';

  /** A code point, or a class as Java spells it. */
  const readMember = (): number | string => {
    if (reader.atEnd) throw reader.error('Unclosed character class', start);
    if (seesReference(reader)) {
      throw reader.error('A pattern name cannot stand in a character class (write \\[ to match a bracket)', start);
    }
    if (reader.take('[')) return readPosix(reader, ascii) ?? readClass(reader, ascii, depth + 1);
    if (reader.take('\\')) return readClassEscape(reader) ?? readCharacterEscape(reader);
    return reader.next().codePointAt(0) as number;
  };
  const spell = (member: number | string): string => (typeof member === 'number' ? spellCharacter(member) : member);

  const operands = [''];
  do {
    if (reader.take('&&')) {
      operands.push('');
      continue;
    }
    const memberStart = reader.at;
    const first = readMember();
    let spelled = spell(first);
    if (typeof first === 'number' && !reader.sees('-]') && !reader.sees('-&&') && reader.take('-')) {
      const last = readMember();
      if (typeof last === 'number' && last < first) throw reader.error('The range runs backwards', memberStart);
      spelled += `${typeof last === 'number' ? '-' : '\\-'}${spell(last)}`;
    }
    operands[operands.length - 1] += spelled;
  } while (!reader.take(']'));
  if (operands.length === 1) return `[${negation}${operands[0]}]`;
  return `[${negation}${operands.map((members) => `[${members || '\\P{all}'}]`).join('&&')}]`;
}

function readPosix(reader: Reader, ascii: boolean): string | null {
  const start = reader.at;
  const opened = reader.take(':');
  const negation = reader.take('^') ? '^' : '';
  const name = reader.takeWhile(LETTERS);
  if (!opened || name === '' || !reader.take(':]')) {
    reader.at = start;
    return null;
  }
  const members = posixMembers(name);
  if (members === null) throw reader.error(`Unknown POSIX class [:${name}:]`, start - 1);
  return ascii ? `[${negation}[${members}]&&\\p{ASCII}]` : `[${negation}${members}]`;
}
