/** Answers of JDK 25 that its documentation would not lead you to expect. */
import { type Case, on } from '../case.js';

export const quirks: Case[] = [
  // A capture inside lookaround is not undone.
  on('(?=(a))b|a', 'a'),
  on('(?!(a))b|a', 'a'),
  // Nor inside atomic or possessive parts, even from an earlier start.
  on('(?>(a))b|c', 'ac'),
  on('(a)*+b|c', 'ac'),
  // A new iteration does not clear groups.
  on('(?:(a)|b)*', 'ab'),
  // A body of fixed length without alternatives makes another kind of loop,
  on('()*', 'b'),
  on('(a*)*', 'b'),
  // which does not restore inner groups when it backs off,
  on('(?:(\\w)\\w)*cd', 'abcd'),
  on('(?:(\\w)\\w|!)*cd', 'abcd'),
  // nor backtrack into an iteration.
  on('\\R{2}', '\r\n'),
  on('(?:\\R|!){2}', '\r\n'),
  // Each iteration of a possessive loop is atomic.
  on('(?:a|ab){2}+c', 'abac'),
  on('(?>(?:a|ab){2})c', 'abac'),
  // An empty iteration counts, and ends the loop.
  on('(a?b??)*', 'ab'),

  // A lookbehind tries lengths shortest first, matching forward.
  on('(?<=(a{1,3}))b', 'aaab'),
  // Its longest length wraps around at 32 bits.
  on('(?<=a+b)c', 'aabc'),
  on('(?<=a+b+)c', 'abc'),
  on('(?<=(?:ab)*)c'),
  // It steps by code point only if the pattern's text has a supplementary character.
  on('(?<=\\p{L})b', '\u{10400}b'),
  on('(?<=\\p{L}|\u{10400})b', '\u{10400}b'),
  on('(?<=\u{10400})b', '\u{10400}b'),

  on('a{2}{3}', 'aaaaaa'),
  on('{1}', 'a'),
  on('(a)\\11', 'aa1'),
  on('\\2(a)', 'aa'),
  on('[]a]', ']'),
  on('[^a[b]]', 'b'),
  on('(?x)[a b]', ' '),
  on('(a(?i)b|c)', 'C'),
  on('(?i)a', 'A'),
  on('(?i)\xe9', '\xc9'),
  on('(?i)\\p{Lu}', 'a'),
  // One character and a run fold differently.
  on('(?iu)\xdf', '\u1e9e'),
  on('(?iu)\xdfx', '\u1e9ex'),
  on('a\\b', 'a\xdf'),
  on('a\\b', 'a\u0301'),
  on('(?m)^', ''),
  on('a$', 'a\n'),
  on('a\\z', 'a'),
  on('a(?!b)', 'a'),
  on('(?<a_b>x)'),
  on('(?(1)a|b)'),

  // What a long search may answer differently, in a short one.
  on('.*?.*?.*?.*(?=(.))!|', 'a'.repeat(20), [['find']]),
  on('.*.*.*.*!|(?!b)??.?', 'a'.repeat(20), [['matches'], ['find']]),
  // The JDK breaks in the last call of each. We must not.
  on('.\\b{g}', 'aa', [['find', 1], ['matches']]),
  on('(?=\\X)\\b{g}', 'a\u{1f600}', [
    ['region', 0, 2],
    ['finds', 2],
  ]),
  on('a', 'a', [['find'], ['usePattern', 'b'], ['toMatchResult']]),

  // What overflows or stalls the JDK on a long input, at a length that it can answer.
  on('"(?:[^"\\\\]|\\\\.)*"', `"${'ab\\"'.repeat(50)}"`),
  on('(.*a){12}b', 'a'.repeat(11)),
  on('(.*a){12}b', `${'a'.repeat(13)}b`, [['find']]),
  on('^(\\w+\\s?){1,100}$', `${'a'.repeat(12)}!`),
  on('\\s+$', `${' '.repeat(200)}x`),
  on('.*.*=.*;', `x=${'x'.repeat(40)}`),
];
