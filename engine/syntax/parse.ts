/**
 * Pattern text to syntax tree. Any string gives a tree, a PatternSyntaxException with the JDK's description and
 * index, or a LimitExceededError. This file holds what nests: alternatives, sequences and groups.
 */
import { checkLimit } from '../base/limits.js';
import { unitCount } from '../base/units.js';
import { readAtom, readGroupName } from './atoms.js';
import {
  AT_SIGN,
  BACKSLASH,
  BANG,
  BAR,
  CLOSE_PAREN,
  COLON,
  DOLLAR,
  END,
  EQUALS,
  GREATER_THAN,
  HYPHEN,
  LESS_THAN,
  letterOf,
  OPEN_PAREN,
  QUESTION_MARK,
} from './characters.js';
import { flagsOfLetter, foldingOf, LITERAL, UNICODE_CASE, UNICODE_CHARACTER_CLASS } from './flags.js';
import { leadingLiteral } from './leading-literal.js';
import { Lengths } from './lengths.js';
import { PatternCursor } from './pattern-cursor.js';
import { preprocess } from './preprocess.js';
import { readQuantifier, startsQuantifier } from './quantifier.js';
import type { Node, SyntaxTree } from './tree.js';

const NO_NAMES: ReadonlyMap<string, number> = new Map();

export function parsePattern(source: string, flags: number, wordBoundary: 'jdk25' | 'jdk17' = 'jdk25'): SyntaxTree {
  const cursor = cursorOn(source, flags, wordBoundary);
  const root = readPattern(cursor);
  const literal = leadingLiteral(root);
  return {
    root,
    groupCount: cursor.groupCount,
    namedGroups: cursor.namedGroups ?? NO_NAMES,
    flags: cursor.flags,
    minLength: literal?.codePoints.reduce((sum, codePoint) => sum + unitCount(codePoint), 0) ?? new Lengths(root).min,
    startsByCodePoint: cursor.startsByCodePoint || literal?.byCodePoint === true,
    usesAngleProperty: cursor.usesAngleProperty,
  };
}

/** `parsePattern`, for a caller that needs only the nodes. */
export function parseRoot(source: string, flags: number, wordBoundary: 'jdk25' | 'jdk17' = 'jdk25'): Node {
  return readPattern(cursorOn(source, flags, wordBoundary));
}

function cursorOn(source: string, flags: number, wordBoundary: 'jdk25' | 'jdk17'): PatternCursor {
  checkLimit('patternLength', source.length);
  const impliedFlags = (flags & UNICODE_CHARACTER_CLASS) === 0 ? 0 : UNICODE_CASE;
  return new PatternCursor(preprocess(source, flags), flags | impliedFlags, wordBoundary === 'jdk17');
}

/** Under LITERAL even one character folds case as a run does. */
function wholeLiteral(cursor: PatternCursor): Node {
  const { codes, length, lastWide } = cursor.pattern;
  if (length === 0) return { kind: 'sequence', start: 0, end: 0, items: [] };
  const codePoints = Array.from(codes.subarray(0, length));
  const folding = foldingOf(cursor.flags);
  return { kind: 'literal', start: 0, end: cursor.offset(length), codePoints, folding, byCodePoint: lastWide >= 0 };
}

function readPattern(cursor: PatternCursor): Node {
  if (cursor.has(LITERAL)) return wholeLiteral(cursor);
  const root = readAlternatives(cursor);
  if (cursor.at === cursor.length) return root;
  if (cursor.at < cursor.length) throw cursor.error("Unmatched closing ')'");
  const endsInBackslash = cursor.pattern.codes[cursor.length - 1] === BACKSLASH;
  // The second is the JDK's word for `(?x)\c` and a space.
  throw cursor.error(endsInBackslash ? 'Unescaped trailing backslash' : 'Unexpected internal error');
}

function readAlternatives(cursor: PatternCursor): Node {
  const first = readSequence(cursor);
  if (cursor.peek() !== BAR) return first;
  const alternatives = [first];
  while (cursor.takeIf(BAR)) {
    cursor.countPart();
    alternatives.push(readSequence(cursor));
  }
  return { kind: 'alternation', start: first.start, end: cursor.offset(), alternatives };
}

