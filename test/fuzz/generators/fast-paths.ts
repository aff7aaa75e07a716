/** The shapes of pattern that get a fast search, over texts long enough for SIMD, with matches at every offset of a block. */
import { FLAGS } from '../../jdk/case.js';
import type { Random } from '../random.js';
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

const LOWER = 'abcdefghijklmnopqrstuvwxyz';
const DIGITS = '0123456789';
const CYRILLIC = '\u0430\u0431\u0432\u0434\u0435\u043e\u0441\u0442\u0428';

const LETTERS = [
  'ab',
  'abc',
  'etaoins',
  'kKsSiIab',
  LOWER,
  `${LOWER}SHWQ_${DIGITS}`,
  'ab\xe9\xc9\xff\xb5\xdf',
  CYRILLIC,
  'ab\u4e2d\u6587\u6161\u0161',
  'ab\u{10400}\u{1f600}',
].map((letters) => [...letters]);

const SEPARATORS = [...' ,:=@."-/[]\t', ' ', ' ', ', ', '" ', '\n'];

/** Strays for a text. The wide ones share a byte with an ASCII character, fold to one, or end a line. */
const STRAYS = [
  [...'\0\x7f@`{\r\n'],
  [...'\x80\x85\xa0\xe1\xe9\xff'],
  [...'\u0161\u6100\u0120\u2020\u010a\u0130\u0131\u017f\u212a\u2028\u0301\u8061\uff61\uffff'],
  ['\u{10400}', '\u{1f600}', '\ud801', '\udc00', '\u0301'],
];

const CLASSES: readonly (readonly [source: string, members: string])[] = [
  ['\\d', DIGITS],
  ['\\w', `${LOWER}AZ_09`],
  ['\\s', '   \t\n\r'],
  ['\\S', `${LOWER}/.-"09`],
  ['\\W', ' ,.-'],
  ['\\D', 'ab ,'],
  ['[a-z]', LOWER],
  ['[A-Z]', 'ABSZ'],
  ['[A-Za-z]', 'abksAKZz'],
  ['[0-9a-fA-F]', '09afAF'],
  ['[\\w.+-]', 'ab9_.+-'],
  ['[aeiou13579_~!]', 'aeiou13579_~!'],
  ['[ab]', 'ab'],
  ['a', 'a'],
  [' ', ' '],
  ['[^"]', `${LOWER}  ,\n`],
  ['[^,]', 'abc 1'],
  ['[^\\]]', 'ab :/1['],
  ['[^"\\\\]', 'abc ,'],
  ['[^ ,\\r\\n]', 'abc1:'],
  ['[^a-z]', 'AZ09 {`'],
  ['[ -~]', 'ab ~!'],
  ['[\\x80-\\xff]', '\x80\xe9\xff'],
  ['[^\\x00-\\x7f]', '\x80\u0161\u{10400}'],
  ['[\u0430-\u044f]', CYRILLIC],
  ['\\p{L}', `abZ\xe9${CYRILLIC}`],
  ['\\p{javaWhitespace}', '  \t\n\x1c'],
  ['(?s:.)', 'ab \n'],
  ['[\\s\\S]', 'ab \n'],
];

class Shapes {
  readonly letters: readonly string[];

  constructor(private readonly random: Random) {
    this.letters = random.pick(LETTERS);
  }

