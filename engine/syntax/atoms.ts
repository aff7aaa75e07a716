/** All that holds no other node: literals, sets, anchors and backreferences. */
import { NOT_A_CHARACTER, readCharacterEscape, UNSUPPORTED_ESCAPE } from './character-escapes.js';
import {
  BACKSLASH,
  BAR,
  CARET,
  CLOSE_BRACE,
  CLOSE_PAREN,
  DOLLAR,
  DOT,
  END,
  GREATER_THAN,
  isDigit,
  isLetter,
  LESS_THAN,
  letterOf,
  needsCodePoints,
  OPEN_BRACE,
  OPEN_BRACKET,
  OPEN_PAREN,
  PLUS,
  QUESTION_MARK,
  STAR,
  ZERO,
} from './characters.js';
import { CANON_EQ, foldingOf, MULTILINE, UNICODE_CHARACTER_CLASS, UNIX_LINES } from './flags.js';
import type { PatternCursor } from './pattern-cursor.js';
import { startsQuantifier } from './quantifier.js';
import { readOuterClass } from './recent-classes.js';
import { dotSet, isPropertyLetter, type Members, predefinedMembers, readProperty, singleMembers } from './sets.js';
import type { AssertionType, Node } from './tree.js';

/** A long array gets fresh pages from the system each time that it grows, so a long literal is read in pieces. */
const LITERAL_PIECE = 8192;

/** At `code`, which neither opens nor closes a group nor ends an alternative. */
export function readAtom(cursor: PatternCursor, code: number): Node {
  const start = cursor.offset();
  switch (code) {
    case OPEN_BRACKET:
      return classNode(cursor, start, readOuterClass(cursor));
    case DOT:
      cursor.at++;
      // Unlike other sets that are read by code point, a dot lets a search start inside a surrogate pair.
      return { kind: 'set', start, end: cursor.offset(), set: dotSet(cursor.flags), byCodePoint: true };
    case CARET:
      cursor.at++;
      if (!cursor.has(MULTILINE)) return assertion(cursor, start, 'inputStart');
      return assertion(cursor, start, cursor.has(UNIX_LINES) ? 'unixLineStart' : 'lineStart');
    case DOLLAR:
      cursor.at++;
      if (!cursor.has(MULTILINE)) return lastLineEnd(cursor, start);
      return assertion(cursor, start, cursor.has(UNIX_LINES) ? 'unixLineEnd' : 'lineEnd');
    case OPEN_BRACE:
      // A count with nothing before it repeats the empty pattern: `a{2}{3}` matches `aa`.
      return { kind: 'sequence', start, end: start, items: [] };
    case STAR:
    case PLUS:
    case QUESTION_MARK:
      cursor.at++;
      cursor.peek();
      throw cursor.error(`Dangling meta character '${String.fromCharCode(code)}'`);
    default: {
      const first = readLiteralCharacter(cursor);
      return first === NOT_A_CHARACTER ? readEscape(cursor, start) : readLiterals(cursor, start, first);
    }
  }
}

/** After the `<` of a named group or a reference to one. Reads the `>` too. */
export function readGroupName(cursor: PatternCursor): string {
  let code = cursor.take();
  if (!isLetter(code)) throw cursor.error('capturing group name does not start with a Latin letter');
  let name = '';
  for (; isLetter(code) || isDigit(code); code = cursor.take()) name += String.fromCharCode(code);
  if (code !== GREATER_THAN) throw cursor.error("named capturing group is missing trailing '>'");
  return name;
}

function setNode(cursor: PatternCursor, start: number, end: number, { set, byCodePoint }: Members): Node {
  if (byCodePoint) cursor.startsByCodePoint = true;
  return { kind: 'set', start, end, set, byCodePoint };
}

function classNode(cursor: PatternCursor, start: number, members: Members): Node {
  const end = cursor.offset();
  if (cursor.has(CANON_EQ)) return { kind: 'canonicalSet', start, end, set: members.set };
  return setNode(cursor, start, end, members);
}

function assertion(cursor: PatternCursor, start: number, type: AssertionType): Node {
  return { kind: 'assertion', start, end: cursor.offset(), type };
}

function lastLineEnd(cursor: PatternCursor, start: number): Node {
  return assertion(cursor, start, cursor.has(UNIX_LINES) ? 'unixLastLineEnd' : 'lastLineEnd');
}

function wordBoundaryType(cursor: PatternCursor, negated: boolean): AssertionType {
  if (cursor.has(UNICODE_CHARACTER_CLASS)) return negated ? 'notUnicodeWordBoundary' : 'unicodeWordBoundary';
  if (cursor.jdk17Boundaries) return negated ? 'notJdk17WordBoundary' : 'jdk17WordBoundary';
  return negated ? 'notWordBoundary' : 'wordBoundary';
}

