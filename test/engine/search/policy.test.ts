import { expect, test } from 'vitest';
import { Pattern } from '../../../engine/index.js';
import { answered, answering } from './answered.js';

const LINE = `GET /${'static/'.repeat(12)}index.html 200`;
const REQUEST = '(\\w+) (\\S+) (\\d{3})';

function repeat(times, call) {
  for (let i = 0; i < times; i++) call();
}

/** Which back ends answer a call once it has been made so many times. */
function afterWarmUp(pattern, times, call) {
  repeat(times, call);
  return answering(pattern, call);
}

test('a pattern is interpreted at first, then run as a DFA, and compiled once it is hot', () => {
  const pattern = Pattern.compile(REQUEST);
  const call = () => expect(pattern.matcher(LINE).matches()).toBe(true);
  expect(afterWarmUp(pattern, 0, call)).toEqual(['interpreter']);
  expect(afterWarmUp(pattern, 200, call)).toEqual(['automaton']);
  expect(afterWarmUp(pattern, 10_000, call)).toEqual(['compiled']);
});

test.each([
  ['short strings', '\\d+\\.\\d+', '10.4'],
  ['long strings that fail at once', '^\\d+ .*', LINE],
])('%s are never worth compiling for', (_, source, input) => {
  const pattern = Pattern.compile(source);
  expect(afterWarmUp(pattern, 50_000, () => pattern.matcher(input).find())).toEqual(['automaton']);
  expect(answered(pattern).compiled).toBe(0);
});

test('a pattern whose groups are always read stops paying for two passes', () => {
  const pattern = Pattern.compile('(\\d+)\\.(\\d+)');
  const call = () => {
    const matcher = pattern.matcher('10.4');
    expect(matcher.matches() && matcher.group(2)).toBe('4');
  };
  expect(afterWarmUp(pattern, 10_000, call)).toEqual(['compiled']);
});

test('a long text is worth compiling for at once', () => {
  const pattern = Pattern.compile('\\w+@');
  const matcher = pattern.matcher(`${'word '.repeat(100_000)}me@`);
  expect(answering(pattern, () => matcher.find())).toEqual(['compiled']);
  expect(matcher.start()).toBe(500_000);
});

test('a pattern that retries a lot leaves compiled code in the middle of one search', () => {
  const pattern = Pattern.compile('(?:\\w+\\W{1,2}){3,9}\\w+[?!]');
  const matcher = pattern.matcher(`${'some words and more words, but no question.   ? '.repeat(20_000)}is it so now?`);
  expect(answering(pattern, () => matcher.find())).toEqual(['automaton']);
  expect(matcher.group()).toBe('is it so now?');
  expect(pattern.compiled.strategy.handOvers).toBe(1);
});

test('a runaway goes to the automaton, and the next search to compiled code again', () => {
  const pattern = Pattern.compile('(?m)^(?:\\w+ ?)+!$');
  const good = `${'-\n'.repeat(500_000)}two words!`;
  expect(afterWarmUp(pattern, 3, () => pattern.matcher(good).find())).toEqual(['compiled']);
  const bad = `${'a'.repeat(60)}!?\nend!`;
  expect(answering(pattern, () => expect(pattern.matcher(bad).replaceFirst('')).toBe(bad.slice(0, -4)))).toEqual([
    'automaton',
  ]);
  expect(answering(pattern, () => pattern.matcher(good).find())).toEqual(['compiled']);
});

test.each([
  ['matches are dense', '\\w+', 'some short words '.repeat(2000)],
  ['the automaton has to read far past each match', '.*[^A-Z]|[A-Z]', 'A'.repeat(1100)],
])('compiled code takes over for good where %s', (_, source, text) => {
  const pattern = Pattern.compile(source);
  const call = () => pattern.matcher(text).replaceAll('');
  repeat(20, call);
  const before = answered(pattern).automaton;
  repeat(20, call);
  // The last few units of a text are a short string.
  expect(answered(pattern).automaton - before).toBeLessThan(20 * 30);
  expect(answered(pattern).compiled).toBeGreaterThan(0);
});

