import { inspect } from 'node:util';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Matcher, Pattern } from '../../../engine/index.js';

const java = (source, flags?) => Pattern.compile(source).asRegExp(flags);

describe('on patterns that mean the same in both dialects', () => {
  // The dialects differ on groups inside loops and lookaround, on loops that can match nothing, and on line ends.
  const atom = fc.constantFrom('a', 'b', 'é', ' ', '.', '[ab]', '[^a]', '\\d', '\\w', '\\W', '(?:ab|a)');
  const quantifier = fc.constantFrom('', '', '?', '*', '+', '??', '*?', '+?', '{2}', '{1,2}');
  const assertion = fc.constantFrom('^', '$', '\\b', '\\B', '(?=a)', '(?!b)', '(?<=a)', '(?<!\\d)');
  const repeated = fc.tuple(atom, quantifier).map((parts) => parts.join(''));
  const { choice } = fc.letrec((tie) => ({
    item: fc.oneof(
      { maxDepth: 2 },
      { arbitrary: repeated, weight: 4 },
      assertion,
      fc.tuple(fc.constantFrom('(', '(?<#>', '(?:'), tie('choice')).map(([open, inner]) => `${open}${inner})`),
    ),
    sequence: fc.array(tie('item'), { maxLength: 3 }).map((items) => items.join('')),
    choice: fc.array(tie('sequence'), { minLength: 1, maxLength: 2 }).map((branches) => branches.join('|')),
  }));
  const sources = choice.map((source) => source.replaceAll('#', (_, at) => `n${at}`));
  const texts = fc.string({ unit: fc.constantFrom(...'aaabb1 é'), maxLength: 10 });
  const oddities = fc.constantFrom(-1, 1.5, Number.NaN, Number.POSITIVE_INFINITY, '2', undefined, null, 2 ** 32 + 1);
  const numbers = fc.oneof(fc.nat(11), oddities);
  const templates = fc.string({ unit: fc.constantFrom(..."$$120&`'\\-", '$<n0>', '$<'), maxLength: 4 });

  const CALLS = {
    exec: (regexp, text) => regexp.exec(text),
    test: (regexp, text) => regexp.test(text),
    testNumber: (regexp, _, number) => regexp.test(number),
    match: (regexp, text) => text.match(regexp),
    matchAll: (regexp, text) => [...text.matchAll(regexp)],
    matchAllInTurns(regexp, text) {
      const results = text.matchAll(regexp);
      const [first] = results;
      return [first, regexp.exec('ba'), ...results];
    },
    matchAllDirectly: (regexp, text) => [...regexp[Symbol.matchAll](text)],
    search: (regexp, text) => text.search(regexp),
    split: (regexp, text) => text.split(regexp),
    splitSome: (regexp, text, number) => text.split(regexp, number),
    replace: (regexp, text, _, template) => text.replace(regexp, template),
    replaceByText: (regexp, text) => text.replace(regexp, '-'),
    replaceAll: (regexp, text, _, template) => text.replaceAll(regexp, template),
    replaceByFunction: (regexp, text) => text.replace(regexp, (...parts) => inspect([parts, regexp.test(text)])),
    move: (regexp, _, number) => Object.assign(regexp, { lastIndex: number }).lastIndex,
    describe: (regexp) => [String(regexp), regexp.source, regexp.flags, Object.keys(regexp), inspect(regexp)],
  };
  const calls = fc.tuple(fc.constantFrom(...Object.keys(CALLS)), texts, numbers, templates);

  /** `inspect` shows an array's other keys in their order, and whether an object has a prototype. */
  function transcript(regexp, script) {
    return script.map(([name, ...parts]) => {
      try {
        return inspect([CALLS[name](regexp, ...parts), regexp.lastIndex], { depth: null });
      } catch (error) {
        return error.name;
      }
    });
  }

  test.each(['auto', 'compiled'])('no calls can tell it from a RegExp, on the tier %s', (tier) => {
    const property = fc.property(sources, fc.subarray([...'ygd']), fc.array(calls), (source, letters, script) => {
      const flags = letters.join('');
      const ours = Pattern.compile(source, 0, { tier }).asRegExp(flags);
      expect(transcript(ours, script)).toEqual(transcript(new RegExp(source, flags), script));
    });
    fc.assert(property, { seed: 1, numRuns: tier === 'auto' ? 1000 : 150 });
  });

  test.each(['b', '(b)', '(?<n>b)(x)?', `${'()'.repeat(10)}(b)`])(
    'every short replacement reads the same on %s',
    (source) => {
      const units = ['', ..."$012&`'<>n"];
      const all = units.flatMap((a) => units.flatMap((b) => units.map((c) => `$${a}${b}${c}`)));
      const replacedBy = (regexp) => all.map((template) => 'abc'.replace(regexp, template));
      expect(replacedBy(java(source))).toEqual(replacedBy(new RegExp(source)));
    },
  );
});

