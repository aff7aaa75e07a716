/** Reads the pattern layouts of Log4j and Logback, which differ in little but how one conversion holds others. */
import { DIGITS, type LayoutCursor } from './cursor.js';
import { CONDITIONALS, CONVERSIONS, WRAPPERS } from './log4j-conversions.js';
import { END_OPTIONAL, OPTIONAL, PADDING, type Part } from './parts.js';

const MAX_NESTING = 50;

/** @param close What ends this layout, if it lies within another. */
export function readLog4j(cursor: LayoutCursor, close?: string, depth = 0): Part[] {
  const opened = cursor.at - 1;
  if (depth > MAX_NESTING) throw cursor.mistake(`The layout nests more than ${MAX_NESTING} deep`, opened);
  const parts: Part[] = [];
  // Brackets in plain text pair up among themselves.
  const open = close === ')' ? '(' : '{';
  for (let inner = 0; close === undefined ? !cursor.atEnd : inner > 0 || !cursor.take(close); ) {
    if (cursor.atEnd) throw cursor.mistake(`The layout has a ${open} that is not closed`, opened);
    if (cursor.take('%%')) parts.push('%');
    else if (cursor.sees('%')) parts.push(...readConversion(cursor, depth));
    else if (cursor.sees('${')) parts.push(...readVariable(cursor, depth));
    else {
      if (close !== undefined) inner += Number(cursor.sees(open)) - Number(cursor.sees(close));
      parts.push(cursor.takeText());
    }
  }
  return parts;
}

function readConversion(cursor: LayoutCursor, depth: number): Part[] {
  const start = cursor.at++;
  const padsRight = cursor.take('-');
  const width = cursor.takeWhile(DIGITS);
  if (cursor.take('.')) cursor.takeWhile(`-${DIGITS}`);
  const word = cursor.takeWhile('', true);
  const padded = (parts: Part[]) => (width === '' ? parts : padsRight ? [...parts, PADDING] : [PADDING, ...parts]);
  const readOptions = (): string[] => {
    const options: string[] = [];
    while (cursor.sees('{')) options.push(cursor.takeEnclosed('{', '}') as string);
    return options;
  };
  const conversion = CONVERSIONS.get(word);
  if (conversion !== undefined) return padded(conversion(readOptions()));

  const isKnown = word === '' ? cursor.sees('(') : WRAPPERS.includes(word) || CONDITIONALS.includes(word);
  const close = !isKnown ? undefined : cursor.take('(') ? ')' : cursor.take('{') ? '}' : undefined;
  if (close === undefined) throw cursor.unknown(start);
  const inner = readLog4j(cursor, close, depth + 1);
  readOptions();
  return padded(CONDITIONALS.includes(word) ? [OPTIONAL, ...inner, END_OPTIONAL] : inner);
}

/** The value of `${NAME}` is not known here, so it is a field. In `${NAME:-%5p}` the default is taken. */
function readVariable(cursor: LayoutCursor, depth: number): Part[] {
  const start = ++cursor.at;
  const variable = cursor.takeEnclosed('{', '}') as string;
  const [name] = variable.split(':-');
  if (!variable.includes('%') || name === variable) {
    return [{ name: name.slice(name.lastIndexOf(':') + 1).toLowerCase() }];
  }
  cursor.at = start + `{${name}:-`.length;
  return readLog4j(cursor, '}', depth + 1);
}
