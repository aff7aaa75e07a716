/** What the automaton has to answer by itself, and what lies just outside: loops that can be empty, context, commitment. */
import type { Random } from '../random.js';
import { escaped, type Subject, words } from './pieces.js';

const THEMES = [
  [...'ab'],
  [...'abc '],
  ['a', 'b', '\n', '\r', '\r\n'],
  ['a', ' ', '\u{10400}', '\udc00', '\ud801'],
  [...'aé\u0301 _'],
];
const CLASSES = words`. . (?s:.) \w \W \s \S [ab] [^a] [^\n] \p{L} \P{L} \R`;
const ASSERTIONS = words`^ $ (?m:^) (?m:$) (?d:$) (?dm:^) (?dm:$) \z \b \B (?U:\b)`;
const LOOKS = words`(?= (?! (?<= (?<!`;
const COUNTS = words`? ? * * + + {2} {0,2} {1,3} {2,} {0}`;

export function regular(random: Random): Subject {
  const alphabet = random.pick(THEMES);
  const character = (): string => (random.chance(0.55) ? escaped(random.pick(alphabet)) : random.pick(CLASSES));
  const neighbour = (): string => (random.chance(0.25) ? random.pick(ASSERTIONS) : character());
  const quantifier = (): string => random.pick(COUNTS) + random.pick(['', '', '', '?', '?', '+']);
  const branch = (depth: number): string => random.list(random.chance(0.1) ? 0 : 1, 3, () => term(depth)).join('');
  const choice = (depth: number): string => random.list(1, random.chance(0.35) ? 3 : 1, () => branch(depth)).join('|');
  const term = (depth: number): string =>
    random.weighted([
      [5, character],
      [5, () => character() + quantifier()],
      [2, () => random.pick(ASSERTIONS)],
      [2, () => `${random.pick(LOOKS)}${random.list(1, 2, neighbour).join(random.chance(0.8) ? '|' : '')})`],
      [
        3 * depth,
        () => `${random.pick(words`(?: (?: (?: ( (?>`)}${choice(depth - 1)})${random.chance(0.7) ? quantifier() : ''}`,
      ],
    ]);
  // Long stretches of one character make the prefilter skip, and a replay leave starts out.
  const padded = (): string =>
    random.list(1, 3, () => random.pick([...alphabet, '-']).repeat(random.below(300)) + short()).join('');
  const short = (): string => random.text(alphabet, 0, 10);
  return { pattern: choice(2), flags: 0, input: () => (random.chance(0.06) ? padded() : short()) };
}
