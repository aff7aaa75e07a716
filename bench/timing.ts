/**
 * Times the engines that gave a row's right answer. They take turns in short slices, so that whatever else the machine
 * does falls on all alike, and an engine's figure is the median of its slices' medians.
 */
import type { Fields } from './child.js';
import type { Contestant } from './engines/contestant.js';
import type { EngineName } from './engines/names.js';
import { type Cell, type Missing, median } from './report/results.js';

type Field = [EngineName, Contestant][];
type Cells = Partial<Record<EngineName, Cell>>;

const SLICES = 5;
const TIMEOUT_MS = 60_000;

/** Warming up goes on for as long as each stretch of it is this much faster than the one before. */
const STILL_WARMING = 0.85;
const MOST_WARMUPS = 6;

/** A run that takes four times a row's time is timed once, and that is its figure. */
const isHopeless = (nanoseconds: number, milliseconds: number): boolean =>
  nanoseconds > 4 * Math.max(milliseconds, 100) * 1e6;

/** How many times a row's time a slow engine's slices may take together. */
const OVERTIME_FACTOR = 3;

/** A process's first row also warms up the engine's own code, and the JDK's compilers take longest to settle. */
const warmupShare = (engine: EngineName, { warm }: Contestant): number =>
  (warm ? 0.25 : 2.5) * (engine === 'jdk' ? 3 : 1);

async function timed(contestant: Contestant, request: Fields): Promise<Cell> {
  const [kind, nanoseconds, samples] = await contestant.ask(request, TIMEOUT_MS + (Number(request[1]) || 0));
  return kind === 'timed'
    ? { nanoseconds: Number(nanoseconds), samples: Number(samples) }
    : { missing: kind as Missing };
}

function combine(slices: Cell[]): Cell {
  const times = slices.filter((slice) => 'nanoseconds' in slice);
  return (
    slices.find((slice) => 'missing' in slice) ?? {
      nanoseconds: median(times.map(({ nanoseconds }) => nanoseconds)),
      samples: times.reduce((sum, { samples }) => sum + samples, 0),
    }
  );
}

/** The fastest stretch of the warm-up. */
async function warmUp(engine: EngineName, contestant: Contestant, milliseconds: number): Promise<Cell> {
  // One long run may be a stall of the machine, so the run that gave the answer has to have been long too.
  const mayBeHopeless = isHopeless(contestant.lastReplyMs * 1e6, milliseconds);
  let best = { nanoseconds: Number.POSITIVE_INFINITY, samples: 0 };
  for (let stretch = 0; stretch < MOST_WARMUPS; stretch++) {
    const cell = await timed(contestant, ['time', warmupShare(engine, contestant) * milliseconds]);
    if ('missing' in cell || (mayBeHopeless && isHopeless(cell.nanoseconds, milliseconds))) return cell;
    contestant.warm = true;
    const settled = cell.nanoseconds > STILL_WARMING * best.nanoseconds;
    if (cell.nanoseconds < best.nanoseconds) best = cell;
    if (settled) break;
  }
  return best;
}

/** A slice is at least one run, so a slow engine gets fewer. The number is odd, so that the median is one of them. */
function slicesFor(warmup: Cell, milliseconds: number): number {
  if ('missing' in warmup || isHopeless(warmup.nanoseconds, milliseconds)) return 0;
  const affordable = (OVERTIME_FACTOR * milliseconds * 1e6) / warmup.nanoseconds;
  return [SLICES, 3].find((slices) => slices <= affordable) ?? 1;
}

/** The time of the job that each engine last checked, once warm. */
export async function timeWarm(field: Field, milliseconds: number): Promise<Cells> {
  const turns = [];
  for (const [engine, contestant] of field) {
    turns.push({ engine, contestant, warmup: await warmUp(engine, contestant, milliseconds), slices: [] as Cell[] });
  }
  for (let slice = 0; slice < SLICES; slice++) {
    for (const { contestant, warmup, slices } of turns) {
      if (slice >= slicesFor(warmup, milliseconds) || slices.some((cell) => 'missing' in cell)) continue;
      slices.push(await timed(contestant, ['time', milliseconds / SLICES]));
    }
  }
  return Object.fromEntries(
    turns.map(({ engine, warmup, slices }) => [engine, slices.length > 0 ? combine(slices) : warmup]),
  );
}

/** The time of a job's first run in a new process, whose start and imports are not counted. */
export async function timeCold(field: Field, job: Fields, processes: number): Promise<Cells> {
  const samples = field.map((): Cell[] => []);
  for (let round = 0; round < processes; round++) {
    for (const [index, [, contestant]] of field.entries()) {
      await contestant.end();
      samples[index].push(await timed(contestant, ['once', ...job]));
    }
  }
  return Object.fromEntries(field.map(([engine], index) => [engine, combine(samples[index])]));
}
