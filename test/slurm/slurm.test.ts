/** `npm run test:slurm`: examples/slurm.sh on a real Slurm. It needs slurmctld, slurmd and slurm-client. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, beforeEach, expect, test, vi } from 'vitest';
import { file, folder, KOPI, kopi, ROOT } from '../cli/kopi.js';
import { Cluster, NODES } from './cluster.js';

const read = (name: string) => readFileSync(join(folder, name), 'utf8');

function stackTraceLog(records: number): string {
  const record = (id: number) => {
    const time = new Date(Date.UTC(2031, 3, 5) + 1000 * id).toISOString().replace('T', ' ').replace('Z', '');
    if (id % 3 > 0) return `${time} INFO [main] shop.Till - Order ${id} at the café\n`;
    return `${time} ERROR [main] shop.Till - Order ${id} failed\njava.io.IOException: ${id}\n${'\tat shop.Till.open(Till.java:7)\n'.repeat(1 + (id % 5))}`;
  };
  return Array.from({ length: records }, (_, id) => record(id)).join('');
}

/** The first gives four parts, each of more than one block. */
const LOGS = [file('app one.log', stackTraceLog(14_000)), file('app.log.gz', gzipSync(stackTraceLog(5000)))];
const PARTS = 5;
const EXTRACT = ['extract', '--format', 'csv', '--record-start', '^\\d{4}-', '(?<level>[A-Z]+) .*? - (?<message>.*)'];

/** Makes the run that writes the part named by HANG_AT hang after its first write, and say which job it is. */
file(
  'hang.cjs',
  `const fs = require('node:fs');
  const { writeSync } = fs;
  if (process.argv[process.argv.indexOf('--output') + 1].endsWith('/' + process.env.HANG_AT)) {
    fs.writeSync = (...values) => {
      writeSync(...values);
      fs.writeFileSync('hanging', process.env.SLURM_ARRAY_JOB_ID + '_' + process.env.SLURM_ARRAY_TASK_ID);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100_000);
    };
    require('node:module').syncBuiltinESMExports();
  }`,
);
mkdirSync(join(folder, 'bin'));
const wrapper = `#!/bin/sh
[ -z "$SLURMD_NODENAME" ] || echo "$SLURMD_NODENAME" >> runs
exec '${process.execPath}' --require ./hang.cjs '${KOPI}' "$@"`;
chmodSync(join(folder, file('bin/kopi', wrapper)), 0o755);

// sbatch --wait asks ever less often whether the job has ended.
vi.setConfig({ testTimeout: 300_000 });

const cluster = new Cluster(join(folder, 'cluster'));
beforeAll(() => cluster.start());
afterAll(() => cluster.stop());
beforeEach(() => void file('runs', ''));

/** The node of each run of kopi so far. */
const runs = () => read('runs').split('\n').slice(0, -1);

async function onCluster(output: string, command: string[], env = {}) {
  const child = spawn(join(ROOT, 'examples/slurm.sh'), ['400K', output, ...LOGS, '--', ...command], {
    cwd: folder,
    env: { ...cluster.env, PATH: `${join(folder, 'bin')}:${cluster.env.PATH}`, ...env },
  });
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'close')]);
  return { stderr, status };
}

function expectAsOneProcess(output: string, command: string[]): void {
  const { stdout } = kopi([...command, ...LOGS]);
  expect(stdout).toContain('Till.java');
  expect(read(output) === stdout).toBe(true);
}

test('two nodes give the bytes that one process does', async () => {
  expect(await onCluster('parsed.jsonl', ['parse'])).toMatchObject({ status: 0 });
  expectAsOneProcess('parsed.jsonl', ['parse']);
  expect([runs().length, [...new Set(runs())].sort()]).toEqual([PARTS, NODES]);
});

test('also when a task is killed midway and run again', async () => {
  const first = onCluster('fields.csv', EXTRACT, { HANG_AT: '2' });
  await vi.waitUntil(() => existsSync(join(folder, 'hanging')) && read('hanging'), { timeout: 60_000 });
  cluster.run('scancel', '--full', '--signal', 'KILL', read('hanging'));
  expect(await first).toEqual({ stderr: expect.stringContaining(`Part 2 of ${PARTS} is missing`), status: 2 });

  const [work, ...others] = readdirSync(folder).filter((name) => name.startsWith('fields.csv'));
  const left = readdirSync(join(folder, work));
  const halfWritten = left.filter((name) => name.endsWith('.partial')).map((name) => read(join(work, name)).length > 0);
  expect([others, left.filter((name) => /^\d+$/.test(name)).sort(), halfWritten]).toEqual([
    [],
    ['1', '3', '4', '5'],
    [true],
  ]);

  expect(await onCluster('fields.csv', EXTRACT)).toEqual({ stderr: '', status: 0 });
  expectAsOneProcess('fields.csv', EXTRACT);
  expect(runs().length).toBe(PARTS + 1);
});
