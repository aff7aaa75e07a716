/** Times one stage on one shape at both its sizes:  SHAPE_INDEX STAGE  ->  NANOSECONDS NANOSECONDS  |  the error */
import { getHeapStatistics } from 'node:v8';
import { Pattern } from 'kopi-regex';
import { serve } from '../child.js';
import { LINE, SHAPES, type Shape } from './shapes.js';
import { MOST_GROWTH, type StageName } from './stages.js';

/** In processor time, so that the host has as long to optimise the engine on a busy machine as on a quiet one. */
const TIME_BUDGET_MS = 400;
const LEAST_ROUNDS = 3;
/**
 * One garbage collection can add half to a time, and the fastest of three has not always escaped it. So a cell that
 * comes near the bound is given this many rounds at both sizes, and all are run whatever they show.
 */
const ROUNDS_IN_DOUBT = 12;
const DOUBTFUL_GROWTH = 0.9 * MOST_GROWTH;
/** Windows counts processor time no finer than this. */
const PROCESSOR_CLOCK_STEP_MS = process.platform === 'win32' ? 16 : 0;
const LARGE_HEAP_BYTES = 100e6;

/** Returns the work to time, having done what has to come before it. */
function prepare(source: string, { canonical }: Shape, stage: StageName): () => unknown {
  const flags = canonical ? Pattern.CANON_EQ : 0;
  if (stage === 'compile') return () => Pattern.compile(source, flags);
  const pattern = Pattern.compile(source, flags, stage === 'explain' ? {} : { tier: stage });
  return stage === 'explain' ? () => pattern.explain().toString() : () => pattern.matcher(LINE).find();
}

function processorMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/**
 * Rounds allocate alike, so a collection that earlier work has made due would fall on the same size every time. Two minor
 * ones empty the young generation. A full one is slow, and is needed only where the heap has grown large.
 */
function collectEarlierGarbage(): void {
  const collect = globalThis.gc as (isMinor?: boolean) => void;
  if (getHeapStatistics().used_heap_size > LARGE_HEAP_BYTES) collect();
  collect(true);
  collect(true);
}

/** The clock counts other processes' turns, and processor time the host's background threads, so the lesser is taken. */
function milliseconds(works: readonly (() => unknown)[]): number {
  collectEarlierGarbage();
  const [used, start] = [processorMs(), performance.now()];
  works.map((work) => work());
  return Math.min(performance.now() - start, Math.max(processorMs() - used, PROCESSOR_CLOCK_STEP_MS));
}

/**
 * Ten small patterns are timed together and kept alive, as one large one is. One alone would die young, and its time
 * would leave out the garbage collector's share, which is not the engine's growth.
 */
function measure(shape: Shape, stage: StageName): number[] {
  const [small, large] = [shape.pattern(shape.size), shape.pattern(10 * shape.size)];
  let [fastestSmall, fastestLarge] = [Infinity, Infinity];
  const deadline = processorMs() + TIME_BUDGET_MS;
  let rounds = LEAST_ROUNDS;
  for (let round = 1; round <= rounds || processorMs() < deadline; round++) {
    const ten = Array.from({ length: 10 }, () => prepare(small, shape, stage));
    fastestSmall = Math.min(fastestSmall, milliseconds(ten) / 10);
    fastestLarge = Math.min(fastestLarge, milliseconds([prepare(large, shape, stage)]));
    if (round >= LEAST_ROUNDS && fastestLarge > DOUBTFUL_GROWTH * fastestSmall) rounds = ROUNDS_IN_DOUBT;
  }
  return [fastestSmall * 1e6, fastestLarge * 1e6];
}

await serve(([index, stage]) => {
  try {
    return measure(SHAPES[Number(index)], stage as StageName);
  } catch (error) {
    return [(error as Error).name];
  }
});
