/** Well-formed patterns, grown from a grammar: all of the syntax, or deep mixes of control flow over two or three letters. */
import { FLAGS } from '../../jdk/case.js';
import type { Random } from '../random.js';
import { LINE_ENDS, someAlphabet } from './alphabets.js';
import { characterClass, spelled } from './characters.js';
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
} from './pieces.js';

const ASSERTIONS = words`^ ^ $ $ \b \b \B \A \z \Z \G \b{g} (?m:^) (?m:$)`;
const INLINE_FLAGS = words`i i iu u m s d x U -i -m -s -u -U -x md i-u iU c -c`;

class Grammar {
  private readonly groups: { named: boolean; text: string }[] = [];
  private readonly referenceWeight: number;
  /** Inside a lookbehind, which rejects most of what has no longest match. */
  private bounded = false;

  /** `rich` asks for every kind of atom. Without it the weight goes to groups and loops. */
  constructor(
    private readonly random: Random,
    private readonly alphabet: readonly string[],
    private readonly rich: boolean,
  ) {
    // A backreference turns off the memo table and many rewrites, so most patterns have none.
    this.referenceWeight = random.chance(0.3) ? 5 : 0;
  }

  expression(depth: number): Piece {
    const { random } = this;
    const branch = (): Piece => sequence(...random.list(random.chance(0.07) ? 0 : 1, 3, () => this.term(depth)));
    return random.chance(0.3) ? alternation(random, random.list(2, 3, branch)) : branch();
  }

  private term(depth: number): Piece {
    const { random } = this;
    if (this.rich && random.chance(0.08)) {
      return zeroWidth(random.chance(0.8) ? `(?${random.pick(INLINE_FLAGS)})` : random.pick([' ', '#c\n', '\\Q\\E']));
    }
    const atom = this.atom(depth);
    return random.chance(atom.source.startsWith('(') ? 0.55 : 0.35) ? this.quantified(atom) : atom;
  }

  private quantified(body: Piece): Piece {
    const { random } = this;
    const open = this.bounded && random.chance(0.85) ? 0 : 1;
    const least = random.chance(0.03) ? random.between(4, 18) : random.below(3);
    const most = least + random.below(4);
    const [quantifier, fewest, longest] = random.weighted<[string, number, number]>([
      [5 * open, () => ['*', 0, random.pick([2, 3, 3, 20])]],
      [4 * open, () => ['+', 1, random.pick([2, 3, 3, 20])]],
      [open, () => [`{${least},}`, least, most]],
      [3, () => ['?', 0, 1]],
      [2, () => [`{${least}}`, least, least]],
      [3, () => [`{${least},${most}}`, least, most]],
    ]);
    return repeated(random, body, quantifier + random.pick(['', '', '', '', '?', '?', '+']), fewest, longest);
  }

  private atom(depth: number): Piece {
    const { random, alphabet, rich } = this;
    const nested = depth > 0 ? (rich ? 1 : 2) : 0;
    const any = (source: string, from: readonly string[]): Piece => ({ source, sample: () => random.pick(from) });
    return random.weighted([
      [14, () => this.text(1)],
      [rich ? 6 : 2, () => this.text(4)],
      [rich ? 14 : 0, () => characterClass(random, alphabet)],
      [rich ? 0 : 5, () => any(random.pick(words`. . [ab] [^a] [bc] \w`), alphabet)],
      [rich ? 7 : 2, () => zeroWidth(random.pick(ASSERTIONS))],
      [rich ? 1 : 0, () => any('\\R', LINE_ENDS)],
      [rich ? 1 : 0, () => any('\\X', alphabet)],
      [this.bounded ? 0 : this.referenceWeight, () => this.backReference()],
      [6 * nested, () => this.capture(depth - 1)],
      [3 * nested, () => group('(?:', this.expression(depth - 1))],
      [rich ? nested : 0, () => group(`(?${random.pick(INLINE_FLAGS)}:`, this.expression(depth - 1))],
      [nested, () => group('(?>', this.expression(depth - 1))],
      [2 * nested, () => this.lookaround(random.pick(['(?=', '(?!']), depth - 1)],
      [2 * nested, () => this.lookaround(random.pick(['(?<=', '(?<!']), depth - 1)],
    ]);
  }

