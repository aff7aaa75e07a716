/** Java's replacement strings: `$1`, `${name}`, and a backslash before a character that is meant as itself. */
import { requireString } from '../base/arguments.js';
import { IllegalArgumentException } from '../base/errors.js';
import { lengthOf, substringOf } from '../base/strings.js';
import { BACKSLASH, DOLLAR, isDigit, isLetter, OPEN_BRACE, ZERO } from '../syntax/characters.js';
import type { Groups, MatchResult } from './match-result.js';

/** Literal text and group numbers, in order. */
export type Replacement = readonly (string | number)[];

export function parseReplacement(text: string, groups: Groups): Replacement {
  requireString(text, 'replacement');
  const parts: (string | number)[] = [];
  let literalFrom = 0;
  let at = 0;
  while (at < text.length) {
    const code = text.charCodeAt(at++);
    if (code !== BACKSLASH && code !== DOLLAR) continue;
    if (at - 1 > literalFrom) parts.push(text.slice(literalFrom, at - 1));
    if (code === BACKSLASH) {
      if (at === text.length) throw new IllegalArgumentException('character to be escaped is missing');
      literalFrom = at++;
    } else {
      const read = text.charCodeAt(at) === OPEN_BRACE ? readNamedReference : readNumberedReference;
      literalFrom = at = read(text, at, groups, parts);
    }
  }
  if (literalFrom < text.length) parts.push(text.slice(literalFrom));
  return parts;
}

/** A further digit belongs to the number only while the pattern has that many groups. Returns where it ends. */
function readNumberedReference(text: string, from: number, groups: Groups, parts: (string | number)[]): number {
  if (from === text.length) throw new IllegalArgumentException('Illegal group reference: group index is missing');
  if (!isDigit(text.charCodeAt(from))) throw new IllegalArgumentException('Illegal group reference');
  let group = text.charCodeAt(from) - ZERO;
  let at = from + 1;
  for (; isDigit(text.charCodeAt(at)); at++) {
    const longer = group * 10 + text.charCodeAt(at) - ZERO;
    if (longer > groups.groupCount) break;
    group = longer;
  }
  parts.push(group);
  // A group that does not exist fails when it is expanded, ahead of any error in the rest.
  return group > groups.groupCount ? text.length : at;
}

function readNamedReference(text: string, brace: number, groups: Groups, parts: (string | number)[]): number {
  let at = brace + 1;
  while (isLetter(text.charCodeAt(at)) || isDigit(text.charCodeAt(at))) at++;
  const name = text.slice(brace + 1, at);
  if (name === '') throw new IllegalArgumentException('named capturing group has 0 length name');
  if (text[at] !== '}') throw new IllegalArgumentException("named capturing group is missing trailing '}'");
  if (isDigit(name.charCodeAt(0))) {
    throw new IllegalArgumentException(`capturing group name {${name}} starts with digit character`);
  }
  const group = groups.namedGroups.get(name);
  if (group === undefined) throw new IllegalArgumentException(`No group with name {${name}}`);
  parts.push(group);
  return at + 1;
}

export function expandPart(part: string | number, match: MatchResult): string {
  return typeof part === 'string' ? part : (match.group(part) ?? '');
}

/** The input with each match replaced. The matches lie in `offsets` from `first` up to `end`, with every group named. */
export function replaceEach(
  input: string,
  parts: Replacement,
  offsets: Int32Array,
  first: number,
  end: number,
  stride: number,
): string {
  let result = '';
  let from = 0;
  for (let at = first; at < end; at += stride) {
    result += substringOf(input, from, offsets[at]);
    for (let i = 0; i < parts.length; i++) {
      const part = parts[i];
      // A group that took no part lies from -1 to -1, which is empty.
      result +=
        typeof part === 'string' ? part : substringOf(input, offsets[at + 2 * part], offsets[at + 2 * part + 1]);
    }
    from = offsets[at + 1];
  }
  return result + substringOf(input, from, lengthOf(input));
}

/** A pattern is nearly always used with one replacement, and parsing that costs as much as a short search. */
export class RecentReplacement {
  private text = '';
  private parts: Replacement = [];
  private namesMissingGroup = false;

  parse(text: string, groups: Groups): Replacement {
    if (text !== this.text) {
      this.parts = parseReplacement(text, groups);
      this.text = text;
      this.namesMissingGroup = this.parts.some((part) => typeof part === 'number' && part > groups.groupCount);
    }
    return this.parts;
  }

  /** The parts of this text, if they are known and expanding them cannot fail. */
  ifSound(text: string): Replacement | null {
    return text === this.text && !this.namesMissingGroup ? this.parts : null;
  }
}
