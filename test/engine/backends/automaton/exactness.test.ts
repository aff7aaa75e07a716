/** Which searches the automaton answers by itself. That its answers are the JDK's is the business of test/jdk. */
import { expect, test } from 'vitest';
import { Pattern } from '../../../../engine/index.js';
import { textOf } from '../../../../engine/text/text.js';
import { answering } from '../../search/answered.js';

const compile = (source) => Pattern.compile(source, 0, { tier: 'automaton' });

function whoFinds(source, input) {
  const pattern = compile(source);
  return answering(pattern, () => pattern.matcher(input).find()).join();
}

test.each([
  ['a loop whose body can be empty', '(a?b??)*c'],
  ['anchors', '(?m)^abc$'],
  ['word boundaries', '\\babc\\b'],
  ['lookaround of one character', '(?<![.\\w])a(?=b|$)'],
  ['a possessive run', 'a\\w++'],
  ['an atomic group that the next character decides', '(?>a\\w+)'],
  ['a line break', 'c\\R'],
  ['a property', '\\p{L}{2,5}'],
])('it finds a match of %s', (_, source) => {
  expect(whoFinds(source, '😀é\nabc\n')).toBe('automaton');
});

test.each([
  ['a(?=bc)', 'lookaround'],
  ['(?>ab|a)b?', 'atomic'],
  ['(?:ab)++', 'possessive'],
  ['(a)b?\\1?', 'backreference'],
  ['a\\X', '\\X'],
  ['a\\w{1,5000}', 'count'],
])('for %s it says "no" by itself, and leaves "yes" to a backtracker', (source, reason) => {
  expect(whoFinds(source, 'xyz')).toBe('automaton');
  expect(whoFinds(source, 'xabc')).toBe('interpreter');
  expect(compile(source).explain().strategy).toContain(reason);
});

test.each([
  ['a mark that \\b has to look behind', 'a\\b', 'a\u0301 a'],
  ['a match that can start inside a pair', '\\B', '\u{10400}'.padStart(3, 'a').concat('a')],
])('it gives up at %s', (_, source, input) => {
  expect(whoFinds(source, input)).toBe('interpreter');
});

test.each([
  ['a backreference can end', '(a)\\1;'],
  ['a match can start', '\\B.(?=aa);'],
])('widened, it says "no" beyond a pair in which %s', (_, source) => {
  expect(whoFinds(source, ';\u{10400}\u{1f600}a\u{1f600}')).toBe('automaton');
});

test('it reads a string where it lies, and leaves groups until one is read', () => {
  const input = `${'-'.repeat(1000)}key=value`;
  const text = textOf(input);
  const matcher = compile('(\\w+)=(\\w+)').matcher(input);
  expect(matcher.find() && matcher.group()).toBe('key=value');
  expect(text.copy).toBeNull();
  expect(matcher.group(2)).toBe('value');
  expect(text.copy).not.toBeNull();
});

const nestedLoops = (depth) => `${'(?:b|'.repeat(depth)}a?${')*'.repeat(depth)}c`;

test('nested loops that can be empty are written out while they fit', () => {
  expect(whoFinds(nestedLoops(10), 'xabc')).toBe('automaton');
});

test.each([
  ['counts', '(?:(?:a|b){1,500}c){1,500}'],
  ['loops that can be empty', nestedLoops(16)],
  ['optional parts in such a loop', `(?:${'(?:\\d?'.repeat(200)}a${'|b)?'.repeat(200)})*c`],
])('where nested %s come to too much, it has each part once and still says "no"', (_, source) => {
  expect(whoFinds(source, 'xyz')).toBe('automaton');
  expect(whoFinds(source, 'xabc')).toBe('interpreter');
  const pattern = compile(source);
  expect(pattern.explain().strategy).toContain('too much to write out');
  expect(pattern.compiled.strategy.automatonBackend().automaton.nfa.states.length).toBeLessThan(source.length);
});

test('a pattern too large for an NFA is left to the others', () => {
  const pattern = compile('(?:a|bc)d'.repeat(10_000));
  expect(answering(pattern, () => pattern.matcher('abc').find())).toEqual(['interpreter']);
  expect(pattern.explain().strategy).toContain('no DFA');
});

test('it finds nothing past the region, where compiled code has left no start to try', () => {
  const pattern = Pattern.compile('(?<!\\w)[a-z]*+');
  pattern.matcher('-'.repeat(1 << 20)).find();
  const matcher = pattern.matcher(`ab-${'x'.repeat(40)}--`).region(0, 43);
  expect([...matcher.results()].map((match) => match.end())).toEqual([2, 43]);
});
