/** The sets that one token stands for. Those that patterns are full of are built once and shared. */
import { foldCase, rangeVariants, singleVariants, toLowerCase, toUpperCase } from '../unicode/case.js';
import { digit, horizontalSpace, space, verticalSpace, word } from '../unicode/classes.js';
import { CodePointSet } from '../unicode/code-point-set.js';
import { lookUpProperty } from '../unicode/properties.js';
import { CLOSE_BRACE, END, GREATER_THAN, LESS_THAN, letterOf, needsCodePoints, OPEN_BRACE } from './characters.js';
import { CASE_INSENSITIVE, DOTALL, foldingOf, UNICODE_CHARACTER_CLASS, UNIX_LINES } from './flags.js';
import type { PatternCursor } from './pattern-cursor.js';
import type { CaseFolding, CharSet } from './tree.js';

export type Members = Pick<CharSet, 'set' | 'byCodePoint'>;

/** Folding a range goes through the case tables, however small the set that comes of it. */
const UNICODE_FOLDING_COST = 256;

const foldedAsciiRanges = new Map<number, Members>();
const asciiSingles: Record<CaseFolding, (Members | undefined)[]> = { none: [], ascii: [], unicode: [] };
const predefined: (Members | undefined)[] = [];
const complements = new WeakMap<CodePointSet, CodePointSet>();
let dot: CodePointSet | undefined;
let unixDot: CodePointSet | undefined;

export function singleMembers(code: number, folding: CaseFolding): Members {
  if (code >= 0x80) return buildSingle(code, folding);
  const shared = asciiSingles[folding];
  if (shared.length === 0) shared.length = 0x80;
  shared[code] ??= buildSingle(code, folding);
  return shared[code];
}

function buildSingle(code: number, folding: CaseFolding): Members {
  return {
    set: folding === 'none' ? CodePointSet.range(code, code) : singleVariants(code, folding),
    byCodePoint: needsCodePoints(code) || (folding === 'unicode' && toUpperCase(code) !== foldCase(code)),
  };
}

export function rangeMembers(cursor: PatternCursor, first: number, last: number): Members {
  const folding = foldingOf(cursor.flags);
  if (folding === 'none') {
    return { set: CodePointSet.range(first, last), byCodePoint: last > 0xffff || (first <= 0xdfff && last >= 0xd800) };
  }
  if (last >= 0x80) {
    if (folding === 'unicode') cursor.chargeSetWords(UNICODE_FOLDING_COST);
    return buildFoldedRange(first, last, folding);
  }
  const key = (first << 8) | last | (folding === 'unicode' ? 0x80 : 0);
  let members = foldedAsciiRanges.get(key);
  if (members === undefined) {
    members = buildFoldedRange(first, last, folding);
    foldedAsciiRanges.set(key, members);
  }
  return members;
}

/** Any range that ignores case is read by code point, even `(?i)[0-9]`. */
function buildFoldedRange(first: number, last: number, folding: CaseFolding): Members {
  return { set: rangeVariants(first, last, folding), byCodePoint: true };
}

export function dotSet(flags: number): CodePointSet {
  if ((flags & DOTALL) !== 0) return CodePointSet.ALL;
  if ((flags & UNIX_LINES) !== 0) {
    unixDot ??= CodePointSet.of(0x0a).complement();
    return unixDot;
  }
  dot ??= CodePointSet.of(0x0a, 0x0d, 0x85, 0x2028, 0x2029).complement();
  return dot;
}

function negate({ set }: Members): Members {
  let complement = complements.get(set);
  if (complement === undefined) {
    complement = set.complement();
    complements.set(set, complement);
  }
  return { set: complement, byCodePoint: true };
}

/** What `\d`, `\S` and their like stand for, given the letter; null for any other character. */
export function predefinedMembers(code: number, flags: number): Members | null {
  const letter = letterOf(code);
  if (letter === '') return null;
  const unicode = (flags & UNICODE_CHARACTER_CLASS) !== 0;
  const key = 2 * (code - 0x41) + (unicode ? 1 : 0);
  if (predefined[key] === undefined) {
    const members = buildPredefined(letter.toLowerCase(), unicode);
    if (members === null) return null;
    predefined[key] = code < 0x61 ? negate(members) : members;
  }
  return predefined[key];
}

function buildPredefined(letter: string, unicode: boolean): Members | null {
  switch (letter) {
    case 'd':
      return { set: digit(unicode), byCodePoint: unicode };
    case 's':
      return { set: space(unicode), byCodePoint: unicode };
    case 'w':
      return { set: word(unicode), byCodePoint: unicode };
    case 'h':
      return { set: horizontalSpace(), byCodePoint: false };
    case 'v':
      return { set: verticalSpace(), byCodePoint: false };
    default:
      return null;
  }
}

export function isPropertyLetter(code: number): boolean {
  return (code | 0x20) === 0x70;
}

/** At the backslash of `\p` or `\P`. */
export function readProperty(cursor: PatternCursor): Members {
  const negated = letterOf(cursor.ahead(1)) === 'P';
  cursor.at += 2;
  const members = readAngleProperty(cursor) ?? readJavaProperty(cursor);
  if (!negated) return members;
  cursor.startsByCodePoint = true;
  return negate(members);
}

function lookUp(cursor: PatternCursor, name: string): Members | null {
  return lookUpProperty(name, {
    caseInsensitive: cursor.has(CASE_INSENSITIVE),
    unicodeClasses: cursor.has(UNICODE_CHARACTER_CLASS),
  });
}

/** `<javaWhitespace>`. Anything else in angle brackets is left to fail as it does in the JDK. */
function readAngleProperty(cursor: PatternCursor): Members | null {
  if (cursor.peek() !== LESS_THAN) return null;
  let name = '';
  while (letterOf(cursor.ahead(name.length + 1)) !== '') name += letterOf(cursor.ahead(name.length + 1));
  if (cursor.ahead(name.length + 1) !== GREATER_THAN || !name.startsWith('java')) return null;
  const members = lookUp(cursor, name);
  if (members === null) return null;
  cursor.at += name.length + 2;
  cursor.usesAngleProperty = true;
  return members;
}

function readJavaProperty(cursor: PatternCursor): Members {
  const name = readPropertyName(cursor);
  const members = lookUp(cursor, name);
  if (members !== null) return members;
  const equals = name.indexOf('=');
  if (equals < 0) throw cursor.error(`Unknown character property name {${name}}`);
  const key = lowerCased(name.slice(0, equals));
  throw cursor.error(`Unknown Unicode property {name=<${key}>, value=<${name.slice(equals + 1)}>}`);
}

/** Java's `toLowerCase`, but for its rule on a sigma that ends a word. */
function lowerCased(text: string): string {
  const lower = (character: string): string => String.fromCodePoint(toLowerCase(character.codePointAt(0) as number));
  return Array.from(text.replaceAll('\u0130', 'i\u0307'), lower).join('');
}

function readPropertyName(cursor: PatternCursor): string {
  if (cursor.take() !== OPEN_BRACE) return cursor.text(cursor.at - 1, cursor.at);
  if (cursor.takeIf(CLOSE_BRACE)) throw cursor.error('Empty character family');
  const from = cursor.at;
  for (let code = cursor.take(); code !== CLOSE_BRACE; code = cursor.take()) {
    if (code === END) throw cursor.error('Unclosed character family');
  }
  return cursor.text(from, cursor.at - 1);
}
