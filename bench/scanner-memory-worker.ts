/** Takes one measure for scanner-memory.ts, checks the scanner's answers on the way, and prints table rows as JSON. */
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { Scanner } from 'kopi-regex';
import { fileSource } from 'kopi-regex/node';
import { megabytes } from './report/format.js';

type Rows = [measure: string, result: string][];

const [measure, gigabytes] = process.argv.slice(2);
const LINE = `${'a made-up line of text, '.repeat(4)}end\n`;
const LINES_PER_BLOCK = 10_000;
const BLOCK = Buffer.from(LINE.repeat(LINES_PER_BLOCK));
const BLOCKS = Math.ceil((Number(gigabytes) * 1e9) / BLOCK.length);
const SAMPLES = 5;

/** The stream, ending in a line of its own. It notes the resident size at even steps. */
function* stream(resident: number[]): Generator<Uint8Array> {
  for (let block = 1; block <= BLOCKS; block++) {
    yield BLOCK;
    if (block >= ((resident.length + 1) * BLOCKS) / SAMPLES) resident.push(process.memoryUsage.rss());
  }
  yield Buffer.from('id=7');
}

async function collect(): Promise<NodeJS.MemoryUsage> {
  for (let round = 0; round < 3; round++) {
    globalThis.gc?.();
    await pause(10);
  }
  return process.memoryUsage();
}

function lines(): Rows {
  const resident: number[] = [];
  const scanner = new Scanner(stream(resident));
  for (let count = BLOCKS * LINES_PER_BLOCK; count > 0; count--) assert(scanner.nextLine().length === LINE.length - 1);
  assert.equal(scanner.nextLine(), 'id=7');
  assert.equal(scanner.match().start(), BLOCKS * BLOCK.length);
  return [
    [`${gigabytes} GB by nextLine: resident at each fifth`, resident.map(megabytes).join(', ')],
    ['offset of the last line, checked', scanner.match().start().toLocaleString('en-US')],
  ];
}

function findAll(): Rows {
  const resident: number[] = [];
  const starts = Array.from(new Scanner(stream(resident)).findAll('id=\\d+'), (match) => match.start());
  assert.deepEqual(starts, [BLOCKS * BLOCK.length]);
  return [[`${gigabytes} GB by a findAll that matches only at the end`, resident.map(megabytes).join(', ')]];
}

/** The worst case: each kept token is alone in its page. V8 copies a string of under 13 characters, pinning nothing. */
async function pinning(script: string, letter: string): Promise<Rows> {
  const count = 2000;
  const token = letter.repeat(20);
  const scanner = new Scanner(Array(count).fill(Buffer.from(`${token} ${letter.repeat(70_000)}\n`)));
  const before = await collect();
  const kept = Array.from({ length: count }, () => [scanner.next(), scanner.nextLine()][0]);
  const after = await collect();
  assert(kept.every((text) => text === token));
  const bytes = (after.heapUsed + after.external - before.heapUsed - before.external) / count;
  return [[`held by one kept 20-character token, ${script}`, `${(bytes / 1024).toFixed(1)} KiB`]];
}

async function unclosed(): Promise<Rows> {
  const held: number[] = [];
  const resident: number[] = [];
  for (let count = 1; count <= 1e6; count++) {
    const scanner = new Scanner(`${count} x,y`);
    assert(scanner.nextInt() === count && scanner.useDelimiter(',').next() === ' x');
    if (count % (1e6 / SAMPLES) !== 0) continue;
    const { heapUsed, external, rss } = await collect();
    held.push(heapUsed + external);
    resident.push(rss);
  }
  return [
    ['a million unclosed scanners: heap and external at each fifth', held.map(megabytes).join(', ')],
    ['the same, resident', resident.map(megabytes).join(', ')],
  ];
}

async function files(): Promise<Rows> {
  if (process.platform === 'win32') return [];
  const openFiles = (): number => readdirSync('/dev/fd').length;
  const before = openFiles();
  for (let count = 0; count < 200; count++) assert(new Scanner(fileSource(process.argv[1])).hasNext());
  await collect();
  return [['descriptors left by 200 unclosed file scanners, once collected', String(openFiles() - before)]];
}

const measures: Record<string, () => Rows | Promise<Rows>> = {
  lines,
  findAll,
  narrowPinning: () => pinning('ASCII', 'a'),
  widePinning: () => pinning('Cyrillic', 'я'),
  unclosed,
  files,
};
console.log(JSON.stringify(await measures[measure]()));
