/** Reads the format of java.util.logging's `SimpleFormatter`, which is one for `String.format` with six arguments. */
import { DIGITS, type LayoutCursor } from './cursor.js';
import { LEVEL, PADDING, type Part, word } from './parts.js';
import { STRFTIME } from './strftime.js';

/** From the second on. The last is the stack trace, which is read as more of the message. */
const ARGUMENTS: readonly Part[][] = [[{ name: 'source' }], [word('logger')], [LEVEL], [{ name: 'message' }], []];
const TIME_LETTERS: Readonly<Record<string, string>> = {
  ...STRFTIME,
  ...{ e: 'd', k: 'H', l: 'h', L: 'SSS', N: 'SSSSSSSSS', c: 'EEE MMM dd HH:mm:ss z yyyy' },
};

export function readJul(cursor: LayoutCursor): Part[] {
  const parts: Part[] = [];
  let argument = 0;
  while (!cursor.atEnd) {
    const start = cursor.at;
    if (cursor.take('%n')) parts.push('\n');
    else if (cursor.take('%%')) parts.push('%');
    else if (!cursor.take('%')) parts.push(cursor.takeText());
    else {
      if (!cursor.take('<')) argument = Number(cursor.takeWhile(DIGITS));
      cursor.take('$');
      const width = cursor.takeWhile(`-.${DIGITS}`);
      const isTime = cursor.take('t') || cursor.take('T');
      const letter = cursor.text[cursor.at++];
      const written = isTime ? timeParts(letter) : letter === 's' ? ARGUMENTS[argument - 2] : undefined;
      if (written === undefined) throw cursor.unknown(start);
      parts.push(...(width === '' ? written : width[0] === '-' ? [...written, PADDING] : [PADDING, ...written]));
    }
  }
  return parts;
}

function timeParts(letter: string): Part[] | undefined {
  if (letter === 's' || letter === 'Q') return [{ name: 'time', regex: '\\d++' }];
  return Object.hasOwn(TIME_LETTERS, letter) ? [{ name: 'time', timeFormat: TIME_LETTERS[letter] }] : undefined;
}
