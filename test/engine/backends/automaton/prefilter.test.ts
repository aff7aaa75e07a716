import { expect, test } from 'vitest';
import { buildNfa } from '../../../../engine/backends/automaton/build-nfa.js';
import { IdlePrefilter, NOWHERE } from '../../../../engine/backends/automaton/prefilter.js';
import { PROSE, rewritten } from '../../prefilter/planning.js';

function prefilterOf(source) {
  const { root } = rewritten(source);
  return new IdlePrefilter(root, buildNfa(root), PROSE, PROSE.length);
}

const firstStart = (source, text, to = text.length) => prefilterOf(source).nextStart(text, text.length, 0, to, true);

test('in a string it finds the literal, and goes back over what can lead up to it', () => {
  expect(firstStart('\\w+@\\w+', 'write to me@home')).toBe(9);
  expect(firstStart('\\w{1,2}@\\w+', 'write to you@home')).toBe(10);
  expect(firstStart('\\w+@\\w+', 'write to me')).toBe(NOWHERE);
});

test('it finds the nearest literal of an alternation, wherever the windows end', () => {
  for (let gap = 0; gap < 1600; gap++) {
    const text = `${'-'.repeat(gap)}Watson, Holmes`;
    expect(firstStart('Holmes.*;|Watson.*!?', text)).toBe(gap);
  }
  expect(firstStart('Holmes|Watson', '-'.repeat(5000))).toBe(NOWHERE);
});

test('it goes back over the lead-in of a literal that lies beyond the nearest', () => {
  expect(firstStart('Quiz|[a-zQ]+#', `- abcQuiz${'z'.repeat(2000)}#`)).toBe(2);
});

test('in units, or in a region that ends early, it passes only over what no match starts with', () => {
  expect(firstStart('\\d+@', new TextEncoder().encode('at 1 or 2@'))).toBe(3);
  expect(firstStart('\\d+@', 'at 1 or 2@.', 10)).toBe(3);
  expect(firstStart('\\d*', 'at 1')).toBe(0);
});

test('where candidates are dense it gives up the literal, then everything, and later tries again', () => {
  const prefilter = prefilterOf('@\\d');
  const text = '@'.repeat(1000);
  const stages = new Set();
  for (let at = 0; at < text.length && prefilter.isWorthwhile; at++) {
    expect(prefilter.nextStart(text, text.length, at, text.length, at === 0)).toBe(at);
    stages.add(prefilter.usesLiteral ? 'literal' : prefilter.isWorthwhile ? 'first unit' : 'resting');
  }
  expect([...stages]).toEqual(['literal', 'first unit', 'resting']);
  prefilter.noteScanned(1_000_000);
  expect(prefilter.usesLiteral).toBe(true);
});