  pattern(): Piece {
    const { random } = this;
    const shapes: (() => Piece[])[] = [
      () => [this.word(random.pick([2, 4, 9, 20, 70]))],
      () => [alternation(random, this.keywords())],
      () => [this.anchor(), this.choice(), this.anchor()],
      () => [this.choice(), this.run(), this.maybe(this.choice())],
      () => [this.run(), this.word(), this.maybe(this.run())],
      () => [this.run(), this.separator(), this.run(), this.maybe(this.separator()), this.maybe(this.anchor())],
      () => [this.word(), this.run(), this.maybe(this.word())],
      () => [this.maybe(this.anchor()), this.run(), this.maybe(this.anchor())],
      () => [zeroWidth('(?m)^'), ...random.list(0, 3, () => this.part()), this.maybe(zeroWidth('$'))],
      () => [
        zeroWidth('\\b'),
        random.chance(0.5) ? this.run() : this.word(),
        this.maybe(this.word()),
        zeroWidth('\\b'),
      ],
      () => [
        this.maybe(this.part()),
        this.captured(this.dots()),
        this.part(),
        this.maybe(this.dots()),
        this.maybe(this.part()),
      ],
      () => [
        this.maybe(zeroWidth('^')),
        ...random.list(2, 7, () => this.field()),
        this.maybe(this.captured(this.dots())),
      ],
      () => [repeated(random, group('(?:', this.field()), random.pick(words`{3} + * {1,4} +? ++`), 1, 4), this.run()],
      () => [this.maybe(this.part()), group('(?=', sequence(this.maybe(this.run()), this.separator(), this.part()))],
      () => [this.quoted()],
      () => [group('(', this.run()), this.separator(), this.maybe(this.dots()), { source: '\\1', sample: () => 'a' }],
      () => random.list(2, 6, () => this.oneOfClass()),
      () => random.list(2, 5, () => this.part()),
      () => [
        alternation(
          random,
          random.list(2, 6, () => this.captured(sequence(...random.list(1, 3, () => this.part())))),
        ),
      ],
    ];
    return sequence(...random.pick(shapes)());
  }

  private part(): Piece {
    const { random } = this;
    return random.weighted([
      [4, () => this.word()],
      [4, () => this.captured(this.run())],
      [2, () => this.separator()],
      [2, () => this.oneOfClass()],
      [2, () => this.choice()],
      [1, () => this.anchor()],
      [1, () => this.dots()],
      [1, () => repeated(random, group(random.pick(['(', '(?:']), this.field()), '?', 0, 1)],
      [1, () => group('(?i:', this.word())],
      [
        1,
        () =>
          group(
            random.pick(['(?=', '(?!', '(?<=', '(?<!', '(?>']),
            random.pick([this.word(3), this.oneOfClass(), this.run()]),
          ),
      ],
    ]);
  }

  private maybe(piece: Piece): Piece {
    return this.random.chance(0.5) ? piece : zeroWidth('');
  }

  private captured(piece: Piece): Piece {
    return this.random.chance(0.5) ? group('(', piece) : piece;
  }

  private word(longest = 6): Piece {
    return literal(this.random.text(this.letters, Math.max(1, longest >> 2), longest));
  }

  private separator(): Piece {
    return literal(this.random.pick(SEPARATORS));
  }

  private anchor(): Piece {
    return zeroWidth(
      this.random.pick(words`\b \b \b \B ^ $ $ (?m:^) (?m:$) \z \Z \G (?<!\w) (?!\w) (?=\s) (?<=\s) \R?`),
    );
  }

  /** Some are prefixes, suffixes or extensions of others, where the order of the alternatives decides. */
  private keywords(): Piece[] {
    const { random, letters } = this;
    const shortest = random.pick([1, 2, 3, 5]);
    const keywords: string[] = [];
    for (let count = random.between(2, random.pick([3, 3, 5, 8, 8, 16, 40, 70, 300])); count > 0; count--) {
      const fresh = random.text(letters, shortest, shortest + 5);
      const other = keywords.length > 0 ? [...random.pick(keywords)] : [];
      const related = [other.slice(0, shortest), other.slice(-shortest), [...other, fresh]];
      keywords.push((random.chance(0.25) && random.pick(related).join('')) || fresh);
    }
    return keywords.map(literal);
  }

  private choice(): Piece {
    return group(this.random.pick(['(', '(?:']), alternation(this.random, this.keywords()));
  }

