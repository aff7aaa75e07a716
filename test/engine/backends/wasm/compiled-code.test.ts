import { expect, test } from 'vitest';
import initWabt from 'wabt';
import { CompilePlan } from '../../../../engine/backends/wasm/compile-plan.js';
import { tables } from '../../../../engine/backends/wasm/memory.js';
import { CallFlag, Report, Status } from '../../../../engine/backends/wasm/protocol.js';
import { Mode } from '../../../../engine/base/query.js';
import { Pattern } from '../../../../engine/index.js';
import { textOf } from '../../../../engine/text/text.js';
import { answering } from '../../search/answered.js';

const REQUEST = '(\\w+) (\\S+) (\\d{3})';

test('the module is valid by another reading, and uses SIMD', async () => {
  const { tree, traits, program, strategy } = Pattern.compile(REQUEST).compiled;
  const plan = new CompilePlan({ tree, traits, program, firstAllowance: strategy.allowances.first });
  const module = (await initWabt()).readWasm(plan.generate(Mode.Matches, false, null, tables), {});
  module.validate();
  expect(module.toText({})).toContain('i8x16.bitmask');
});

test('code is compiled again when the tables have been emptied', () => {
  const pattern = Pattern.compile('[a-fx-z]+\\d', 0, { tier: 'compiled' });
  expect(pattern.matcher('qabz1').replaceAll('-')).toBe('q-');
  tables.empty();
  expect(Pattern.compile('[g-w_]+;', 0, { tier: 'compiled' }).matcher('aq_;').replaceAll('-')).toBe('a-');
  expect(pattern.matcher('qabz1').replaceAll('-')).toBe('q-');
});

test('the interpreter takes over when the compiled stack is full', () => {
  const matcher = Pattern.compile('(a|ab)*c', 0, { tier: 'compiled' }).matcher(`${'a'.repeat(400_000)}c`);
  expect(matcher.matches() && matcher.start(1)).toBe(399_999);
});

test.each([
  ['lit', 'needle'],
  ['alt', 'needle|pin|thread'],
  ['inner', '\\w+dle'],
  ['class run', '[a-z]{6,}'],
  ['line', '(?m)^needle'],
  ['wide', 'needle|иголка'],
])('a match is found at every offset around a pause (%s)', (name, source) => {
  const pattern = Pattern.compile(source, 0, { tier: 'compiled' });
  for (let at = 65_536 - 40; at < 65_536 + 40; at++) {
    const text = `${(name === 'wide' ? '§' : '.').repeat(at - 1)}\nneedle${'.'.repeat(at)}\nneedle`;
    expect([...pattern.matcher(text).results()].map((match) => match.start())).toEqual([at, 2 * at + 7]);
  }
});

test('an obstacle is known for each width of text', () => {
  const pattern = Pattern.compile('(?<=😀)a', 0, { tier: 'compiled' });
  expect(answering(pattern, () => pattern.matcher('ba').find())).toEqual(['compiled']);
  expect(answering(pattern, () => pattern.matcher('😀a').find())).not.toContain('compiled');
  expect(pattern.explain().strategy).toContain('counts by code point');
});

test('a pattern is too large by the code that it would make, not by its length', () => {
  const obstacleOf = (source) => Pattern.compile(source).compiled.strategy.compiledBackend().code.obstacle(false);
  expect(obstacleOf('\\w+,'.repeat(2000))).toBe('it is very large');
  expect(obstacleOf('word'.repeat(2000))).toBeNull();
});

test('a call reports its own work: a step for each backtrack, and one for each attempt that fails', () => {
  const workOf = (source, string) => {
    const text = textOf(string);
    const { code } = Pattern.compile(source).compiled.strategy.compiledBackend();
    const { enter, heap } = code.routineFor(text, Mode.LookingAt);
    enter(text.address, text.length, 0, text.length, CallFlag.Anchoring, 0, 0, 1);
    return heap.words[Report.Work];
  };
  expect([workOf('ab', 'ab'), workOf('ab', 'ac')]).toEqual([0, 1]);
  // So many steps outlast the first fuel.
  expect(workOf('(?:ab)*c', 'ab'.repeat(20_000))).toBe(20_001);
});

test('a search whose attempts are costly pauses early, and goes on to the match', () => {
  const string = `${`${'a'.repeat(301)}b`.repeat(40)}aa!`;
  const pattern = Pattern.compile('(a+)\\1[!-a](?<!a)', 0, { tier: 'compiled' });
  const text = textOf(string);
  const { enter } = pattern.compiled.strategy.compiledBackend().code.routineFor(text, Mode.Find);
  expect(enter(text.address, text.length, 0, text.length, CallFlag.Anchoring, 0, 0, 1)).toBe(Status.Paused);
  const matcher = pattern.matcher(string);
  expect(matcher.find() && matcher.start()).toBe(302 * 40);
});

test.each([
  ['^a|^b', true],
  ['(?>^a)b', true],
  ['^a|b', false],
  ['(?:^a)?b', false],
])('a compiled find of %s tries only its first start: %s', (source, isAnchored) => {
  const { strategy } = Pattern.compile(source, 0, { tier: 'compiled' }).explain();
  expect(strategy.includes('only the first start')).toBe(isAnchored);
});
