/**
 * Patterns in which a failed path decides a later one: captures that leak from atomic parts, backreferences that read
 * them, and loops whose iterations they make uneven. Each time the JDK tries something twice, it can show here.
 */
import type { Random } from '../random.js';
import { type Subject, words } from './pieces.js';

const ALPHABETS = [[...'ab'], [...'abc'], [...'aAb '], ['a', 'b', '\u{10400}']];
const COUNTS = words`* * * + {0,2} {1,3} {2,} ?`;

export function leaks(random: Random): Subject {
  const alphabet = random.pick(ALPHABETS);
  const character = (): string => (random.chance(0.5) ? '.' : random.pick(alphabet));
  const reference = (): string => random.pick(words`\1 \1 \1 \2 (?i:\1)`);
  // One backreference keeps the JDK from remembering failed iterations, which is the other way for a path to show.
  const references = random.pick([0, 0.5, 0.5]);
  const simple = (): string => (random.chance(references) ? reference() : character());
  const few = (): string => random.list(0, 2, simple).join('');
  const varying = (): string => random.pick([`${few()}|${few()}`, `${simple()}?`, `${few()}${simple()}`]);
  const piece = (): string =>
    random.weighted([
      [3, simple],
      [2, () => `(?>${varying()})`],
      [3, () => `${random.pick(words`(?> (?> (?= (?!`)}(${varying()}))`],
      [0.3, () => '\\b{g}'],
    ]);
  const pieces = (): string => random.list(1, 2, piece).join('');
  const count = (): string => random.pick(COUNTS) + random.pick(['', '', '', '', '?', '+']);
  const term = (depth: number): string =>
    random.weighted([
      [3, piece],
      [2, () => `(?>${random.chance(0.5) ? varying() : pieces()})${count()}`],
      [2, () => `${random.pick(['(?:', '('])}${pieces()})${count()}`],
      [1, () => simple() + count()],
      [depth, () => `${random.pick(words`(?> (?= (?!`)}(?:${pieces()}|${few()})*${few()})${count()}`],
      [2 * depth, () => `(?:${terms(depth - 1)}|${terms(depth - 1)})${random.chance(0.6) ? count() : ''}`],
    ]);
  const terms = (depth: number): string => random.list(1, 3, () => term(depth)).join('');
  return {
    pattern: terms(1) + random.pick(['', '$', 'x|', term(0)]),
    flags: 0,
    input: () => random.text(alphabet, 0, 7),
  };
}