  private oneOfClass(): Piece {
    const [source, members] = this.random.pick(CLASSES.slice(0, this.random.chance(0.5) ? 8 : undefined));
    const characters = [...members];
    return { source, sample: () => this.random.pick(characters) };
  }

  private run(body = this.oneOfClass()): Piece {
    const { random } = this;
    const least = random.pick([0, 1, 2, 3, 4, 8, 15, 16, 17, 33]);
    const most = least + random.pick([1, 2, 5, 16, 40]);
    const longest = random.pick([3, 8, 20, 70]);
    const [quantifier, fewest, widest] = random.weighted<[string, number, number]>([
      [6, () => ['+', 1, longest]],
      [4, () => ['*', 0, longest]],
      [1, () => [`{${least}}`, least, least + 1]],
      [1, () => [`{${least},}`, least, most]],
      [2, () => [`{${least},${most}}`, least, most + 1]],
    ]);
    return repeated(random, body, quantifier + random.pick(['', '', '', '', '?', '+']), fewest, widest);
  }

  private dots(): Piece {
    const characters = [...this.letters, ' ', ','];
    const dot = { source: '.', sample: () => this.random.pick(characters) };
    if (this.random.chance(0.3)) return this.run(dot);
    return repeated(this.random, dot, this.random.pick(words`* *? + +?`), 0, this.random.pick([5, 40, 100]));
  }

  private field(): Piece {
    return sequence(this.captured(this.random.chance(0.85) ? this.run() : this.choice()), this.separator());
  }

  private quoted(): Piece {
    const { random } = this;
    const plain = { source: `[^"\\\\]${random.pick(['', '', '++'])}`, sample: () => random.pick(this.letters) };
    const body = group(
      '(?:',
      alternation(random, [plain, { source: '\\\\.', sample: () => random.pick(['\\"', 'ab']) }]),
    );
    return sequence(
      literal('"'),
      this.captured(repeated(random, body, random.pick(words`* *+ *?`), 0, 40)),
      literal('"'),
    );
  }
}

function textFor(random: Random, piece: Piece, letters: readonly string[], folds: boolean): string {
  const strays = random.chance(0.5) ? [] : random.pick(STRAYS);
  const filler = random.weighted([
    [2, () => [random.pick([...'~ x0'])]],
    [1, () => [...letters, ...strays]],
    [4, () => [...letters, ...letters, ...SEPARATORS, ...strays]],
  ]);
  const sample = (): string => (random.chance(folds ? 0.6 : 0.03) ? recased(random, piece.sample()) : piece.sample());
  const item = (): string => (random.chance(0.65) ? sample() : mutated(random, sample(), [...filler, ...strays]));
  const gap = (longest: number): string => random.text(filler, 0, longest);
  const stray = random.text(strays, 0, strays.length > 0 ? 1 : 0);
  return random.weighted([
    [2, item],
    [6, () => gap(130) + item() + gap(random.pick([0, 1, 17, 70])) + stray],
    [4, () => stray + random.list(2, 6, () => gap(random.pick([1, 40])) + item()).join('')],
    [3, () => random.list(2, 10, item).join(random.pick(['\n', '\n', '\r\n', ' ', stray]))],
    [
      1,
      () =>
        random
          .list(20, 150, () => item() + gap(3))
          .join(random.pick(['', '\n']))
          .slice(0, 3000) + stray,
    ],
    [1, () => gap(60).repeat(random.between(10, 60)) + item() + stray + gap(40)],
  ]);
}

export function fastPath(random: Random): Subject {
  const shapes = new Shapes(random);
  const piece = shapes.pattern();
  const { i, u, m, s, d, U } = FLAGS;
  const flags = random.chance(0.55) ? 0 : random.pick([i, i, i | u, i | u, i | U, U, m, m | d, s, d, i | m]);
  const folds = (flags & i) !== 0 || piece.source.includes('(?i');
  return { pattern: piece.source, flags, input: () => textFor(random, piece, shapes.letters, folds) };
}
