import { expect, test } from 'vitest';
import { speedUpOver } from '../../bench/report/results.js';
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

test('a speed-up has the mean, median and worst of the rows that both engines ran', () => {
  const row = (name, ours, jdk) => ({ name, cells: { kopi: { nanoseconds: ours }, jdk } });
  const rows = [
    row('far ahead', 1, { nanoseconds: 16 }),
    row('behind', 10, { nanoseconds: 5 }),
    row('level', 3, { nanoseconds: 3 }),
    row('alone', 1, { missing: 'timeout' }),
  ];
  expect(speedUpOver(rows, 'jdk')).toEqual({ mean: expect.closeTo(2), median: 1, worst: 0.5, rows: 3 });
  expect(speedUpOver(rows, 'regexp')).toBeUndefined();
});
