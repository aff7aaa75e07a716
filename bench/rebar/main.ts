/** A runner for the rebar barometer: a benchmark on standard input, and a line NANOSECONDS,COUNT for each sample. */
import { createRequire } from 'node:module';
import { buffer } from 'node:stream/consumers';
import { Command } from 'commander';
import { parseBenchmark } from './klv.js';
import { samplesOf } from './samples.js';

const { version } = createRequire(import.meta.url)('kopi-regex/package.json');
const command = new Command('rebar-runner')
  .description("Runs the benchmark that standard input describes in rebar's KLV format.")
  .version(`${version} (Node ${process.versions.node})`)
  .option('-q, --quiet', 'print no samples')
  .parse();

try {
  const samples = await samplesOf(parseBenchmark(await buffer(process.stdin)));
  if (!command.opts().quiet)
    process.stdout.write(samples.map(({ nanoseconds, count }) => `${nanoseconds},${count}\n`).join(''));
} catch (error) {
  command.error(error instanceof Error ? error.message : String(error));
}
