/** What Pattern and Matcher do beyond Java. What they share with it is replayed from recordings in test/jdk/. */
import { describe, expect, test } from 'vitest';
import { MatchSnapshot } from '../../../engine/api/match-result.js';
import {
  IllegalArgumentException,
  IllegalStateException,
  LimitExceededError,
  NullPointerException,
  Pattern,
  PatternSyntaxException,
  StringBuilder,
} from '../../../engine/index.js';

describe('arguments', () => {
  const pattern = Pattern.compile('a');
  const matched = () => {
    const matcher = pattern.matcher('a');
    matcher.find();
    return matcher;
  };
  const required = {
    compile: (value) => Pattern.compile(value),
    matches: (value) => Pattern.matches('a', value),
    quote: (value) => Pattern.quote(value),
    matcher: (value) => pattern.matcher(value),
    split: (value) => pattern.split(value),
    splitAsStream: (value) => pattern.splitAsStream(value),
    splitWithDelimiters: (value) => pattern.splitWithDelimiters('a', value),
    region: (value) => matched().region(0, value),
    useAnchoringBounds: (value) => matched().useAnchoringBounds(value),
    replaceAll: (value) => matched().replaceAll(value),
    'a replacer': (value) => matched().replaceAll(() => value),
    appendReplacement: (value) => matched().appendReplacement(value, ''),
    appendTail: (value) => matched().appendTail(value),
  };

  test.each(Object.entries(required))('%s refuses a missing value and one of the wrong type', (_, call) => {
    expect(() => call(null)).toThrow(NullPointerException);
    expect(() => call(undefined)).toThrow(NullPointerException);
    expect(() => call(/a/)).toThrow(TypeError);
  });

  test('a number must be whole', () => {
    expect(() => matched().group(0.5)).toThrow('group must be an integer, not 0.5');
    expect(() => matched().find(Number.NaN)).toThrow('start must be an integer, not NaN');
    expect(() => Pattern.compile('a', 'i')).toThrow('flags must be an integer, not string');
  });

  test.each([
    [{ teir: 'auto' }, 'Unknown option teir'],
    [{ tier: 'fast' }, 'tier must be'],
    [{ maxSteps: 0 }, 'maxSteps must be'],
    [{ maxSteps: Number.NaN }, 'maxSteps must be'],
    [{ maxSteps: '5' }, 'maxSteps must be'],
  ])('the options %o are refused', (options, message) => {
    expect(() => Pattern.compile('a', 0, options)).toThrow(IllegalArgumentException);
    expect(() => Pattern.compile('a', 0, options)).toThrow(message);
  });

  test('an option may be undefined, and maxSteps infinite', () => {
    expect(Pattern.compile('a', 0, { tier: undefined, maxSteps: Infinity }).matcher('a').matches()).toBe(true);
  });
});

test('a syntax error is an IllegalArgumentException', () => {
  expect(() => Pattern.compile('(')).toThrow(PatternSyntaxException);
  expect(() => Pattern.compile('(')).toThrow(IllegalArgumentException);
});

test('changing the map of named groups changes no pattern', () => {
  const pattern = Pattern.compile('(?<a>.)');
  pattern.namedGroups().clear();
  expect(pattern.matcher('').toMatchResult().namedGroups()).toEqual(new Map([['a', 1]]));
});

test.each(['interpreter', 'compiled'])('after a limit on %s there is no match, and the matcher goes on', (tier) => {
  const matcher = Pattern.compile('!|(a+)+\\1b', 0, { tier, maxSteps: 10_000 }).matcher(`!${'a'.repeat(60)}`);
  expect(matcher.find()).toBe(true);
  expect(() => matcher.find()).toThrow(LimitExceededError);
  expect(matcher.hasMatch()).toBe(false);
  expect(matcher.hitEnd()).toBe(false);
  expect(() => matcher.group()).toThrow(IllegalStateException);
  expect(() => matcher.find()).toThrow(LimitExceededError);
  expect(matcher.reset('aab').find()).toBe(true);
  expect(matcher.group()).toBe('aab');
});

test('results() and splitAsStream() search no further than they are read', () => {
  const pattern = Pattern.compile(',|(a+)+\\1b', 0, { maxSteps: 10_000 });
  const input = `x,${'a'.repeat(60)}`;
  const pieces = pattern.splitAsStream(input);
  expect(pieces.next().value).toBe('x');
  expect(() => pieces.next()).toThrow(LimitExceededError);
  expect(pattern.matcher(input).results().next().value.start()).toBe(1);
});

test('any object with append() serves as a builder', () => {
  const pieces = [];
  const builder = { append: (text) => pieces.push(text) };
  const matcher = Pattern.compile('b').matcher('abc');
  matcher.find();
  expect(matcher.appendReplacement(builder, '[$0]').appendTail(builder)).toBe(builder);
  expect(pieces.join('')).toBe('a[b]c');
});

test('StringBuilder appends as in Java', () => {
  const builder = new StringBuilder('a').append(1).append(null).append(new StringBuilder(16));
  expect([builder.toString(), builder.length()]).toEqual(['a1null', 6]);
});

test('a snapshot of a slice of a stream reports offsets past 32 bits', () => {
  const groups = { groupCount: 2, namedGroups: new Map([['last', 2]]) };
  const snapshot = new MatchSnapshot(groups, [10, 13, -1, -1, 12, 13], 'abc', 10, 2 ** 40);
  expect([snapshot.group(), snapshot.group(1), snapshot.group('last')]).toEqual(['abc', null, 'c']);
  expect([snapshot.start(), snapshot.start(1), snapshot.end('last')]).toEqual([2 ** 40 + 10, -1, 2 ** 40 + 13]);
});

describe('\\p<java…>', () => {
  test('means what it does in braces, and explain() notes it', () => {
    const pattern = Pattern.compile('\\p<javaWhitespace>[\\P<javaDigit>&&\\w]');
    expect(pattern.matcher(' 1\u001cb').replaceAll('_')).toBe(' 1_');
    expect(pattern.explain().notes.join()).toContain('JDK rejects');
    expect(Pattern.compile('\\p{javaWhitespace}').explain().notes.join()).not.toContain('JDK rejects');
  });

  test.each(['\\p<L>', '\\p<javaNothing>', '\\p<javaDigit'])('%s fails as in the JDK', (source) => {
    expect(() => Pattern.compile(source)).toThrow('Unknown character property name {<} near index 2');
  });
});

test('a frozen pattern replaces', () => {
  expect(Object.freeze(Pattern.compile('a')).matcher('bab').replaceAll('x')).toBe('bxb');
});
