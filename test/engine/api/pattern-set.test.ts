import { describe, expect, test } from 'vitest';
import {
  IllegalArgumentException,
  IndexOutOfBoundsException,
  LimitExceededError,
  NullPointerException,
  Pattern,
  PatternSet,
  PatternSyntaxException,
} from '../../../index.js';

/** Enough rules that match nothing for the set to be worth filtering. */
const FILLER = Array.from({ length: 10 }, (_, n) => [
  `filler rule ${n}`,
  `#\\d{${n + 20}}[A-Z]`,
  `[^@]+@filler${n}`,
]).flat();

const groupsOf = (match) =>
  Array.from({ length: match.groupCount() + 1 }, (_, group) => [match.start(group), match.end(group)]);
const listed = (found) => Array.from(found, ({ index, match }) => ({ index, groups: groupsOf(match) }));

function oneByOne(patterns, text) {
  const found = patterns.flatMap((pattern, index) =>
    Array.from(Pattern.compile(pattern).matcher(text).results(), (match) => ({ index, match })),
  );
  return listed(found.sort((one, other) => one.match.start() - other.match.start()));
}

function thrownBy(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
}

test('matching, first and findAll', () => {
  const set = PatternSet.compile([
    'timeout after (?<ms>\\d++) ms',
    Pattern.compile('refused', Pattern.CASE_INSENSITIVE),
  ]);
  const text = 'Refused: timeout after 30 ms, refused';
  expect([set.size, set.pattern(1).flags(), set.matching(text)]).toEqual([2, Pattern.CASE_INSENSITIVE, [0, 1]]);
  expect([set.first(text).index, set.first(text).match.group('ms'), set.first('fine')]).toEqual([0, '30', null]);
  expect(Array.from(set.findAll(text), ({ index, match }) => `${index}@${match.start()}`)).toEqual([
    '1@0',
    '0@9',
    '1@30',
  ]);
});

test('an empty set finds nothing', () => {
  const set = PatternSet.compile([]);
  expect([set.size, set.matching(''), set.first('a'), [...set.findAll('a'.repeat(5000))]]).toEqual([0, [], null, []]);
});

test('flags and options apply to the strings only', () => {
  const members = ['\\bthé\\b', Pattern.compile('\\bTH'), Pattern.compile('\\bthé\\b'), ...FILLER];
  const set = PatternSet.compile(new Set(members), Pattern.CASE_INSENSITIVE, { wordBoundary: 'jdk17' });
  expect(set.matching('du Thé vert, du thé vert')).toEqual([0]);
  expect(set.pattern(0)).toBe(set.pattern(0));
  expect(set.pattern(1)).toBe(members[1]);
});

describe.each([
  ['empty matches', ['', 'x*', '\\b', '$', '(?m)^$'], 'ax \u{1f600}\n\nb'],
  ['the same pattern twice', ['needle', 'needle', 'needles?'], 'needles and a needle'],
  ['Unicode case', ['(?iu)kelvins', '(?iu)straße', '(?i)Жук', '(?iu)Жук'], '\u212aelvin\u017f STRA\u1e9eE жУК'],
  [
    'pairs',
    ['\u{1f600}{2}ok', '\\x{de00}ok', '(?iu)\u{10400}bc', 'a.b.c'],
    '\u{1f600}\u{1f600}ok \u{10428}BC a\u{1f600}b c',
  ],
  ['captures that leak', ['(?>(a))b|needle', '(?=(x))y|needle'], 'a x needle'],
  ['\\G', ['\\Gword,', '\\G\\w+,'], 'word,word,other,word,'],
  [
    'lookaround',
    ['(?<=password=)\\w+', '\\w+(?=\\s*@example)', '(?<!not )found'],
    'password=a1 b\n@example not found found',
  ],
  ['backreferences', ['<(\\w+)>.*?</\\1>', '(twice) \\1'], '<b>twice twice</i></b>'],
  ['no literal', ['\\b\\d{3}-\\d{4}\\b', '^[A-Z]\\w+\\s', '\\d+(?:\\.\\d+){3}$'], 'Call 555-0100 at 10.0.0.1'],
  ['matches across lines', ['BEGIN[^;]*END', '\\s+END;', '(?s).{0,9}END'], 'BEGIN\na\nb\n END;'],
])('%s', (_, patterns, sample) => {
  const set = PatternSet.compile([...patterns, ...FILLER]);
  const gap = `${'-'.repeat(1500)}\n${'-'.repeat(530)}`;

  test.each([
    ['short', sample],
    ['long', [sample, sample, sample].join(gap)],
    ['long and dense', `${sample}\n`.repeat(300)],
  ])('are as alone in a %s text', (_, text) => {
    const expected = oneByOne(patterns, text);
    const indices = [...new Set(expected.map(({ index }) => index))].sort();
    expect(listed(set.findAll(text))).toEqual(expected);
    expect(set.matching(text)).toEqual(indices);
    expect(listed([set.first(text)])).toEqual([expected.find(({ index }) => index === indices[0])]);
  });
});