test('a search that the automaton cannot settle is compiled in the middle', () => {
  const pattern = Pattern.compile('^(a+)+\\1$');
  expect(answering(pattern, () => expect(pattern.matcher(`${'a'.repeat(18)}!`).find()).toBe(false))).toEqual([
    'compiled',
  ]);
});

test.each(['interpreter', 'automaton', 'compiled'])('tier %s answers from the first search to the last', (tier) => {
  const pattern = Pattern.compile(REQUEST, 0, { tier });
  expect(answering(pattern, () => repeat(5000, () => pattern.matcher(LINE).matches()))).toEqual([tier]);
});

test('explain() says what will run, and what has', () => {
  const pattern = Pattern.compile('a+(?=bc)');
  expect(pattern.explain().strategy).toMatch(
    /cannot match lookaround of more than one character; once compiled, scans/,
  );
  pattern.matcher('abc').find();
  expect(pattern.explain().strategy).toContain('interpreter 1, DFA 0, compiled 0');
  expect(Pattern.compile('a+', 0, { tier: 'interpreter' }).explain().strategy).not.toMatch(/DFA|compiled/);
});

test.each([
  ['(\\w+)@(\\w+)', 'a@b'],
  ['(\\w+) \\1x', 'ab abx'],
])('%s gets as far under maxSteps as compiled code does, from the first search on', (source, match) => {
  const text = `${'some words here 12 and there, '.repeat(60)}a@b ab abx`;
  const matcher = Pattern.compile(source, 0, { maxSteps: 1000 }).matcher(text);
  expect(matcher.find() && matcher.group()).toBe(match);
});

test.each([
  ['\\X;', 'lookingAt'],
  ['^\\X;', 'find'],
])('widened, %s does not read to the end of the text for every %s()', (source, call) => {
  // `\X` is never compiled, so there is no third way.
  const pattern = Pattern.compile(source);
  const text = 'word '.repeat(600);
  const matcher = pattern.matcher(text);
  for (let at = 0; at < text.length; at++) expect(matcher.region(at, text.length)[call]()).toBe(false);
  expect(answered(pattern).automaton).toBeLessThan(text.length / 20);
});

test('surrogate pairs, which the automaton reads slowly, count towards compiling', () => {
  const pattern = Pattern.compile('[^,]+');
  const line = '😀'.repeat(100);
  expect(afterWarmUp(pattern, 2000, () => expect(pattern.matcher(line).matches()).toBe(true))).toEqual(['compiled']);
});

test.each([
  ['!', 'aaa !', 'automaton'],
  ['(?=!!)', 'aaa! ', 'compiled'],
])(
  'a nest of counts too deep for the memo table, before %s, is answered on "%s" as by the JDK: %s',
  (end, text, tier) => {
    const pattern = Pattern.compile(`${'(?:'.repeat(240)}a${'){1,2}'.repeat(240)}${end}`);
    expect(answering(pattern, () => expect(pattern.matcher(text).find()).toBe(false))).toEqual([tier]);
  },
);

test('a hot runaway that the automaton can rule out is answered, as it is when cold', () => {
  const pattern = Pattern.compile('^(a+)+\\1[bc]');
  pattern.compiled.strategy.allowances.firstCompiled = {
    base: 10_000,
    perUnit: 0,
    cap: Infinity,
    savedPerUnit: 0,
  };
  expect(answering(pattern, () => pattern.matcher('-'.repeat(1 << 20)).find())).toEqual(['compiled']);
  expect(pattern.matcher('a'.repeat(60)).find()).toBe(false);
  expect(() => pattern.matcher(`${'a'.repeat(60)}-b`).find()).toThrow('maxSteps');
});

test.each([
  ['a false candidate', '(a+)+\\1;', `a; ${'a'.repeat(60)}`],
  ['a surrogate pair', '(.|a)+\\1!;', `x\u{1f600}\n${'a'.repeat(60)}\n!`],
])('a runaway after %s is ruled out whichever back end begins', (_, source, text) => {
  for (const tier of ['auto', 'automaton'])
    expect(Pattern.compile(source, 0, { tier }).matcher(text).find()).toBe(false);
});