function readSequence(cursor: PatternCursor): Node {
  const start = cursor.offset();
  let first: Node | null = null;
  let items: Node[] | null = null;
  for (let code = cursor.peek(); code !== END && code !== BAR && code !== CLOSE_PAREN; code = cursor.peek()) {
    cursor.countPart();
    const atom = code === OPEN_PAREN ? readGroup(cursor) : readAtom(cursor, code);
    if (atom === null) continue;
    const item = startsQuantifier(cursor.peek()) ? readQuantifier(cursor, atom) : atom;
    if (first === null) first = item;
    else if (items === null) items = [first, item];
    else items.push(item);
  }
  if (first !== null && items === null) return first;
  return { kind: 'sequence', start, end: cursor.offset(), items: items ?? [] };
}

/** At the opening parenthesis. Null for `(?i)` and its like, whose flags last to the end of the enclosing group. */
function readGroup(cursor: PatternCursor): Node | null {
  const outerFlags = cursor.flags;
  const start = cursor.offset();
  cursor.at++;
  cursor.descend();
  const node = cursor.takeIf(QUESTION_MARK)
    ? readSpecialGroup(cursor, start)
    : readPlainGroup(cursor, start, ++cursor.groupCount);
  cursor.ascend();
  if (node !== null) cursor.flags = outerFlags;
  return node;
}

/** Reads the closing parenthesis, and returns the offset after it. */
function close(cursor: PatternCursor): number {
  if (cursor.take() !== CLOSE_PAREN) throw cursor.error('Unclosed group');
  return cursor.offset();
}

function readPlainGroup(cursor: PatternCursor, start: number, index: number | null): Node {
  const body = readAlternatives(cursor);
  return { kind: 'group', start, end: close(cursor), index, body };
}

/** After `(?`. */
function readSpecialGroup(cursor: PatternCursor, start: number): Node | null {
  const code = cursor.ahead(0);
  cursor.at++;
  switch (code) {
    case EQUALS:
    case BANG: {
      const body = readAlternatives(cursor);
      return { kind: 'lookAhead', start, end: close(cursor), negated: code === BANG, body };
    }
    case GREATER_THAN: {
      const body = readAlternatives(cursor);
      return { kind: 'atomic', start, end: close(cursor), body };
    }
    case LESS_THAN:
      if (cursor.takeIf(EQUALS)) return readLookBehind(cursor, start, false);
      return cursor.takeIf(BANG) ? readLookBehind(cursor, start, true) : readNamedGroup(cursor, start);
    case DOLLAR:
    case AT_SIGN:
      throw cursor.error('Unknown group type');
    default:
      cursor.at--;
      return readInlineFlags(cursor) === COLON ? readPlainGroup(cursor, start, null) : null;
  }
}

function readNamedGroup(cursor: PatternCursor, start: number): Node {
  const name = readGroupName(cursor);
  cursor.namedGroups ??= new Map();
  if (cursor.namedGroups.has(name)) throw cursor.error(`Named capturing group <${name}> is already defined`);
  cursor.namedGroups.set(name, ++cursor.groupCount);
  return readPlainGroup(cursor, start, cursor.groupCount);
}

function readLookBehind(cursor: PatternCursor, start: number, negated: boolean): Node {
  // A supplementary character counts anywhere from here to the end of the pattern, but only if typed as itself.
  const byCodePoint = cursor.pattern.lastWide >= cursor.at;
  const body = readAlternatives(cursor);
  const { min, max, bounded } = new Lengths(body);
  if (!bounded) throw cursor.error('Look-behind group does not have an obvious maximum length');
  return { kind: 'lookBehind', start, end: close(cursor), negated, body, minLength: min, maxLength: max, byCodePoint };
}

/** Applies each flag as it is read, so `(?x i)` is legal. Returns the `:` or `)` that ends them. */
function readInlineFlags(cursor: PatternCursor): number {
  let turningOff = false;
  for (;;) {
    const code = cursor.take();
    if (code === COLON || code === CLOSE_PAREN) return code;
    const flags = flagsOfLetter(letterOf(code));
    if (flags !== 0) cursor.flags = turningOff ? cursor.flags & ~flags : cursor.flags | flags;
    else if (code === HYPHEN && !turningOff) turningOff = true;
    else throw cursor.error('Unknown inline modifier');
  }
}
