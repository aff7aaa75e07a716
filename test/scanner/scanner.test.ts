import { Readable } from 'node:stream';
import { describe, expect, test, vi } from 'vitest';
import { LimitExceededError, NullPointerException, Pattern } from '../../engine/index.js';
import { Search } from '../../engine/search/search.js';
import { InputMismatchException, NoSuchElementException, Scanner } from '../../scanner/index.js';

/** Gives the text and then stands for a terminal at which nobody types. */
function typed(text: string): Scanner {
  return new Scanner({
    *[Symbol.iterator]() {
      yield text;
      throw new Error('waited for more');
    },
  });
}

function* repeated(chunk: string, count: number, last = '') {
  for (let i = 0; i < count; i++) yield chunk;
  yield last;
}

describe('an answer comes as soon as it is decided', () => {
  test.each([
    '\\s+',
    '\\s++',
    '\\s*',
    '\\R',
    '\\R+',
    '\\s*,\\s*|\\s+',
    '\\s+|(?=[()])|(?<=[()])',
    '[,\\n]\\s*+',
    '\\n\\s*|\\b$',
  ])('a token before the delimiter %s', (delimiter) => {
    const scanner = typed('a\n').useDelimiter(delimiter);
    expect([scanner.next(), scanner.ioException()]).toEqual(['a', null]);
  });

  test.each<[string, (scanner: Scanner) => unknown, unknown]>([
    ['a', (scanner) => scanner.hasNext(), true],
    ['a\n', (scanner) => scanner.hasNextInt(), false],
    ['a\n', (scanner) => scanner.hasNext('\\w+(?!x)\\b'), true],
    ['\n', (scanner) => scanner.nextLine(), ''],
    ['a\r', (scanner) => scanner.findInLine('x'), null],
    ['123', (scanner) => scanner.findWithinHorizon('\\d+', 3), '123'],
    ['123', (scanner) => scanner.findWithinHorizon('x', 3), null],
    ['ab', (scanner) => scanner.skip('ab').match().end(), 2],
    ['a1;', (scanner) => scanner.findAll('\\d+').next().value.group(), '1'],
  ])('on %j, %s', (text, ask, answer) => {
    const scanner = typed(text);
    expect([ask(scanner), scanner.ioException()]).toEqual([answer, null]);
  });
});

describe('memory', () => {
  test.each([
    ['whole', (text: string) => text],
    ['unit by unit', (text: string) => text.split('')],
  ])('maxBuffer binds alike on text that comes %s, and consumes nothing', (_, source) => {
    const scanner = new Scanner(source(`${'a'.repeat(10)} ${'b'.repeat(11)} c`), { maxBuffer: 10 });
    expect(scanner.next()).toBe('a'.repeat(10));
    expect(() => scanner.next()).toThrow(LimitExceededError);
    expect(() => scanner.nextLine()).toThrow(/maxBuffer is 10\b.*maxBuffer option/);
    expect(scanner.findWithinHorizon('.+', 6)).toBe(' bbbbb');
    expect([...scanner]).toEqual(['bbbbbb', 'c']);
  });

  test.each(['id=(\\d+)', '(?<=id=)(\\d+)', '(?>id=(\\d+))'])(
    'findAll(%j) drops text where no match starts',
    (pattern) => {
      const scanner = new Scanner(repeated('no id here '.repeat(1000), 500, 'id=7'), { maxBuffer: 50_000 });
      expect(Array.from(scanner.findAll(pattern), (match) => [match.group(1), match.start(1)])).toEqual([
        ['7', 5_500_003],
      ]);
    },
  );

  test('a fruitless findAll keeps the position, unless it passed more than 2²⁰ characters', () => {
    for (const [length, isLeft] of [
      [2 ** 20, true],
      [2 ** 20 + 1, false],
    ] as const) {
      const scanner = new Scanner('a'.repeat(length));
      expect([[...scanner.findAll('x')], scanner.hasNext()]).toEqual([[], isLeft]);
    }
  });

  test('neither ^ nor \\X sees where the window begins or ends', () => {
    const lines = 'xxx\n'.repeat(40_000);
    expect([...new Scanner(lines).findAll('(?m)^x')]).toHaveLength(40_000);
    expect([...new Scanner(lines).findAll('^x')]).toHaveLength(1);
    expect(Array.from(new Scanner(['ae', '\u0301b']).findAll('\\X'), (match) => match.group())).toEqual([
      'a',
      'e\u0301',
      'b',
    ]);
  });

  test('lookbehind sees 8,192 characters that were consumed, and as many as a known pattern needs', () => {
    const text = `${'-'.repeat(100_000)}<${'a'.repeat(8191)}`;
    const scanner = new Scanner([text, '>']).skip(`.{${text.length}}`);
    expect(scanner.hasNext('(?<=<a{8191})>')).toBe(true);

    const far = Pattern.compile('(?<=<a{90000})>');
    const wary = new Scanner(['<', 'a'.repeat(90_000), '>']);
    expect(wary.findWithinHorizon(far, 1)).toBeNull();
    expect(wary.skip('.{90001}').hasNext(far)).toBe(true);
  });

  test.each<[string, (scanner: Scanner) => string | null]>([
    ['a token', (scanner) => scanner.useDelimiter(';|,,').next()],
    ['a match', (scanner) => scanner.findWithinHorizon('a+', 0)],
  ])('%s that comes in many small chunks is searched in linear time', (_, read) => {
    const length = 2_000_000;
    let searched = 0;
    const { find } = Search.prototype;
    const spy = vi.spyOn(Search.prototype, 'find').mockImplementation(function (this: Search, start, ...rest) {
      searched += this.to - start;
      return find.call(this, start, ...rest);
    });
    const found = read(new Scanner(repeated('a'.repeat(100), length / 100, ';')));
    spy.mockRestore();
    expect(found?.length).toBe(length);
    // Searching it all again for each chunk would come to 10,000 times the length.
    expect(searched).toBeLessThan(20 * length);
  });
});

