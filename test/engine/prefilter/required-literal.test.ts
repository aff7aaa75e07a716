import { expect, test } from 'vitest';
import { Pattern } from '../../../engine/index.js';
import { Frequencies } from '../../../engine/prefilter/frequencies.js';
import { requiredLiteral } from '../../../engine/prefilter/required-literal.js';
import { requiredParts } from '../../../engine/prefilter/required-parts.js';
import { rewrite } from '../../../engine/rewrite/index.js';
import { parsePattern } from '../../../engine/syntax/parse.js';

const literalOf = (source, sample = '') =>
  requiredLiteral(requiredParts(rewrite(parsePattern(source, 0).root)), new Frequencies(sample));

const automatonOf = (pattern) => pattern.compiled.strategy.automatonBackend().automaton;

test.each([
  ['Zebra\\d', 'Zebra', 0, 0],
  ['\\w{2,5}@\\w+', '@', 2, 5],
  ['(?i)user=\\w+', '=', 4, 4],
  ['a (Query) b', 'Query b', 2, 2],
])('%s needs %s', (source, text, leadInMin, leadInMax) => {
  expect(literalOf(source)).toMatchObject({ text, leadInMin, leadInMax });
});

test.each(['cat|dog', '(?:x@)?\\w', '(?i)word', '\\w+ \\w+', '\\x{dc00}', '(?!@)\\w'])(
  '%s needs none worth a search',
  (source) => {
    expect(literalOf(source)).toBeNull();
  },
);

test('the sample decides which is rarest', () => {
  expect(literalOf('@\\w+#', '@'.repeat(300)).text).toBe('#');
  expect(literalOf('@\\w+#', '#'.repeat(300)).text).toBe('@');
});

test('the DFA reads only around the literal', () => {
  const pattern = Pattern.compile('\\w+@\\w+', 0, { tier: 'automaton' });
  expect(pattern.matcher(`${'some words '.repeat(1000)}me@home and more`).find()).toBe(true);
  expect(automatonOf(pattern).tables.unitsScanned).toBeLessThan(20);
});

test('the DFA reads only around the literals of an alternation', () => {
  const pattern = Pattern.compile('\\b(?:Mr\\.\\s+\\w+|Dr\\.\\s+\\w+)', 0, { tier: 'automaton' });
  const words = 'some words '.repeat(1000);
  expect(pattern.matcher(`${words}Dr. No ${words}Mr. Big`).replaceAll('')).toBe(`${words} ${words}`);
  expect(automatonOf(pattern).tables.unitsScanned).toBeLessThan(40);
});

test('where the literal is everywhere, the search stops looking for it and still finds the match', () => {
  const pattern = Pattern.compile('\\w+@\\d', 0, { tier: 'automaton' });
  pattern.matcher('no such sign').find();
  expect(automatonOf(pattern).prefilter.usesLiteral).toBe(true);
  expect(pattern.matcher(`${'a@ '.repeat(2000)}b@1`).replaceAll('')).toBe('a@ '.repeat(2000));
  expect(automatonOf(pattern).prefilter.usesLiteral).toBe(false);
});
