/** Bytes to try a charset on. They come from the layouts that the standards give, never from our tables. */
import type { Random } from '../../fuzz/random.js';

const range = (first: number, last: number) => Array.from({ length: last - first + 1 }, (_, index) => first + index);
const bytesOf = (hex: string) => [...Buffer.from(hex, 'hex')];

const ANY = range(0, 0xff);
const [LOW_GRID, HIGH_GRID, DIGITS] = [range(0x21, 0x7e), range(0xa1, 0xfe), range(0x30, 0x39)];

/** Of ISO 2022 and of EBCDIC: shift out and in, and the escapes that choose a set. */
const SHIFTS = '0e 0f 1b2842 1b284a 1b2849 1b2440 1b2442 1b242844 1b2429430e'.split(' ').map(bytesOf);

/** Every way to take one byte from each list, end to end. */
function product(...lists: number[][]): Buffer {
  const count = lists.reduce((total, list) => total * list.length, 1);
  const bytes = Buffer.alloc(count * lists.length);
  let stride = count;
  lists.forEach((list, place) => {
    stride /= list.length;
    for (let index = 0; index < count; index++) {
      bytes[index * lists.length + place] = list[Math.floor(index / stride) % list.length];
    }
  });
  return bytes;
}

const fixed = (bytes: number[]) => bytes.map((byte) => [byte]);
const made = new Map<string, Buffer[]>();

const LAYOUTS: Record<string, () => Buffer[]> = {
  single: () => [product(ANY)],
  // Two line feeds end whatever a pair began.
  double: () => [
    product(ANY, [0x0a], [0x0a]),
    product(LOW_GRID, LOW_GRID),
    product(range(0x80, 0xff), ANY, [0x0a], [0x0a]),
  ],
  ebcdicPairs: () => [product(range(0x40, 0xff), range(0x40, 0xff))],
  euc: () => [
    product([0x8f], HIGH_GRID, HIGH_GRID),
    ...range(0xa1, 0xb0).map((plane) => product([0x8e], [plane], HIGH_GRID, HIGH_GRID)),
  ],
  cesu: () => [product(range(0xe0, 0xef), range(0x80, 0xbf), range(0x80, 0xbf))],
  gb18030: () => range(0x81, 0xfe).map((lead) => product([lead], DIGITS, range(0x81, 0xfe), DIGITS)),
  iso2022: () => SHIFTS.map((shift) => product(...fixed(shift), LOW_GRID, LOW_GRID)),
  ebcdic: () => [product([0x0e], range(0x40, 0xff), range(0x40, 0xff), [0x0f])],
};

function layoutsOf(name: string, isMultiByte: boolean): string[] {
  if (!isMultiByte) return ['single'];
  if (/euc|IBM(964|33722|29626)/i.test(name)) return ['double', 'euc'];
  if (/2022|5022/.test(name)) return ['double', 'iso2022'];
  if (/IBM(93\d|1364)/.test(name)) return ['double', 'ebcdic'];
  if (/IBM(300|834)/.test(name)) return ['double', 'ebcdicPairs'];
  return name === 'GB18030' ? ['double', 'gb18030'] : name === 'CESU-8' ? ['double', 'cesu'] : ['double'];
}

/** Every sequence that could be a character of the charset. */
export function everySequence(name: string, isMultiByte: boolean): Buffer[] {
  return layoutsOf(name, isMultiByte).flatMap((layout) => {
    if (!made.has(layout)) made.set(layout, LAYOUTS[layout]());
    return made.get(layout) as Buffer[];
  });
}

/** Short inputs, most of them malformed somewhere, that often begin a long sequence or shift. */
export function randomInputs(random: Random, count: number): Buffer[] {
  const piece = () =>
    random.weighted<number[]>([
      [6, () => [random.below(256)]],
      [3, () => [random.pick(HIGH_GRID), random.pick(HIGH_GRID)]],
      [3, () => [random.pick(LOW_GRID), random.pick(LOW_GRID)]],
      [2, () => [random.pick([0x81, 0x84, 0x90, 0xe3, random.between(0x81, 0xfe)]), random.pick(DIGITS)]],
      [2, () => [random.pick([0x00, 0x0a, 0x0d, 0x1b, 0x80, 0x8e, 0x8f, 0xe0, 0xed, 0xff])]],
      [2, () => random.pick(SHIFTS)],
      [1, () => random.pick(SHIFTS).slice(0, -1)],
    ]);
  return random.list(count, count, () => Buffer.from(random.list(1, 12, piece).flat()));
}

export function inRandomChunks(bytes: Uint8Array, random: Random): Uint8Array[] {
  const longest = bytes.length < 100 ? random.pick([1, 3, 100]) : 20_000;
  const chunks: Uint8Array[] = [];
  for (let at = 0; at < bytes.length; at += chunks[chunks.length - 1].length) {
    chunks.push(bytes.subarray(at, at + random.between(1, longest)));
  }
  return chunks;
}
