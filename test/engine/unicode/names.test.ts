import { afterEach, expect, test, vi } from 'vitest';

const load = async () => (await import('../../../engine/unicode/names.js')).codePointOfName;

afterEach(() => vi.restoreAllMocks());

// The answers are those of Character.codePointOf.
test.each([
  ['SNOWMAN', 0x2603],
  [' snowman\t', 0x2603],
  ['ſnowman', 0x2603],
  ['LINE FEED (LF)', 0x0a],
  ['BEL', 0x07],
  ['BELL', 0x1f514],
  ['cjk unified ideographs 4e00', 0x4e00],
  ['SNOWMAN\u00a0', -1],
  ['LINE FEED', -1],
  ['CJK UNIFIED IDEOGRAPH-4E00', -1],
  ['CJK UNIFIED IDEOGRAPHS 04E00', -1],
  ['CJK UNIFIED IDEOGRAPHS 3400', -1],
  ['CJK UNIFIED IDEOGRAPHS NAN', -1],
  ['BASIC LATIN 41', -1],
  ['', -1],
])('on Node with no set-up, %j is %i', async (name, codePoint) => {
  expect((await load())(name)).toBe(codePoint);
});

test('where the table cannot be read, the error says what to import, and that import mends it', async () => {
  vi.resetModules();
  const codePointOfName = await load();
  vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
  expect(() => codePointOfName('SNOWMAN')).toThrow("import 'kopi-regex/unicode-names'");
  await import('../../../engine/unicode/unicode-names.js');
  expect(codePointOfName('SNOWMAN')).toBe(0x2603);
});