test.each([
  ['a lookbehind that reads past the match', 'key(?<=(?>y-abcdefgh|y))', 'key-abcdefgh key'],
  ['a member that reaches across many pieces', '(?s)key.{0,1500}?end', `key end key${'\n'.repeat(1400)}end key`],
])('%s is as alone wherever a piece ends', (_, pattern, sample) => {
  const set = PatternSet.compile([pattern, ...FILLER]);
  for (let gap = 1000; gap < 1030; gap++) {
    const text = `key-abcdefgh${'-'.repeat(gap)}${sample}${'-'.repeat(4000)}${sample}${'-'.repeat(4000)}`;
    expect(listed(set.findAll(text))).toEqual(oneByOne([pattern], text));
  }
});

test('a member with a long list of words starts at the first of them', () => {
  const words = Array.from({ length: 500 }, (_, n) => `word${n}x`).join('|');
  const set = PatternSet.compile([words, `denied.*(?:${words})`, ...FILLER]);
  const text = `${'-'.repeat(50)}word400x${'-'.repeat(50)}denied word7x`;
  expect([set.first(text).match.start(), set.matching(text), set.matching('denied word500x')]).toEqual([
    50,
    [0, 1],
    [],
  ]);
});

test.each([1, 500])('loops can be interleaved and nested, on texts of %i lines', (lines) => {
  const patterns = ['key=(\\w+)', '\\d+', ...FILLER];
  const set = PatternSet.compile(patterns);
  const texts = ['key=a 1 key=b 2\n', '33 key=cc 4 key=d\n'].map((line) => line.repeat(lines));
  const [found, others, other] = [[], [], set.findAll(texts[1])];
  for (const match of set.findAll(texts[0])) {
    found.push(match);
    others.push(other.next().value);
    set.first('key=nested');
  }
  expect([listed(found), listed(others)]).toEqual(texts.map((text) => oneByOne(patterns, text)));
});

describe('errors', () => {
  test('a syntax error says which pattern it is in', () => {
    const error = thrownBy(() => PatternSet.compile(['a', 'b', 'c(d']));
    expect(error).toBeInstanceOf(PatternSyntaxException);
    expect([error.patternIndex, error.getPattern(), error.getIndex()]).toEqual([2, 'c(d', 3]);
    expect(error.message).toMatch(/^Pattern 2 of the set: Unclosed group near index 3/);
    expect(error.stack).toContain(error.message);
  });

  test('so does a limit', () => {
    const error = thrownBy(() => PatternSet.compile(['a', '('.repeat(300)]));
    expect(error).toBeInstanceOf(LimitExceededError);
    expect(error).toMatchObject({ limit: 'nestingDepth', patternIndex: 1 });
  });

  test.each([
    ['can run away', '(a+)+\\1needle', 'a'.repeat(30)],
    ['may not read the whole text', '(?:a|b)*needle', 'ab'.repeat(5000)],
  ])('a member that %s keeps its maxSteps', (_, source, text) => {
    const limited = Pattern.compile(source, 0, { maxSteps: 1000, tier: 'interpreter' });
    const set = PatternSet.compile([...FILLER, limited]);
    for (const search of [() => set.first(text), () => set.matching(text), () => [...set.findAll(text)]]) {
      expect(thrownBy(search)).toMatchObject({ limit: 'maxSteps', patternIndex: FILLER.length });
    }
    expect(set.matching('aaneedle')).toEqual([FILLER.length]);
  });

  test('a set that is too large is refused, even an endless one', () => {
    function* endless(pattern) {
      for (;;) yield pattern;
    }
    expect(thrownBy(() => PatternSet.compile(endless('a')))).toMatchObject({ limit: 'setSize' });
    expect(thrownBy(() => PatternSet.compile(endless('a'.repeat(1000))))).toMatchObject({ limit: 'setLength' });
  });

  test('arguments are checked at once', () => {
    const set = PatternSet.compile(['a']);
    expect(() => PatternSet.compile('abc')).toThrow('patterns must be a list');
    expect(() => PatternSet.compile(['a', /b/])).toThrow('patterns[1] must be a string or a Pattern');
    expect(() => PatternSet.compile(null)).toThrow(NullPointerException);
    expect(() => PatternSet.compile([], 1 << 20)).toThrow(IllegalArgumentException);
    expect(() => PatternSet.compile([], 0, { maxStep: 1 })).toThrow('Unknown option maxStep');
    expect(() => set.pattern(1)).toThrow(IndexOutOfBoundsException);
    expect(() => set.findAll(5)).toThrow(TypeError);
  });
});

test('first answers the same once the leading members are tried before the scan', () => {
  const set = PatternSet.compile(['(a+)+\\1(?<=zebra)', 'GET', 'PUT', 'aaa']);
  for (let i = 0; i < 100; i++) set.first('GET /');
  expect(set.first('a'.repeat(60)).index).toBe(3);
});

test('a match can be given to JSON.stringify', () => {
  expect(JSON.parse(JSON.stringify(PatternSet.compile(['a']).first('a'))).index).toBe(0);
});
