/** Patterns as rule lists have them: words, fields and anchors in a row, with enough in common to be confused. */
import {
  alternation,
  group,
  literal,
  mutated,
  type Piece,
  recased,
  repeated,
  type Subject,
  sequence,
  words,
  zeroWidth,
} from '../generators/pieces.js';
import type { Random } from '../random.js';

const SYLLABLES = [...words`ka Sk is ab A- _x 10 7 : = é Жу ς ǅ`, ' ', '\n', '\u212a', '\u017f', '\u{10400}', '\ud801'];
const CLASSES: [source: string, members: string[]][] = [
  ['\\d', [...'0179']],
  ['\\w', [...'ak_7S']],
  ['\\s', [...' \n\t']],
  ['\\S', [...'a-é\u{1f600}']],
  ['.', [...'a :Ж\u{1f600}']],
  ['[ _-]', [...' _-']],
  ['[^;]', [...'k\n \u{10400}']],
  ['[A-Z]', [...'AKS']],
  ['[a-f0-9]', [...'ab07']],
  ['\\p{L}', [...'aЖé\u{10428}']],
  ['[\u{1f600}x]', [...'\u{1f600}x']],
  ['\u{1f600}', ['\u{1f600}']],
  [' ', [' ']],
  ['\\R', ['\n', '\r\n']],
];
const COUNTS: [quantifier: string, least: number, most: number][] = [
  ['?', 0, 1],
  ['*', 0, 3],
  ['+', 1, 4],
  ['{2}', 2, 2],
  ['{0,2}', 0, 2],
  ['{3,5}', 3, 5],
  ['{1,20}', 1, 20],
  ['{14}', 14, 14],
  ['{50,}', 50, 52],
];
const ANCHORS = words`\b \b \b \B ^ $ (?m:^) (?m:$) \z \G`;
const FLAGS = ['', '', '', '', '(?i)', '(?iu)', '(?U)', '(?s)', '(?d)'];

export function rule(random: Random): Subject {
  const syllables = random.list(2, 8, () => random.pick(SYLLABLES));
  const counted = (body: Piece): Piece => {
    const [quantifier, least, most] = random.pick(body.source.startsWith('(') ? COUNTS.slice(0, 6) : COUNTS);
    return repeated(random, body, quantifier + random.pick(['', '', '?', '+']), least, most);
  };
  const field = (): Piece => {
    const [source, members] = random.pick(CLASSES);
    const one = { source, sample: () => random.pick(members) };
    return random.chance(0.7) ? counted(one) : one;
  };
  const choice = (depth: number): Piece =>
    alternation(
      random,
      random.list(1, random.chance(0.1) ? 20 : 3, () => row(depth + 1, 0, 2)),
    );
  const part = (depth: number): Piece =>
    random.weighted([
      [wordWeight, () => literal(random.text(syllables, 1, random.pick([2, 4, 16])))],
      [5, field],
      [2, () => zeroWidth(random.pick(ANCHORS))],
      [depth < 2 ? 2 : 0, () => group(random.pick(words`( (?: (?>`), choice(depth))],
      [depth < 1 ? 1 : 0, () => counted(group(random.pick(words`( (?:`), choice(depth)))],
      [depth < 1 ? 1 : 0, () => group(random.pick(words`(?= (?! (?<= (?<!`), row(2, 1, 2))],
    ]);
  const row = (depth: number, least: number, most: number): Piece =>
    sequence(...random.list(least, most, () => part(depth)));
  const wordWeight = random.chance(0.25) ? 0 : 7;

  const flags = random.pick(FLAGS);
  const { source, sample } = row(0, 1, 5);
  const input = (): string => {
    const text = flags.includes('i') ? recased(random, sample()) : sample();
    return random.chance(0.3) ? mutated(random, text, SYLLABLES) : text;
  };
  return { pattern: flags + source, flags: 0, input };
}
