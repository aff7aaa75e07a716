/** `wordBoundary: 'jdk17'`, whose answers are JDK 17's. */
import { type Case, FLAGS, flagged, inRegion, on, withJdk17Boundaries } from '../case.js';

const TEXTS = [
  'du th\xe9 vert',
  'a\xdf _\u4e2d\u0661 \xb2\u203f\u2160',
  // Marks after a letter, an underscore and a space, and marks that are not of the category Mn.
  'a\u0301 \xe9\u0301\u0323 _\u0301 \u0301x \u0915\u093f',
  // A supplementary letter, digit, mark and emoji, and halves of pairs.
  '\u{10400}\u0301 \u{1d7ce}a\u{e0100} \u{1f600}b\ud801 \udc00',
];
const PATTERNS = [
  '\\b',
  '\\B',
  '\\b\\w+\\b',
  '\\bth\xe9\\b',
  '\\bth\\b',
  '\\B.\\b',
  '(?<=\\b.)\\p{L}+\\b',
  '(?U)\\b.+?\\b',
];

export const jdk17: readonly Case[] = [
  ...PATTERNS.flatMap((pattern) => TEXTS.map((text) => on(pattern, text))),
  // Long enough for a scan that looks at the character before each start.
  on('\\bvert\\b', '\xe9vert vert\xe9 '.repeat(12).concat('vert')),
  inRegion('\\b.', '\xe9a\xe9\u0301', 1, 3),
  inRegion('.\\B', '\u{10400}\u{10400}', 1, 3),
  flagged(FLAGS.i | FLAGS.u, '\\bTH\xc9\\b', 'du th\xe9 vert'),
].map(withJdk17Boundaries);
