/** Times one stage on one shape at both its sizes:  SHAPE_INDEX STAGE  ->  NANOSECONDS NANOSECONDS  |  the error */
import { Pattern } from 'kopi-regex';
import { serve } from '../child.js';
import { LINE, SHAPES, type Shape } from './shapes.js';
import type { StageName } from './stages.js';

const TIME_BUDGET_MS = 200;
const LEAST_ROUNDS = 3;
/** Some systems count processor time no finer than this. */
const PROCESSOR_CLOCK_STEP_MS = 16;

/** Returns the work to time, having done what has to come before it. */
function prepare(source: string, { canonical }: Shape, stage: StageName): () => unknown {
  const flags = canonical ? Pattern.CANON_EQ : 0;
  if (stage === 'compile') return () => Pattern.compile(source, flags);
  const pattern = Pattern.compile(source, flags, stage === 'explain' ? {} : { tier: stage });
  return stage === 'explain' ? () => pattern.explain().toString() : () => pattern.matcher(LINE).find();
}

/** A long piece of work is likely to be interrupted, so it is charged its processor time if that is less. */
function milliseconds(works: readonly (() => unknown)[]): number {
  const [usage, start] = [process.cpuUsage(), performance.now()];
  works.map((work) => work());
  const { user, system } = process.cpuUsage(usage);
  return Math.min(performance.now() - start, Math.max((user + system) / 1000, PROCESSOR_CLOCK_STEP_MS));
}

/**
 * Ten small patterns are timed together and kept alive, as one large one is. One alone would die young, and its time
 * would leave out the garbage collector's share, which is not the engine's growth.
 */
function measure(shape: Shape, stage: StageName): number[] {
  const [small, large] = [shape.pattern(shape.size), shape.pattern(10 * shape.size)];
  let [fastestSmall, fastestLarge] = [Infinity, Infinity];
  const deadline = performance.now() + TIME_BUDGET_MS;
  for (let round = 0; round < LEAST_ROUNDS || performance.now() < deadline; round++) {
    const ten = Array.from({ length: 10 }, () => prepare(small, shape, stage));
    fastestSmall = Math.min(fastestSmall, milliseconds(ten) / 10);
    fastestLarge = Math.min(fastestLarge, milliseconds([prepare(large, shape, stage)]));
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
