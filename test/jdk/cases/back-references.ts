/** Runs before a backreference, on texts long enough for the interpreter to pass over the ends where it cannot begin. */
import { type Case, inRegion, on } from '../case.js';

const PATTERNS = [
  '\\b(\\w+)\\b.*\\b\\1\\b',
  '(\\w+) .*?\\1!',
  '(.{3,})\\1',
  '(.{3,}?)\\b\\1',
  '(\\w*)-.*\\1!',
  '(?:(k)|t)\\w+ .*\\1o',
  '(\\w\\w).*(\\1)\\B',
  '(\\w+?\\1?) .*\\1',
  '(?i)(\\w{3}).*\\1',
  '(\\w+) (?=.*\\1$)',
];
const TEXTS = [
  'kopi teh - milo kaya Roti toast kueh roti laksa teh! satay satay ko',
  'kopi teh milo\nkaya \u{10400}a\u{10400}a toast kueh roti\nlaksa satay mee goreng laks',
];

export const backReferences: readonly Case[] = [
  ...PATTERNS.flatMap((pattern) => [...TEXTS.map((text) => on(pattern, text)), inRegion(pattern, TEXTS[0], 2, 62)]),
  // Only an end that would be passed over is too near the end of the text.
  on('(?:-|xy)*(?:(\\d{8})_[a-z ]{0,6}\\b\\1|1)', `${'-'.repeat(60)}12345678_ab cdefg`),
  // The first units differ in case: by one bit, by more, and in the second half of a pair.
  ...['kK', 'k\u212a', '\xe9\xc9', '\u0101\u0100', '\u{10428}\u{10400}', '@`'].flatMap((cases) => {
    const [first, other] = [...cases];
    const text = `${'-'.repeat(30)}${first}opi teh milo ${other}opi kaya toast`;
    return ['', '(?i)', '(?iu)'].map((flags) => on(`${flags}(?:.*#|)(.opi).*\\1`, text));
  }),
  on('(?i)()\xe9\\1a', '\xe9a'),
];
