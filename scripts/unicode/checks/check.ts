/** A check is a list of searches whose answers must be the JDK's. Most run over a text of every code point. */
import { createHash } from 'node:crypto';
import { CodePointSet, MAX_CODE_POINT } from '../../../engine/unicode/code-point-set.js';
import type { Answer, Sheet } from '../java.js';

export interface Check {
  readonly name: string;
  readonly sheets: () => Sheet[];
  /** Set where compiling every pattern to WebAssembly would take too long. */
  readonly interpreterOnly?: boolean;
}

/** A check that the tables can answer with no engine, which is fast enough for `npm test`. */
export interface TableCheck extends Check {
  readonly fromTables: () => Iterable<Answer>;
}

export function digest(answers: Iterable<Answer>): string {
  const hash = createHash('sha256');
  for (const answer of answers) hash.update(Int32Array.of(answer?.length ?? -1)).update(Int32Array.from(answer ?? []));
  return hash.digest('hex').slice(0, 16);
}

export function inBatches<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, i) => items.slice(i * size, (i + 1) * size));
}

export function escaped(codePoint: number): string {
  return `\\x{${codePoint.toString(16)}}`;
}

/** Each code point followed by `separator`. */
export function spaced(codePoints: readonly number[], separator: string): string {
  return codePoints.map((codePoint) => String.fromCodePoint(codePoint) + separator).join('');
}

const HIGH_SURROGATES = CodePointSet.range(0xd800, 0xdbff);
const LOW_SURROGATES = CodePointSet.range(0xdc00, 0xdfff);

/** Swaps the low surrogates with the high ones, so that no two neighbours form a pair. It is its own inverse. */
function placeOf(codePoint: number): number {
  return codePoint >= 0xd800 && codePoint <= 0xdfff ? codePoint ^ 0x400 : codePoint;
}

export function everyCodePoint(): number[] {
  return Array.from({ length: MAX_CODE_POINT + 1 }, (_, place) => placeOf(place));
}

function placesOf(set: CodePointSet): CodePointSet {
  const parts = [HIGH_SURROGATES, LOW_SURROGATES].flatMap((half) => set.intersect(half).ranges());
  const moved = CodePointSet.fromRanges(parts.map(([first, last]) => [placeOf(first), placeOf(last)]));
  return set.subtract(HIGH_SURROGATES).subtract(LOW_SURROGATES).union(moved);
}

/** The matches of `[set]+` in the text of every code point. */
export function runsOf(set: CodePointSet): number[] {
  return placesOf(set).bounds.map((place) => place + Math.max(0, place - 0x10000));
}
