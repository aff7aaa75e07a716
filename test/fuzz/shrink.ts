/** Shrinks a failing value of any kind. What comes out has itself been seen to fail. */

const BATCH = 48;
const MOST_TRIES = 30_000;

/**
 * Takes the first smaller value that still fails, until none does. `firstFailing` gets candidates in batches, so that
 * one trip to the JDK serves many, and returns the index of one that fails or -1.
 */
export async function shrink<T>(
  failing: T,
  smaller: (value: T) => Iterable<T>,
  firstFailing: (candidates: T[]) => number | Promise<number>,
): Promise<T> {
  let best = failing;
  let candidates = smaller(best)[Symbol.iterator]();
  for (let tries = 0; tries < MOST_TRIES; tries += BATCH) {
    const batch: T[] = [];
    for (let next = candidates.next(); !next.done; next = candidates.next()) {
      if (batch.push(next.value) === BATCH) break;
    }
    if (batch.length === 0) break;
    const index = await firstFailing(batch);
    if (index < 0) continue;
    best = batch[index];
    candidates = smaller(best)[Symbol.iterator]();
  }
  return best;
}

/** Stretches to cut out of something `length` long: large ones first, and every one if it is short. */
export function* cuts(length: number): Generator<[start: number, end: number]> {
  for (let size = length; size > 0; size = size > 16 ? size >> 1 : size - 1) {
    const step = length > 100 ? size : 1;
    for (let start = 0; start + size <= length; start += step) yield [start, start + size];
  }
}

export function* shorterLists<T>(items: readonly T[]): Generator<T[]> {
  for (const [start, end] of cuts(items.length)) yield [...items.slice(0, start), ...items.slice(end)];
}

export function* shorterStrings(text: string): Generator<string> {
  for (const [start, end] of cuts(text.length)) yield text.slice(0, start) + text.slice(end);
}