  private text(longest: number): Piece {
    const { random } = this;
    const text = random.text(this.alphabet, 1, longest);
    if (!this.rich) return literal(text);
    const source = random.chance(0.05) ? `\\Q${text}\\E` : Array.from(text, (one) => spelled(random, one)).join('');
    return { source, sample: () => text };
  }

  private capture(depth: number): Piece {
    const entry = { named: this.random.chance(0.15), text: '' };
    const index = this.groups.push(entry);
    const { source, sample } = group(entry.named ? `(?<g${index}>` : '(', this.expression(depth));
    return {
      source,
      sample: () => {
        entry.text = sample();
        return entry.text;
      },
    };
  }

  /** May point at a group that is still open, comes later or does not exist. */
  private backReference(): Piece {
    const { random, groups } = this;
    const index = random.between(1, groups.length + (random.chance(0.15) ? 1 : 0));
    const source = groups[index - 1]?.named && random.chance(0.7) ? `\\k<g${index}>` : `\\${index}`;
    return { source, sample: () => groups[index - 1]?.text.slice(0, 40) ?? '' };
  }

  private lookaround(opening: string, depth: number): Piece {
    const outer = this.bounded;
    this.bounded = opening.startsWith('(?<');
    const { source, sample } = group(opening, this.expression(this.bounded ? Math.min(depth, 1) : depth));
    this.bounded = outer;
    return { source, sample: () => (this.random.chance(opening.endsWith('=') ? 0.5 : 0.1) ? sample() : '') };
  }
}

export function someFlags(random: Random): number {
  if (random.chance(0.4)) return 0;
  const odds = { i: 0.4, u: 0.35, m: 0.35, s: 0.2, d: 0.15, U: 0.15, x: 0.1, c: 0.1, L: 0.02 };
  return Object.entries(FLAGS).reduce(
    (flags, [letter, bit]) => (random.chance(odds[letter as keyof typeof odds]) ? flags | bit : flags),
    0,
  );
}

function inputFor(random: Random, piece: Piece, alphabet: readonly string[]): string {
  const part = (): string =>
    random.weighted([
      [6, () => piece.sample().slice(0, 100)],
      [3, () => mutated(random, piece.sample().slice(0, 100), alphabet)],
      [1, () => recased(random, piece.sample().slice(0, 100))],
      [4, () => random.text(alphabet, 0, 5)],
    ]);
  return random.weighted([
    [6, part],
    [10, () => random.list(2, 3, part).join('')],
    [1, () => random.list(4, 20, part).join('')],
    [1, () => part() + random.pick(alphabet).repeat(random.between(8, 70)) + part()],
  ]);
}

export function everyConstruct(random: Random): Subject {
  const alphabet = someAlphabet(random);
  const piece = new Grammar(random, alphabet, true).expression(random.below(4));
  const wider = [...alphabet, ...alphabet, ...alphabet, ...someAlphabet(random), '\n', ' '];
  return { pattern: piece.source, flags: someFlags(random), input: () => inputFor(random, piece, wider) };
}

export function controlFlow(random: Random): Subject {
  const alphabet = random.pick([
    [...'ab'],
    [...'aab'],
    [...'abc'],
    [...'abc'],
    [...'ab '],
    [...'ab\n'],
    [...'ab\u{10400}'],
  ]);
  const piece = new Grammar(random, alphabet, false).expression(random.pick([1, 1, 2, 2, 2, 3, 3, 4]));
  const flags = random.chance(0.1) ? FLAGS.i : 0;
  return { pattern: piece.source, flags, input: () => inputFor(random, piece, alphabet) };
}
