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

/** A run that takes this many times a row's time is hopeless: it is timed once, and that is its figure. */
const HOPELESS_FACTOR = 4;

/** A slice is at least one run, so a slow engine drops out of the turns once it has used this many times its share. */
const OVERTIME_FACTOR = 3;

/** A process's first row also warms up the engine's own code, and the JDK's compilers take longest to settle. */
const warmupShare = (engine: EngineName, { warm }: Contestant): number =>
  (warm ? 0.25 : 1.5) * (engine === 'jdk' ? 3 : 1);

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

/** Returns the engine's cell if there is no point in timing it further. */
async function warmUp(engine: EngineName, contestant: Contestant, milliseconds: number): Promise<Cell | undefined> {
  let before = Number.POSITIVE_INFINITY;
  for (let stretch = 0; stretch < MOST_WARMUPS; stretch++) {
    const cell = await timed(contestant, ['time', warmupShare(engine, contestant) * milliseconds]);
    if ('missing' in cell || cell.nanoseconds > HOPELESS_FACTOR * Math.max(milliseconds, 100) * 1e6) return cell;
    contestant.warm = true;
    if (cell.nanoseconds > STILL_WARMING * before) break;
    before = cell.nanoseconds;
  }
  return undefined;
}

/** The time of the job that each engine last checked, once warm. */
export async function timeWarm(field: Field, milliseconds: number): Promise<Cells> {
  const cells: Cells = {};
  for (const [engine, contestant] of field) cells[engine] = await warmUp(engine, contestant, milliseconds);
  const turns = field
    .filter(([engine]) => cells[engine] === undefined)
    .map(([engine, contestant]) => ({ engine, contestant, slices: [] as Cell[], spentMs: 0 }));
  for (let slice = 0; slice < SLICES; slice++) {
    for (const turn of turns) {
      if (turn.spentMs > OVERTIME_FACTOR * milliseconds || turn.slices.some((cell) => 'missing' in cell)) continue;
      const start = performance.now();
      turn.slices.push(await timed(turn.contestant, ['time', milliseconds / SLICES]));
      turn.spentMs += performance.now() - start;
    }
  }
  for (const { engine, slices } of turns) cells[engine] = combine(slices);
  return cells;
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
