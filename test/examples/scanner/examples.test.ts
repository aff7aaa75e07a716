import { afterEach, expect, test, vi } from 'vitest';
import { EXAMPLES, readRecords } from '../../scanner/records.js';

const printedByJava = new Map(readRecords<[string], string[]>('examples').map(([[name], lines]) => [name, lines]));

afterEach(() => vi.restoreAllMocks());

test.each(EXAMPLES)('examples/scanner/%s.ts prints what its Java twin prints', async (name) => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  await import(`../../../examples/scanner/${name}.ts`);
  expect(log.mock.calls.flat()).toEqual(printedByJava.get(name));
});
