/** Alternations long enough for the interpreter to index them, which must change no answer and no `hitEnd`. */
import { type Case, FLAGS, flagged, inRegion, on } from '../case.js';

const OTHERS = Array.from({ length: 16 }, (_, i) => `z${i}`);
/** The alternatives, spread among many that never match. */
const among = (...alternatives: string[]): string =>
  `(?:${OTHERS.flatMap((other, i) => [other, ...alternatives.slice(i, i + 1)]).join('|')})`;

export const alternations: readonly Case[] = [
  // The order of preference, among prefixes of one another and alternatives that begin with a loop or with nothing.
  ...['abc', 'abcd', 'abce!', 'ab', 'z1'].flatMap((text) => [
    on(among('ab', 'abcd', 'a', 'abc', 'abce'), text),
    on(`${among('abcd', '\\w+c', 'abc', '', 'a.c', 'ab[c-e]e')}(.?)$`, text),
    on(among('\\b(ab)c\\b', '^(a)bcd', '\\B(a)b', 'ab$', '(?=(a))abx', 'abc\\z'), text),
  ]),
  // A repeated alternative is dropped when the list becomes a trie.
  ...['(ab|abc|ab|abd)(.?)$', '(?:(|a||b|)c?)+$', '(?:ab|ab)*(?<=(b|ab|b))\\1?'].map((pattern) =>
    on(pattern, 'ababdac'),
  ),
  // Characters that all alternatives share, and texts that leave or end among them.
  ...['https://www.b.org', 'http://www.a https://www.c', 'https://ww', 'https://www.'].flatMap((text) => [
    on(among('https://www\\.a', 'https://www\\.b', 'https://www\\.', 'https://www\\.b\\.org'), text),
    on(OTHERS.map((other, i) => `https://www\\.${i === 9 ? 'b' : other}`).join('|'), text),
  ]),
  // Runs are sorted by their first character, unless they can be empty.
  ...['x12b 1', '7c', 'aab', 'b', '\u{10400}\u{10400}b'].map((text) =>
    on(among('\\d+a', '\\d+?b', 'a{2}c', '\\d++c', 'a+b', '\\d*b', 'x\\d{2,}c', '\\x{10400}+b', 'x\\d+'), text),
  ),
  inRegion(among('[^a]+b', '[^a]+', '\\x{d801}+', '.{2}'), '\u{10401}b', 0, 1),
  // At the end of the text, an assertion stops the first of those that would have hit it.
  on(among('\\Babc', '\\Babd', '\\babe', '\\Babf'), 'ab'),
  flagged(FLAGS.i | FLAGS.u, among('kilo', 'kiln', 'kin', 'k\xe9'), '\u212aILN K\xc9 KI'),
  inRegion(among('a\u{10400}', 'a\u{10401}', 'a\\x{d801}', 'a.b', 'ac'), 'a\u{10401}b', 0, 2),
  on(among('\u{10400}x', '\u{10400}', '\\x{dc00}y', '\u{10400}y'), '\u{10400}y\udc00y'),
  on(`(?<=${among('ab', 'abc', 'b', 'abd')})\\d`, 'abc1 abe2 b3'),
  // Alternatives that begin with one run, from inside which no start is tried again, and with runs that differ.
  ...['ab1 cd2\nef3', 'ab\u{10400}c3', 'ab c', '3'].flatMap((text) =>
    ['.*4|.+3', '(\\w*?)3|(?:\\w{2,}+ c)', '\\w+4|[b-f]+\\d', '(?:.*?4|.++)(?<=3)', '\\w*(?<=^a)x|\\w*\\Gb'].map(
      (pattern) => on(pattern, text),
    ),
  ),
  inRegion('\\w+!|\\w*(?=\\w*\\?)c', 'aabc?!', 1, 4),
  // So many iterations that choices which cannot match are no longer kept.
  on(`${among('ab', 'a', '\\d+', 'ba')}*!`, `${'ab'.repeat(300)}aba!`, [['matches'], ['ends']]),
];
