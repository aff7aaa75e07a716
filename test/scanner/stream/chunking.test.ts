import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CHUNK_LENGTH } from '../../../scanner/base/constants.js';
import { AsyncScanner, Scanner } from '../../../scanner/index.js';
import { Random } from '../../fuzz/random.js';
import { someScript } from '../../fuzz/scanner/generate.js';
import { type Call, runScript, runScriptAsync } from '../../fuzz/scanner/run-script.js';

const seeds = fc.noShrink(fc.noBias(fc.nat()));

/** Cuts by the sizes, over and over, and hands out one array again and again as a real reader does. */
function* cut(bytes: Uint8Array, sizes: number[]) {
  const reused = new Uint8Array(Math.max(...sizes));
  for (let at = 0, turn = 0; at < bytes.length; turn++) {
    const chunk = bytes.subarray(at, at + sizes[turn % sizes.length]);
    reused.set(chunk);
    yield reused.subarray(0, chunk.length);
    at += chunk.length;
  }
}

async function* awaited<T>(items: Iterable<T>) {
  yield* items;
}

async function expectAgreement(input: string, calls: readonly Call[], charset: 'utf-8' | 'utf-16le', sizes: number[]) {
  const bytes = Buffer.from(input, charset);
  // Encoding replaces or mispairs lone surrogates.
  const whole = new Scanner(bytes, charset).findWithinHorizon('(?s).*', 0) as string;
  const expected = JSON.stringify(runScript(new Scanner(whole), calls));
  expect(JSON.stringify(runScript(new Scanner(cut(bytes, sizes), charset), calls))).toBe(expected);
  const scanner = new AsyncScanner(awaited(cut(bytes, sizes.toReversed())), charset);
  expect(JSON.stringify(await runScriptAsync(scanner, calls))).toBe(expected);
}

const charsets = fc.constantFrom('utf-8', 'utf-8', 'utf-16le');

test('a whole string, chunks down to one byte and AsyncScanner agree', async () => {
  const sizes = fc.array(fc.integer({ min: 1, max: 6 }), { minLength: 1, maxLength: 5 });
  await fc.assert(
    fc.asyncProperty(seeds, charsets, sizes, (seed, charset, sizes) =>
      expectAgreement(...someScript(new Random(seed)), charset, sizes),
    ),
    { seed: 1, numRuns: 600 },
  );
});

test('they agree wherever the window slides, on inputs several windows long', async () => {
  const sizes = fc.tuple(
    fc.integer({ min: 1, max: 3 }),
    fc.integer({ min: 500, max: 90_000 }),
    fc.integer({ min: 1, max: 99 }),
  );
  await fc.assert(
    fc.asyncProperty(seeds, charsets, sizes, (seed, charset, sizes) => {
      const random = new Random(seed);
      const [text, calls] = someScript(random, 'everyday');
      const block = `${text}\n`.padEnd(64, '7 ab,');
      const usable = calls.filter(([name]) => name !== 'close');
      // Each round of calls starts shortly before the end of what a whole string has put in the window.
      const rounds = [1, 2, 3].flatMap((windows): Call[] => [
        ['findWithinHorizon', `\\x01${windows}`, 0],
        ...usable,
        ...usable,
      ]);
      let input = '';
      for (const windows of [1, 2, 3]) {
        input = `${input.padEnd(windows * CHUNK_LENGTH - random.between(2, block.length), block)}\x01${windows}`;
      }
      return expectAgreement(input + block, rounds, charset, sizes);
    }),
    { seed: 2, numRuns: 30 },
  );
});

test('every token, number, line and match of a long input is read as it was written', () => {
  const random = new Random(3);
  // Wide text comes and goes, and some words are longer than a page or a window.
  const words = Array.from({ length: 60_000 }, (_, index) => {
    const length = random.chance(0.0002) ? random.between(4000, 150_000) : random.between(1, 9);
    return index % 20_000 < 300 ? 'é😀'.repeat(length) : 'w'.repeat(length);
  });
  const lines = words.map((word, index) => `${word} ${index}`);
  const bytes = Buffer.from(lines.map((line) => line + random.pick(['\n', '\r\n', '\r'])).join(''));
  for (const sizes of [[CHUNK_LENGTH], [1, 4093, 7]]) {
    const open = () => new Scanner(cut(bytes, sizes));
    expect([...open().lines()]).toEqual(lines);
    expect(Array.from(open().findAll('(\\S+) \\d+'), (match) => match.group(1))).toEqual(words);
    for (const scanner of [open(), open().useDelimiter(' |\\R')]) {
      const read: string[] = [];
      while (scanner.hasNext()) read.push(`${scanner.next()} ${scanner.hasNextInt() && scanner.nextInt()}`);
      expect(read).toEqual(lines);
    }
  }
});