describe("the matching is Java's", () => {
  test('in its syntax, flags and options', () => {
    expect('a1b22'.replace(java('\\d++', 'g'), '#')).toBe('a#b#');
    expect('x-y z'.match(java('[\\p{Alpha}&&[^y]]', 'g'))).toEqual(['x', 'z']);
    expect('a\r\nb\u0085c'.split(java('\\R'))).toEqual(['a', 'b', 'c']);
    expect(java('^a$').test('a\n')).toBe(true);
    expect(java('^.$').test('😀')).toBe(true);
    expect(Pattern.compile('tea', Pattern.CASE_INSENSITIVE).asRegExp().test('TEA')).toBe(true);
  });

  test('a group keeps what an earlier turn of its loop captured', () => {
    expect([...java('(?:(a)|b)+').exec('ab')]).toEqual(['ab', 'a']);
  });

  test('\\G holds at lastIndex', () => {
    expect('12a3'.match(java('\\G\\d', 'g'))).toEqual(['1', '2']);
  });

  // The answers of JDK 25's split and replaceAll.
  test('\\G stays at the end of an empty match', () => {
    expect('abcdefg'.split(java('(?<=\\G..)'))).toEqual(['ab', 'cd', 'ef', 'g']);
    expect('12a3'.replace(java('\\G\\d*', 'g'), '[$&]')).toBe('[12][]a3');
  });

  test('a limit is reported, and lastIndex stays', () => {
    const regexp = Pattern.compile('(a|aa)+\\1b', 0, { maxSteps: 100 }).asRegExp('g');
    regexp.lastIndex = 1;
    expect(() => regexp.test(`${'a'.repeat(30)}!b`)).toThrow(expect.objectContaining({ name: 'LimitExceededError' }));
    expect(regexp.lastIndex).toBe(1);
  });
});

test('a loop of exec hands its text to the engine once', () => {
  const reset = vi.spyOn(Matcher.prototype, 'reset');
  onTestFinished(() => reset.mockRestore());
  const regexp = java('a', 'g');
  expect([1, 2, 3].map(() => regexp.exec('banana').index)).toEqual([1, 3, 5]);
  expect(reset.mock.calls.flat()).toEqual(['banana']);
});

describe('to a library', () => {
  test('it is a RegExp, frozen or not', () => {
    const regexp = Object.freeze(java('a++'));
    expect(regexp).toBeInstanceOf(RegExp);
    expect(Object.prototype.toString.call(regexp)).toBe('[object RegExp]');
    expect([regexp.ignoreCase, regexp.multiline, regexp.unicode]).toEqual([false, false, false]);
    expect(regexp.test('aa')).toBe(true);
  });

  test.each([
    ['a/b', 0, 'a/b'],
    ['a(?i)b', Pattern.MULTILINE | Pattern.UNICODE_CHARACTER_CLASS, '(?mU)a(?i)b'],
    ['a+', Pattern.LITERAL | Pattern.CASE_INSENSITIVE, '(?i)\\Qa+\\E'],
  ])('the source of %s with the flags %i is %s', (regex, flags, source) => {
    expect(Pattern.compile(regex, flags).asRegExp('g').source).toBe(source);
  });

  test('a copy made by its constructor keeps the options', () => {
    const regexp = Pattern.compile('\\bthé\\b', 0, { wordBoundary: 'jdk17' }).asRegExp('y');
    expect('du thé vert'.match(new regexp.constructor(regexp.source, 'g'))).toEqual(['thé']);
    expect(new regexp.constructor(regexp).flags).toBe('y');
    expect(() => new regexp.constructor('other')).toThrow('only makes copies');
  });

  test("the host's RegExp is refused, and does not match in its place", () => {
    const regexp = java('\\p{Alpha}', 'g');
    expect(() => new RegExp(regexp)).toThrow("by JavaScript's rules");
    expect(() => RegExp(regexp, 'g')).toThrow("by JavaScript's rules");
    expect(() => RegExp.prototype.exec.call(regexp, 'a')).toThrow(TypeError);
  });

  test.each(['match', 'matchAll', 'replaceAll'])('its source can be read after %s', (method) => {
    const regexp = java('a', 'g');
    'a'[method](regexp, '');
    expect(regexp.source).toBe('a');
  });

  test.each([
    ['toString', (regexp) => expect(`${regexp}`).toBe('/a/')],
    ['test', (regexp) => regexp.test('a')],
    ['exec', (regexp) => regexp.exec('a')],
  ])('once startsWith has refused it, %s works, and then its source can be read', (_, use) => {
    const regexp = java('a');
    expect(() => 'a'.startsWith(regexp)).toThrow(TypeError);
    use(regexp);
    expect(regexp.source).toBe('a');
  });
});

test.each(['i', 'u', 'gg'])('the flags %s are refused', (flags) => {
  expect(() => java('a', flags)).toThrow(`Invalid flags '${flags}'`);
});
