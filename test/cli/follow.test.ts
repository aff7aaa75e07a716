import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, closeSync, openSync, read, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { appendFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { file, folder, KOPI, kopi, parseLines, Running, run } from './kopi.js';

/** Longer than the command's polling interval. */
const A_POLL_MS = 300;

const path = (name: string) => join(folder, name);
const follow = (...args: string[]) => new Running(['extract', '--follow', ...args]);

async function stop(running: Running) {
  running.child.kill('SIGINT');
  expect(await running.status).toBe(0);
  return parseLines(running.stdout).map((record) => record[0]);
}

test.each(['1', '2'])('a half-written line waits for its end, with --jobs %s', async (jobs) => {
  const running = follow('--jobs', jobs, '.+', file('grow.log', 'one\ntw'));
  await running.printed('one');
  appendFileSync(path('grow.log'), 'o\r\nthr');
  await running.printed('two');
  expect(await stop(running)).toEqual(['one', 'two']);
});

test('truncation, even if the file has grown past its old size since', async () => {
  const running = follow('--unmatched', 'cut.rest', '.+', file('cut.log', 'one\nhalf'));
  await running.printed('one');
  writeFileSync(path('cut.log'), 'a longer second life\n');
  await running.printed('life');
  writeFileSync(path('cut.log'), '3rd\n');
  await running.printed('3rd');
  expect(await stop(running)).toEqual(['one', 'a longer second life', '3rd']);
  expect(running.stderr).toContain('cut.log: The file was truncated in the middle of a line');
  expect(readFileSync(path('cut.rest'), 'utf8')).toBe('half\n');
});

test('rotation loses nothing that is written to the old file meanwhile', async () => {
  const running = follow('.+', file('rotate.log', 'one\n'));
  await running.printed('one');
  renameSync(path('rotate.log'), path('rotate.log.1'));
  await sleep(A_POLL_MS);
  writeFileSync(path('rotate.log'), '');
  await sleep(A_POLL_MS);
  appendFileSync(path('rotate.log.1'), 'late\n');
  appendFileSync(path('rotate.log'), '\ufeffnew\n');
  await running.printed('new');
  expect(await stop(running)).toEqual(['one', 'late', 'new']);
  expect(running.stderr).toContain('rotate.log: The file was replaced');
});

test('several files at once', async () => {
  const running = follow('.+', file('a.log', ''), file('b.log', 'b1\n'));
  await running.printed('b1');
  appendFileSync(path('a.log'), 'a1\n');
  await running.printed('a1');
  expect(await stop(running)).toEqual(['b1', 'a1']);
});

test('a dozen files are followed with no warning', async () => {
  const lines = Array.from({ length: 12 }, (_, index) => `line ${index};`);
  const running = follow('.+', ...lines.map((line, index) => file(`dozen${index}.log`, `${line}\n`)));
  for (const line of lines) await running.printed(line);
  expect([(await stop(running)).length, running.stderr]).toEqual([12, '']);
});

test('the last multi-line record comes once the file is quiet', async () => {
  const running = follow('--record-start', '^#', '.+', file('trace.log', '#1\n#2\n at x\n#3 hal'));
  await running.printed('at x');
  expect(await stop(running)).toEqual(['#1', '#2\n at x']);
});

test('with --scan, a match may span writes', async () => {
  const running = follow('--scan', '<[^>]*>', file('scan.log', '<a>\n<b\n'));
  await running.printed('<a>');
  appendFileSync(path('scan.log'), 'c>\n');
  await running.printed('c>');
  expect(await stop(running)).toEqual(['<a>', '<b\nc>']);
});

test('quiet FIFOs keep no other input waiting, however many there are', async () => {
  const fifos = Array.from({ length: 12 }, (_, index) => `fifo${index}`);
  run('mkfifo', fifos);
  const running = follow('.+', ...fifos);
  await appendFile(path('fifo11'), 'last\n');
  await running.printed('last');
  expect([await stop(running), running.stderr]).toEqual([['last'], '']);
});

test('a signal ends a run whose output nobody reads', async () => {
  run('mkfifo', ['unread']);
  const unread = openSync(path('unread'), 'r+');
  onTestFinished(() => closeSync(unread));
  // The very first write must overfill the pipe: a run that is between two writes ends in order, with status 0.
  const args = [KOPI, 'extract', '--follow', '.+', file('big.log', `${'x'.repeat(1 << 21)}\n`)];
  const child = spawn(process.execPath, args, { cwd: folder, stdio: ['ignore', unread, 'ignore'] });
  onTestFinished(() => void child.kill('SIGKILL'));
  await promisify(read)(unread, Buffer.alloc(1), 0, 1, null);
  child.kill('SIGTERM');
  expect(await once(child, 'exit')).toEqual([null, 'SIGTERM']);
});

test('a pipe is followed to its end', () => {
  expect(kopi(['extract', '--follow', '.+'], 'a\nb')).toMatchObject({ stdout: '{"0":"a"}\n{"0":"b"}\n', status: 0 });
});

test('gzip is refused', () => {
  const { stderr, status } = kopi(['extract', '--follow', '.', file('old.gz', gzipSync('a\n'))]);
  expect([stderr, status]).toEqual([expect.stringContaining('--follow cannot read gzip'), 2]);
});
