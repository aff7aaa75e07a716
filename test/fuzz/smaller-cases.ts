/** The steps by which a case shrinks. Each makes it strictly simpler, so shrinking ends. */
import type { Call, Case } from '../jdk/case.js';
import { cuts, shorterLists, shorterStrings } from './shrink.js';

/** Cuts the input, and moves the indices in the calls along with the text. */
function* shorterInputs([pattern, flags, input, calls]: Case): Generator<Case> {
  for (const [start, end] of cuts(input.length)) {
    const moved = (index: number): number => (index <= start ? index : Math.max(start, index - (end - start)));
    const movedCalls = calls.map(([name, ...args]): Call => {
      return name === 'region' || name === 'find' ? [name, ...(args as number[]).map(moved)] : [name, ...args];
    });
    yield [pattern, flags, input.slice(0, start) + input.slice(end), movedCalls];
  }
}

function* simplerCalls([name, ...args]: Call): Generator<Call> {
  if (name === 'findsWithEnds') yield ['finds', ...args];
  if (name.startsWith('finds')) {
    for (const most of [1, 2, 3, 5, 20]) if (most < (args[0] as number)) yield [name, most];
  } else if (/^(replace|split|results|predicates|static)/.test(name)) {
    yield ['finds', 5000];
  }
  if (typeof args[0] === 'string' && /^(re|append)/.test(name)) {
    for (const shorter of shorterStrings(args[0])) yield [name, shorter];
  }
}

/** Whole groups and whole alternatives first, which cuts of the bare text seldom hit in a long pattern. */
function* simplerPatterns(pattern: string): Generator<string> {
  const open: { start: number; body: number; bar: number }[] = [{ start: 0, body: 0, bar: 0 }];
  const tokens = /\\.|\((?:\?(?:<[=!]|<\w+>|[=!>]|[\w-]*:))?|\||\)(?:(?:[*+?]|\{[\d,]+\})[?+]?)?/gs;
  for (const { 0: token, index } of pattern.matchAll(tokens)) {
    const inner = open[open.length - 1];
    const end = index + token.length;
    if (token[0] === '(') open.push({ start: index, body: end, bar: end });
    if (token === '|') {
      yield pattern.slice(0, inner.bar) + pattern.slice(end);
      inner.bar = end;
    }
    if (token[0] !== ')' || open.length === 1) continue;
    open.pop();
    const body = pattern.slice(inner.body, index);
    yield body;
    for (const instead of ['', body, 'a']) yield pattern.slice(0, inner.start) + instead + pattern.slice(end);
  }
  yield* shorterStrings(pattern);
  for (const { 0: atom, index } of pattern.matchAll(/\[[^\]]*\]|\\[pPxN]\{[^}]*\}|\\[a-zA-Z]|\{[\d,]+\}/g)) {
    for (const instead of atom[0] === '{' ? '*+?' : 'a.') {
      yield pattern.slice(0, index) + instead + pattern.slice(index + atom.length);
    }
  }
}

export function* smallerCases(failing: Case): Generator<Case> {
  const [pattern, flags, input, calls] = failing;
  for (const fewer of shorterLists(calls)) yield [pattern, flags, input, fewer];
  for (const [index, call] of calls.entries()) {
    for (const simpler of simplerCalls(call)) yield [pattern, flags, input, calls.with(index, simpler)];
  }
  for (let bit = 1; bit <= flags; bit <<= 1) if (flags & bit) yield [pattern, flags & ~bit, input, calls];
  // The longer of the two goes first.
  if (input.length > pattern.length) yield* shorterInputs(failing);
  for (const simpler of simplerPatterns(pattern)) yield [simpler, flags, input, calls];
  if (input.length <= pattern.length) yield* shorterInputs(failing);
  for (const character of new Set(input.replaceAll('a', ''))) {
    const plain = 'a'.repeat(character.length);
    const inPattern = /[^\0-\x7f]|[b-z]/.test(character) ? pattern.replaceAll(character, plain) : pattern;
    yield [inPattern, flags, input.replaceAll(character, plain), calls];
  }
}
