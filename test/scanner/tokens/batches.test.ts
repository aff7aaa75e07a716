import { afterEach, describe, expect, test, vi } from 'vitest';
import { Pattern, Scanner } from '../../../index.js';
import { Separators } from '../../../scanner/tokens/separators.js';
import { Random } from '../../fuzz/random.js';

const NUMBERS = '0 -0 +0 7 -128 128 32768 2147483647 2147483648 -2147483648 999999999999999 9007199254740993 1,000 1e3';
const NEARLY = '- + . -. 5. .5 -.5 1.2.3 1,5 --1 1- /: 0.1 16777217 0.000000000000001 true x';
const WIDE = 'é ıĮ 1ı ١٢ ‚’ \u2007 😀 \ud83d \u8020\uff31';
const GAPS = [' ', ' ', ' ', ',', ',', '\n', '\r\n', '\r', ', ', ',,', ';', '\t\x1c '];
const WIDE_GAPS = ['\u2003', '\u3000', '\u2028', '\u0085'];

function someText(random: Random, wide: boolean): string {
  const words = `${NUMBERS} ${NEARLY}${wide ? ` ${WIDE}` : ''}`.split(' ');
  const digits = (most: number) => random.text([...'0123456789'], 1, most);
  const token = () =>
    random.weighted([
      [3, () => random.pick(words)],
      [3, () => random.pick(['', '-']) + digits(17)],
      [3, () => `${random.pick(['', '-'])}${digits(9)}.${digits(8)}`],
    ]);
  return random.list(2500, 2500, () => token() + random.pick(wide ? [...GAPS, ...WIDE_GAPS] : GAPS)).join('');
}

/** Reads every token as the first type that takes it, and now and then the end of a line. */
function readAll(scanner: Scanner, seed: number): unknown[] {
  const random = new Random(seed);
  const read: unknown[] = [];
  while (scanner.hasNext()) {
    const types = random.list(2, 2, () =>
      random.pick(['Byte', 'Short', 'Int', 'Long', 'BigInteger', 'Float', 'Double']),
    );
    const type = types.find((each) => scanner[`hasNext${each}`]()) ?? '';
    read.push(scanner[`next${type}`]());
    if (random.chance(0.02)) read.push(scanner.match().start(), scanner.match().end());
    if (random.chance(0.003) && scanner.hasNextLine()) read.push(scanner.nextLine());
  }
  return read;
}

/** Too short for a batch, with a delimiter that only the engine can find. The fuzzer holds this route to the JDK. */
function unbatched(text: string, delimiter: string): Scanner {
  return new Scanner(text.match(/.{1,24}/gs) ?? []).useDelimiter(`(?:${delimiter})(?<=[\\s\\S])`);
}

afterEach(() => vi.unstubAllGlobals());

describe.each([
  ['ASCII', false],
  ['wide', true],
])('batches of %s text', (_, wide) => {
  test.each([
    ['\\p{javaWhitespace}+', 'en-US'],
    ['[^\\w,.\\x{D800}-\\x{10FFFF}-]+', 'de-DE'],
    [',|\\r\\n| ', 'en-US'],
    ['\\R|[ ;]', 'ar-EG'],
    ['\\s*[ ,]\\s*', 'en-US'],
  ])('give the tokens and values that are found one by one, for %s in %s', (delimiter, locale) => {
    const text = someText(new Random(delimiter.length), wide);
    const batched = readAll(new Scanner(text).useDelimiter(delimiter).useLocale(locale), 1);
    expect(batched.length).toBeGreaterThan(500);
    expect(batched).toEqual(readAll(unbatched(text, delimiter).useLocale(locale), 1));
  });
});

test('a host without WebAssembly gives the same', async () => {
  const text = someText(new Random(5), false) + someText(new Random(6), true);
  const read = (Class) => ['\\s+', ',|\\r\\n'].map((each) => readAll(new Class(text).useDelimiter(each), 2));
  const expected = read(Scanner);
  vi.resetModules();
  vi.stubGlobal('WebAssembly', undefined);
  expect(read((await import('../../../index.js')).Scanner)).toEqual(expected);
});

test('scanners that take turns do not disturb each other', () => {
  const numbers = Array.from({ length: 10_000 }, (_, index) => index * 7);
  const spaced = new Scanner(numbers.join(' '));
  const commas = new Scanner(numbers.map((number) => `${-number}.5`).join()).useDelimiter(',').useLocale('en-US');
  expect(numbers.map(() => [spaced.nextInt(), commas.nextDouble()])).toEqual(
    numbers.map((n) => [n, Number(`${-n}.5`)]),
  );
});

test('a line end taken between tokens keeps the batch in step', () => {
  const rows = Array.from({ length: 5000 }, (_, index) => [index, ['', ' ', ' x'][index % 97 < 95 ? 0 : index % 3]]);
  const scanner = new Scanner(rows.map(([number, rest]) => `${number}${rest}\r\n`).join(''));
  expect(rows.map(() => [scanner.nextInt(), scanner.nextLine()])).toEqual(rows);
});

test('a batch does not outlive a slide of the window', () => {
  const numbers = Array.from({ length: 30_000 }, (_, index) => 10_000 + index);
  const text = numbers.join(' ');
  // After one of these counts a batch has just begun.
  for (let count = 6; count < 12; count++) {
    const scanner = new Scanner(text).skip('.{59999}');
    for (let read = 0; read < count; read++) scanner.next();
    scanner.hasNext();
    // Looking for the end of the one line reads on, and so slides the window.
    scanner.hasNextLine();
    expect([scanner.nextInt(), scanner.nextInt(), scanner.nextInt()]).toEqual(
      numbers.slice(10_000 + count).slice(0, 3),
    );
  }
});

test.each([
  [',', true],
  ['[;|]|\\r?\\n', true],
  ['(\\R)', true],
  ['\\s?,\\s?', true],
  [',?', false],
  [',+', false],
  [',??;', false],
  [',?+,', false],
  ['(?i)and', false],
  ['[^a]', false],
  [',(?!\\d)', false],
  ['a?b?c?d?e', false],
])('%s is a list of separators: %s', (regex, expected) => {
  expect(Separators.of(Pattern.compile(regex).compiled.tree.root) !== null).toBe(expected);
});