function readLiteralCharacter(cursor: PatternCursor): number {
  const code = cursor.peek();
  switch (code) {
    case BACKSLASH:
      return readCharacterEscape(cursor);
    case OPEN_PAREN:
    case CLOSE_PAREN:
    case OPEN_BRACKET:
    case BAR:
    case DOT:
    case CARET:
    case DOLLAR:
    case END:
      return NOT_A_CHARACTER;
    default:
      if (startsQuantifier(code)) return NOT_A_CHARACTER;
      cursor.at++;
      return code;
  }
}

/** After the first character. Leaves a later one that has a quantifier to be an atom of its own. */
function readLiterals(cursor: PatternCursor, start: number, first: number): Node {
  let codePoints: number[] | null = null;
  let fullPieces: number[][] | null = null;
  let byCodePoint = needsCodePoints(first);
  let end = cursor.at;
  for (let code = readLiteralCharacter(cursor); code !== NOT_A_CHARACTER; code = readLiteralCharacter(cursor)) {
    const after = cursor.at;
    if (startsQuantifier(cursor.peek())) break;
    codePoints ??= [first];
    if (codePoints.push(code) === LITERAL_PIECE) {
      fullPieces ??= [];
      fullPieces.push(codePoints);
      codePoints = [];
    }
    byCodePoint ||= needsCodePoints(code);
    end = after;
  }
  cursor.at = end;
  const folding = foldingOf(cursor.flags);
  if (codePoints === null) return setNode(cursor, start, cursor.offset(), singleMembers(first, folding));
  if (fullPieces !== null) codePoints = ([] as number[]).concat(...fullPieces, codePoints);
  return { kind: 'literal', start, end: cursor.offset(), codePoints, folding, byCodePoint };
}

/** At the backslash of an escape that is no single character. */
function readEscape(cursor: PatternCursor, start: number): Node {
  const code = cursor.ahead(1);
  if (isPropertyLetter(code)) return classNode(cursor, start, readProperty(cursor));
  cursor.at += 2;
  const end = cursor.offset();
  const members = predefinedMembers(code, cursor.flags);
  if (members !== null) return setNode(cursor, start, end, members);
  if (isDigit(code)) return backReference(cursor, start, readGroupNumber(cursor, code - ZERO));
  switch (letterOf(code)) {
    case 'b':
      if (readGraphemeSuffix(cursor)) return assertion(cursor, start, 'graphemeBoundary');
      return { kind: 'assertion', start, end, type: wordBoundaryType(cursor, false) };
    case 'B':
      return assertion(cursor, start, wordBoundaryType(cursor, true));
    case 'A':
      return assertion(cursor, start, 'inputStart');
    case 'G':
      return assertion(cursor, start, 'previousMatchEnd');
    case 'Z':
      return lastLineEnd(cursor, start);
    case 'z':
      return assertion(cursor, start, 'inputEnd');
    case 'R':
      return { kind: 'lineBreak', start, end };
    case 'X':
      return { kind: 'grapheme', start, end };
    case 'k':
      return backReference(cursor, start, readNamedReference(cursor));
    default:
      throw cursor.error(UNSUPPORTED_ESCAPE);
  }
}

/** The `{g}` of `\b{g}`. Any other brace opens a count. */
function readGraphemeSuffix(cursor: PatternCursor): boolean {
  if (cursor.peek() !== OPEN_BRACE || letterOf(cursor.ahead(1)) !== 'g') return false;
  cursor.at += 2;
  if (cursor.take() !== CLOSE_BRACE) throw cursor.error(UNSUPPORTED_ESCAPE);
  return true;
}

function backReference(cursor: PatternCursor, start: number, group: number): Node {
  return { kind: 'backReference', start, end: cursor.offset(), group, folding: foldingOf(cursor.flags) };
}

/** A further digit belongs to the number only while that many groups have been opened. */
function readGroupNumber(cursor: PatternCursor, firstDigit: number): number {
  let group = firstDigit;
  while (isDigit(cursor.peek()) && group * 10 + cursor.peek() - ZERO <= cursor.groupCount) {
    group = group * 10 + cursor.take() - ZERO;
  }
  return group;
}

function readNamedReference(cursor: PatternCursor): number {
  if (cursor.take() !== LESS_THAN) throw cursor.error("\\k is not followed by '<' for named capturing group");
  const name = readGroupName(cursor);
  const group = cursor.namedGroups?.get(name);
  if (group === undefined) throw cursor.error(`named capturing group <${name}> does not exist`);
  return group;
}
