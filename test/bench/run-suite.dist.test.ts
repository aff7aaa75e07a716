import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { runSuite } from '../../bench/run-suite.js';
import { Stage } from '../../bench/stage.js';

test('only an engine with the right answer is timed', async () => {
  const stage = new Stage();
  const worker = stage.program('bench/engines/worker.ts');
  const commands = new Map([
    ...['kopi', 'regexp', 're2js'].map((engine) => [engine, [process.execPath, worker, engine]]),
    ['jdk', null],
  ]);
  const workloads = [
    // re2js finds as many matches, but with the CR in them.
    { name: 'other strings', model: 'strings', pattern: 'a.*', text: 'ab\r\nac\r\n' },
    { name: 'lookahead', model: 'count', pattern: 'a(?=b)', text: 'ab ac', count: 1 },
    { name: 'not the published count', model: 'count', pattern: 'a', text: 'aa', count: 3 },
  ];
  const rows = await runSuite(workloads, { stage, commands, milliseconds: 1 });
  stage.remove();
  expect(rows.map(({ cells }) => [...commands.keys()].map((engine) => cells[engine].missing ?? 'timed'))).toEqual([
    ['timed', 'timed', 'differs', 'absent'],
    ['timed', 'timed', 'unsupported', 'absent'],
    ['differs', 'differs', 'differs', 'absent'],
  ]);
});

test('the runner for rebar prints a line for each sample, and fails with a message', () => {
  const stage = new Stage();
  const runner = stage.program('bench/rebar/main.ts');
  const run = (input) => spawnSync(process.execPath, [runner], { input, encoding: 'utf8' });
  const good = run('model:5:count\npattern:2:a+\nhaystack:6:banana\nmax-iters:1:2\nmax-time:12:100000000000\n');
  const bad = run('model:5:count\n');
  stage.remove();
  expect(good).toMatchObject({ status: 0, stdout: expect.stringMatching(/^\d+,3\n\d+,3\n$/) });
  expect(bad).toMatchObject({ status: 1, stdout: '', stderr: 'Expected one pattern, not 0\n' });
});
