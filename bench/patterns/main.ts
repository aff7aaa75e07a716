/**
 * `npm run bench:patterns`: how the time of each stage grows when the pattern grows tenfold. Every shape has a fresh
 * process. It fails if a stage throws or does not finish, never for a ratio.
 */
import { Command } from 'commander';
import { startChild } from '../child.js';
import { someOf } from '../options.js';
import { duration, figure, machine, ratio, table } from '../report/format.js';
import { Stage } from '../stage.js';
import { SHAPES, type Shape } from './shapes.js';
import { MOST_GROWTH, STAGES, type StageName } from './stages.js';

const TIMEOUT_MS = 180_000;

const options = new Command('npm run bench:patterns --')
  .option('--filter <regexp>', 'only the shapes whose name matches', '')
  .option('--stages <list>', `some of ${STAGES.join(',')}`, someOf(STAGES), [...STAGES])
  .option('--dist <folder>', 'another build of the library')
  .parse()
  .opts<{ filter: string; stages: StageName[]; dist?: string }>();

const worker = new Stage(options.dist).program('bench/patterns/worker.ts');
// V8 shares machine code between equal modules. The ten small patterns would pay once for what the large one pays each round.
const command = [process.execPath, '--expose-gc', '--no-wasm-native-module-cache-enabled', worker];
const growths: number[] = [];

async function cellsOf(shape: Shape): Promise<string[]> {
  const cells: string[] = [];
  let child = await startChild(command);
  for (const stage of options.stages) {
    const [small, large] = await child.ask([String(SHAPES.indexOf(shape)), stage], TIMEOUT_MS);
    if (large === undefined) {
      cells.push(small);
      process.exitCode = 1;
      await child.end();
      child = await startChild(command);
      continue;
    }
    const growth = Number(large) / Number(small);
    growths.push(growth);
    cells.push(`${duration(Number(large))}, ${ratio(growth)}${growth > MOST_GROWTH ? ' (!)' : ''}`);
  }
  await child.end();
  return cells;
}

const rows: string[][] = [];
for (const shape of SHAPES.filter(({ name }) => new RegExp(options.filter, 'i').test(name))) {
  const row = [shape.name, figure(shape.pattern(10 * shape.size).length), ...(await cellsOf(shape))];
  // The whole table takes many minutes.
  console.error(row.join(' | '));
  rows.push(row);
}
console.log(`${table(['shape', 'characters', ...options.stages], rows)}

Each cell is the time for the larger pattern, and how many times that of one a tenth its size. A tier's time is that of a
first find in one line, on a warm engine. For the automaton and compiled tiers, both sizes are halved until the back end
takes the larger, so "characters" does not hold for those. Times are the best of at least 4 rounds, or of 12 near the bound.
${growths.filter((growth) => growth <= MOST_GROWTH).length} of ${growths.length} grow at most ${MOST_GROWTH}x; the worst grows ${ratio(Math.max(0, ...growths))}. ${machine()}.`);
