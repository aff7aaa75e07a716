/** Sizes at which the engine changes its ways: texts over which a search pauses or hands over, and hundreds of groups. */
import type { Random } from '../random.js';
import { fastPath } from './fast-paths.js';
import { type Subject, words } from './pieces.js';
import { controlFlow, everyConstruct } from './structured.js';

/** Compiled code returns after trying this many starts. */
const SLICE = 1 << 16;

/** Each takes quadratic or exponential time over a stretch of its letter, which is short enough for the JDK. */
const SLOW_STRETCHES: readonly (readonly [pattern: string, letter: string, length: number])[] = [
  ['\\s+$', ' ', 1500],
  ['(?:y|z)*?y!', 'y', 400],
  ['y*y*y*!', 'y', 60],
  ['(?:y|yy){1,30}!', 'y', 22],
  ['y(?=y*!)', 'y', 1500],
];

/** Ordinary inputs, placed so that they straddle the ends of slices. */
function longText(random: Random, { input }: Subject): string {
  const filler = random.pick(['~', '~\n', '~~~~~~~ \n', '\u2603\n', '\u{1f600}\n']);
  let text = random.chance(0.5) ? input() : '';
  for (let slices = random.between(1, 2); slices > 0; slices--) {
    const part = input();
    const end = (Math.floor(text.length / SLICE) + 1) * SLICE;
    text = text.padEnd(end - random.below(part.length + 2), filler) + part;
  }
  return text;
}

export function large(random: Random): Subject {
  const subject = random.pick([fastPath, fastPath, everyConstruct, controlFlow])(random);
  const { pattern, input } = subject;
  const [slow, letter, length] = random.pick(SLOW_STRETCHES);
  const stretch = (): string => letter.repeat(random.between(length >> 1, length)) + random.pick(['~', '~', '!']);
  return random.weighted<Subject>([
    [2, () => ({ ...subject, input: () => longText(random, subject) })],
    [
      2,
      () => ({
        ...subject,
        pattern: `${slow}|${pattern}`,
        input: () => input() + stretch() + input() + stretch() + input(),
      }),
    ],
    [
      1,
      () => ({ ...subject, pattern: `(?:${pattern})${random.text(words`() (a)? (b?) (|c)?+ (?:(a)|(b)|)`, 60, 140)}` }),
    ],
  ]);
}
