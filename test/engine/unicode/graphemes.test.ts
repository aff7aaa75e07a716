import { expect, test } from 'vitest';
import { nextGraphemeBoundary } from '../../../engine/unicode/graphemes.js';

// Each end is that of `\X` with region(0, limit).lookingAt() on JDK 25.
test.each([
  ['\r\n', 1, 1],
  ['\r\n', 2, 2],
  ['a\u0301\u0301', 2, 2],
  ['😀', 1, 2],
  ['a\u{1f3fb}', 2, 3],
  ['a😀', 2, 1],
])('the cluster of %j before %i ends at %i', (text, limit, end) => {
  const units = Uint16Array.from(text.split(''), (unit) => unit.charCodeAt(0));
  expect(nextGraphemeBoundary(units, 0, limit)).toBe(end);
});
