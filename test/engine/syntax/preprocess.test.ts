import { expect, test } from 'vitest';
import { CANON_EQ, LITERAL } from '../../../engine/syntax/flags.js';
import { parsePattern } from '../../../engine/syntax/parse.js';

test.each([
  ['(?<name>abc)[d-f]\\1', 0],
  ['\\Qa.b\\E😀c', 0],
  ['a.b', LITERAL],
  ['é[å]', CANON_EQ],
])('the tree of %s keeps nothing of the buffer that the next pattern is read into', (source, flags) => {
  const tree = parsePattern(source, flags);
  const before = JSON.stringify(tree);
  parsePattern('z'.repeat(100), 0);
  expect(JSON.stringify(tree)).toBe(before);
});
