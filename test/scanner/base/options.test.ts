import { afterEach, expect, test, vi } from 'vitest';
import { AsyncScanner, Scanner } from '../../../index.js';

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

const watchWarnings = () => vi.spyOn(process, 'emitWarning').mockImplementation(() => {}).mock.calls;

test('a misspelt option is warned of once, and the scanner still works', () => {
  const warnings = watchWarnings();
  for (const _ of [1, 2]) expect(new Scanner('abcdef', { maxBufer: 4 }).next()).toBe('abcdef');
  new AsyncScanner('a', { encoding: 'latin1' });
  expect(warnings).toEqual([
    [expect.stringMatching(/maxBufer.*maxBuffer/)],
    [expect.stringMatching(/encoding.*charset/)],
  ]);
});

test('a signal is warned of only where it has no effect', () => {
  const warnings = watchWarnings();
  const options = {
    charset: 'UTF-8',
    onMalformed: 'error',
    maxBuffer: 9,
    signal: new AbortController().signal,
  } as const;
  new AsyncScanner('a', options);
  new Scanner('a', { ...options, signal: undefined });
  expect(warnings).toEqual([]);
  new Scanner('a', options);
  expect(warnings).toEqual([[expect.stringContaining('unknown option signal')]]);
});

test('a browser gets the warning on its console', () => {
  const { calls } = vi.spyOn(console, 'warn').mockImplementation(() => {}).mock;
  vi.stubGlobal('process', undefined);
  new Scanner('a', { charSet: 'UTF-8' });
  vi.unstubAllGlobals();
  expect(calls).toEqual([[expect.stringContaining('charSet')]]);
});
