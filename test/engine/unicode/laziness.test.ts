import { beforeEach, expect, test, vi } from 'vitest';

const decoded = vi.hoisted(() => []);

vi.mock('../../../engine/unicode/packing.js', async (importOriginal) => {
  const packing = await importOriginal();
  const watched = (name) => (packed) => {
    decoded.push(packed);
    return packing[name](packed);
  };
  const readers = Object.keys(packing).filter((name) => name.startsWith('unpack'));
  return { ...packing, ...Object.fromEntries(readers.map((name) => [name, watched(name)])) };
});

beforeEach(() => {
  vi.resetModules();
  decoded.length = 0;
});

async function search(pattern, tier) {
  const { Pattern } = await import('kopi-regex');
  return Pattern.compile(pattern, 0, { tier }).matcher('Order 66: abc ABC_1\r\n').find();
}

const ASCII_PATTERNS = [
  '\\d+',
  '\\w+\\s\\S\\h?\\R?',
  '(?i)abc',
  '(?i)[a-f]x?(b)\\1?',
  '\\p{Alpha}\\p{Punct}',
  '\\babc\\b',
  '\\X',
];

test.each(['interpreter', 'compiled'])('ASCII patterns on ASCII text decode no table (%s)', async (tier) => {
  for (const pattern of ASCII_PATTERNS) {
    expect(await search(pattern, tier), pattern).toBe(true);
    expect(decoded.length, pattern).toBe(0);
  }
});

test('a table is decoded at its first use, and once', async () => {
  await search('\\p{Lu}', 'interpreter');
  const count = decoded.length;
  expect(count).toBeGreaterThan(0);
  await search('\\p{Ll}\\p{Lu}', 'interpreter');
  expect(decoded.length).toBe(count);
});
