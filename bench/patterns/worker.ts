/** Times one stage on one shape at both its sizes:  SHAPE_INDEX STAGE  ->  NANOSECONDS NANOSECONDS  |  the error */
import { getHeapStatistics } from 'node:v8';
import { Pattern } from 'kopi-regex';
import { serve } from '../child.js';
import { LINE, SHAPES, type Shape } from './shapes.js';
import { MOST_GROWTH, type StageName } from './stages.js';

/** In processor time, so that the host has as long to optimise the engine on a busy machine as on a quiet one. */
const TIME_BUDGET_MS = 400;
const LEAST_ROUNDS = 4;
/**
 * One garbage collection can add half to a time, and the fastest of four has not always escaped it. So a cell that
 * comes near the bound is given this many rounds at both sizes, and all are run whatever they show.
 */
const ROUNDS_IN_DOUBT = 12;
const DOUBTFUL_GROWTH = 0.9 * MOST_GROWTH;
/** Windows counts processor time no finer than this. */
const PROCESSOR_CLOCK_STEP_MS = process.platform === 'win32' ? 16 : 0;
const LARGE_HEAP_BYTES = 100e6;

const flagsOf = ({ canonical }: Shape): number => (canonical ? Pattern.CANON_EQ : 0);

/** Returns the work to time, having done what has to come before it. */
function prepare(source: string, shape: Shape, stage: StageName): () => unknown {
  const flags = flagsOf(shape);
  if (stage === 'compile') return () => Pattern.compile(source, flags);
  const pattern = Pattern.compile(source, flags, stage === 'explain' ? {} : { tier: stage });
  return stage === 'explain' ? () => pattern.explain().toString() : () => pattern.matcher(LINE).find();
}

/** A pattern that is too large for a tier is interpreted, and to compare that with a smaller one would show no growth. */
function sizeThatFits(shape: Shape, stage: StageName): number {
  if (stage !== 'automaton' && stage !== 'compiled') return shape.size;
  const isTooLarge = (size: number): boolean => {
    const pattern = Pattern.compile(shape.pattern(10 * size), flagsOf(shape), { tier: stage });
    return / (too|very) large/.test(pattern.explain().strategy);
  };
  let { size } = shape;
  while (size > 1 && isTooLarge(size)) size >>= 1;
  return size;
}

function processorMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

const collect = globalThis.gc as (isMinor?: boolean) => void;

/** The clock counts other processes' turns, and processor time the host's background threads, so the lesser is taken. */
function milliseconds(works: readonly (() => unknown)[]): number {
  // Rounds allocate alike, so a collection that earlier work has made due would fall on the same size every time.
  collect(true);
  collect(true);
  const [used, start] = [processorMs(), performance.now()];
  works.map((work) => work());
  return Math.min(performance.now() - start, Math.max(processorMs() - used, PROCESSOR_CLOCK_STEP_MS));
}

/**
 * Ten small patterns are timed together and kept alive, as one large one is. One alone would die young, and its time
 * would leave out the garbage collector's share, which is not the engine's growth.
 */
function measure(shape: Shape, stage: StageName): number[] {
  const size = sizeThatFits(shape, stage);
  const [small, large] = [shape.pattern(size), shape.pattern(10 * size)];
  const timeEach = (length: number, source: string): number =>
    milliseconds(Array.from({ length }, () => prepare(source, shape, stage))) / length;
  let [fastestSmall, fastestLarge] = [Infinity, Infinity];
  const deadline = processorMs() + TIME_BUDGET_MS;
  let rounds = LEAST_ROUNDS;
  for (let round = 1; round <= rounds || processorMs() < deadline; round++) {
    // A full collection throws optimised code away, which slows what comes next. So the sizes take turns to go first.
    if (getHeapStatistics().used_heap_size > LARGE_HEAP_BYTES) collect();
    if (round % 2 === 0) fastestLarge = Math.min(fastestLarge, timeEach(1, large));
    fastestSmall = Math.min(fastestSmall, timeEach(10, small));
    if (round % 2 === 1) fastestLarge = Math.min(fastestLarge, timeEach(1, large));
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
