import { expect, test } from 'vitest';
import { speedUpsOver } from '../../bench/report/results.js';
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

test('a speed-up is the geometric mean over the rows that both engines ran', () => {
  const row = (ours, theirs) => ({ cells: { kopi: { nanoseconds: ours }, jdk: theirs } });
  const rows = [row(1, { nanoseconds: 8 }), row(10, { nanoseconds: 5 }), row(1, { missing: 'timeout' })];
  expect(speedUpsOver(rows)).toEqual({ jdk: { mean: expect.closeTo(2), worst: 0.5, rows: 2 } });
});
