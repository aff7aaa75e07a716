/** That the shortcuts are taken: each search has a limit far below what trying every path takes. The matches are JDK 25's. */
import { describe, expect, test } from 'vitest';
import { Pattern } from '../../../../engine/index.js';

function found(source, text, options) {
  return [...Pattern.compile(source, 0, options).matcher(text).results()].map((match) => match.group());
}

describe.each(['interpreter', 'compiled', 'auto'])('on tier %s', (tier) => {
  const prose = 'the quick brown fox jumps over the lazy dog\n'.repeat(200);
  const steps = 'step 1 went well as planned\n'.repeat(400);

  test.each([
    ['(?<=(\\w+)=)\\d+', `${prose}cups=4`, '4'],
    ['(?<=(\\w+)=)\\w+', `${prose}cups=4`, '4'],
    ['(?<=([^=]+)=)\\w+', `${prose}cups=4`, '4'],
    ['(?<=WARN.{0,99999})\\d+', `${steps}WARN 7`, '7'],
    ['(?s)(?<=WARN.{0,99999})\\w+', `${steps}WARN 7`, '7'],
    ['(?s)(?<=WARN.{0,99999})\\w+\u{1f600}?', `${steps}WARN 7`, '7'],
    ['(?s)(?<!step.{0,99999})\\s', `\t${steps}`, '\t'],
  ])('%s takes a few steps a character', (source, text, match) => {
    expect(found(source, text, { tier, maxSteps: 150 * text.length })).toEqual([match]);
  });
});

test.each(['\\b(\\w+)\\b.*\\b\\1\\b', '\\b(\\w+) .*?\\1!', '\\b(.{10,})\\1', '(?iu)\\b(.{10,})\\1'])(
  'the interpreter passes over the ends where the backreference of %s cannot begin',
  (source) => {
    const words = Array.from({ length: 200 }, (_, i) => (((i + 1) * 2654435761) % 2 ** 32).toString(36));
    const text = words.join(' ');
    // Trying each end from each start would take four steps or more for each pair of a word and a later character.
    expect(found(source, text, { tier: 'interpreter', maxSteps: words.length * text.length })).toEqual([]);
  },
);

test('a list of 100,000 host names is accepted, and a start costs a few steps', () => {
  const names = Array.from({ length: 100_000 }, (_, i) => `host${i}\\.example\\.com`);
  const line = 'from host100000.example.com to host99999.example.com, and to host7.example.co';
  expect(found(`\\b(?:${names.join('|')})\\b`, line, { maxSteps: 1000 })).toEqual(['host99999.example.com']);
});

test('so it does among 16,000 alternatives of one character', () => {
  const characters = Array.from({ length: 16_000 }, (_, i) => String.fromCodePoint(0x20000 + 2 * i));
  expect(found(characters.join('|'), 'a \u{20001} \u{27cfe}', { maxSteps: 100 })).toEqual(['\u{27cfe}']);
});

test('the memo table holds the captures of a lookahead with many groups', () => {
  const options = { tier: 'interpreter', memoThreshold: 0 };
  const matcher = Pattern.compile(`(?=${'(a?)'.repeat(1000)})\\w!`, 0, options).matcher(`${'b'.repeat(80)}a!`);
  expect([matcher.find(), matcher.group(1), matcher.start(1000)]).toEqual([true, 'a', 81]);
});
