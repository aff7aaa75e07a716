/** Words for characters, sets, counts and assertions. A set is named by its members, so the words are true under any flags. */
import {
  type AssertionType,
  CodePointSet,
  digit,
  horizontalSpace,
  type Repeat,
  space,
  UNBOUNDED,
  verticalSpace,
  word,
} from '../../engine/internal.js';

export const ASSERTIONS: Readonly<Record<AssertionType, string>> = {
  inputStart: 'the start of the text',
  inputEnd: 'the very end of the text',
  lineStart: 'the start of a line',
  unixLineStart: 'the start of a line',
  lineEnd: 'the end of a line',
  unixLineEnd: 'the end of a line',
  lastLineEnd: 'the end of the text, or of its last line',
  unixLastLineEnd: 'the end of the text, or of its last line',
  previousMatchEnd: 'the end of the previous match',
  wordBoundary: 'a word boundary',
  notWordBoundary: 'a place that is no word boundary',
  unicodeWordBoundary: 'a word boundary',
  notUnicodeWordBoundary: 'a place that is no word boundary',
  jdk17WordBoundary: 'a word boundary',
  notJdk17WordBoundary: 'a place that is no word boundary',
  graphemeBoundary: 'a boundary between grapheme clusters',
};

const CHARACTER_NAMES: Readonly<Record<number, string>> = {
  9: 'a tab',
  10: 'a line feed',
  13: 'a carriage return',
  32: 'a space',
};

/** Controls, the spaces that pass for U+0020, the soft hyphen, direction marks, and halves of surrogate pairs. */
function isInvisible(codePoint: number): boolean {
  const within = (first: number, last: number): boolean => codePoint >= first && codePoint <= last;
  return (
    within(0, 0x1f) ||
    within(0x7f, 0xa0) ||
    within(0x2000, 0x200f) ||
    within(0x2028, 0x202f) ||
    within(0x2060, 0x206f) ||
    within(0xd800, 0xdfff) ||
    [0xad, 0x61c, 0x205f, 0x3000, 0xfeff].includes(codePoint)
  );
}

/** The text on one line, with escapes for what would be unseen or would steer a terminal. */
export function visible(text: string): string {
  return Array.from(text, (char) => {
    const codePoint = char.codePointAt(0) as number;
    if (!isInvisible(codePoint)) return char;
    return codePoint < 0x20 ? JSON.stringify(char).slice(1, -1) : `\\u${codePoint.toString(16).padStart(4, '0')}`;
  }).join('');
}

export function quote(text: string): string {
  return text.includes('"') && !text.includes("'") ? `'${visible(text)}'` : `"${visible(text)}"`;
}

export function describeCharacter(codePoint: number): string {
  return CHARACTER_NAMES[codePoint] ?? quote(String.fromCodePoint(codePoint));
}

let namedSets: [set: CodePointSet, name: string][] | undefined;

function nameOf(set: CodePointSet): string | undefined {
  namedSets ??= [
    [digit(false), 'a digit'],
    [word(false), 'a word character'],
    [space(false), 'white space'],
    [horizontalSpace(), 'horizontal white space'],
    [verticalSpace(), 'vertical white space'],
    [CodePointSet.of(10, 13, 0x85, 0x2028, 0x2029), 'a line terminator'],
    [digit(true), 'a digit of any script'],
    [word(true), 'a word character of any script'],
    [space(true), 'Unicode white space'],
  ];
  return namedSets.find(([known]) => known.equals(set))?.[1];
}

const MOST_RANGES = 14;

function listMembers(set: CodePointSet): string | null {
  const name = nameOf(set);
  if (name !== undefined) return name;
  const ranges = set.ranges();
  if (ranges.length > MOST_RANGES) return null;
  const items = ranges.flatMap(([first, last]) => {
    const ends = [first, last].map(describeCharacter);
    return last - first > 1 ? [ends.join(' to ')] : ends.slice(0, last - first + 1);
  });
  return items.length === 1 ? items[0] : `${items.slice(0, -1).join(', ')} or ${items.at(-1)}`;
}

export function describeSet(set: CodePointSet): string {
  const outside = set.complement();
  if (set.isEmpty) return 'a character of an empty class, which cannot match';
  if (outside.isEmpty) return 'any character';
  const negated = outside.size < set.size;
  const members = listMembers(negated ? outside : set);
  if (members === null) return `one of the ${set.size} characters of this class`;
  return negated ? `any character but ${members}` : members;
}

function describeCount(min: number, max: number): string {
  if (min === 0 && max === 1) return 'optional';
  if (max === UNBOUNDED) return min === 0 ? 'any number of times' : `${min} or more times`;
  return min === max ? `${min} time${min === 1 ? '' : 's'}` : `${min} to ${max} times`;
}

export function describeRepetition({ min, max, greed }: Repeat): string {
  const count = describeCount(min, max);
  if (greed === 'possessive') return `${count}, never giving back`;
  return greed === 'lazy' && min !== max ? `${count}, as few as will do` : count;
}