describe('sources', () => {
  test('an error ends the input and shows in ioException()', () => {
    const scanner = typed('1 2');
    expect([...scanner]).toEqual(['1', '2']);
    expect(scanner.ioException()?.message).toBe('waited for more');
  });

  test('closing releases the source once, and keeps its error', () => {
    const error = new Error('stuck');
    const close = vi.fn(() => {
      throw error;
    });
    const scanner = new Scanner({ read: () => 0, close });
    scanner[Symbol.dispose]();
    scanner.close();
    expect(close).toHaveBeenCalledOnce();
    expect(scanner.ioException()).toBe(error);
  });

  test('leaving a loop early leaves the scanner usable', () => {
    const scanner = new Scanner('a b');
    const [first] = scanner.tokens();
    expect([first, scanner.next()]).toEqual(['a', 'b']);
  });

  test.each<[string, () => unknown, RegExp | (new () => Error)]>([
    ['no source', () => new Scanner(null as never), NullPointerException],
    ['a number', () => new Scanner(7 as never), /A source is a string.*not Number/],
    ['a stream', () => new Scanner(Readable.from([]) as never), /use AsyncScanner/],
    ['a chunk of the wrong type', () => new Scanner([1] as never).hasNext(), /A chunk is .* not Number/],
    ['a read that returns no count', () => new Scanner({ read: () => {} } as never).hasNext(), /read\(into\) must/],
    ['a bad maxBuffer', () => new Scanner('', { maxBuffer: 0 }), /maxBuffer must be/],
    ['a bad onMalformed', () => new Scanner('', { onMalformed: 'skip' as never }), /onMalformed must be/],
    ['a null pattern', () => new Scanner('a').hasNext(null as never), NullPointerException],
    ['a RegExp', () => new Scanner('a').useDelimiter(/,/ as never), /a string or a Pattern/],
    ['no horizon', () => new Scanner('a').findWithinHorizon('a', undefined as never), NullPointerException],
    ['no locale', () => new Scanner('a').useLocale(null as never), NullPointerException],
  ])('%s is refused', (_, misuse, error) => {
    expect(misuse).toThrow(error);
  });
});

test('a mismatch is a NoSuchElementException', () => {
  expect(() => new Scanner('x').nextInt()).toThrow(InputMismatchException);
  expect(() => new Scanner('x').nextInt()).toThrow(NoSuchElementException);
});

test('a locale may be an Intl.Locale, and reset() goes back to the host’s', () => {
  const scanner = new Scanner('1.000').useLocale(new Intl.Locale('de-DE'));
  expect([scanner.locale(), scanner.nextInt()]).toEqual(['de-DE', 1000]);
  expect(scanner.reset().locale()).toBe(new Intl.NumberFormat().resolvedOptions().locale);
});
