import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, onTestFinished, test } from 'vitest';
import { progressLine } from '../../cli/progress.js';
import { file, KOPI, Running, run, shell } from './kopi.js';

describe.each(['1', '2'])('with --jobs %s', (jobs) => {
  test('a closed pipe ends an endless run quietly', () => {
    const script = `yes 12 | { kopi extract --jobs ${jobs} '\\d+'; echo "status $?" >&2; } | head -1`;
    expect(shell(script)).toMatchObject({ stdout: '{"0":"12"}\n', stderr: 'status 0\n' });
  });

  test('each line on a pipe is answered before the next is sent', async () => {
    const running = new Running(['extract', '--jobs', jobs, '\\d']);
    for (const digit of '123') {
      running.child.stdin.write(`${digit}\n`);
      await running.printed(`"${digit}"`);
    }
    running.child.stdin.end();
    expect(await running.status).toBe(0);
  });

  test('while nobody reads, it takes in only so much', async () => {
    const child = spawn(process.execPath, [KOPI, 'extract', '--jobs', jobs, '.+']);
    onTestFinished(() => void child.kill('SIGKILL'));
    child.stdin.on('error', () => {});
    const megabyte = `${'x'.repeat(1023)}\n`.repeat(1024);
    const send = () => new Promise((resolve) => child.stdin.write(megabyte, () => resolve(true)));
    child.stdin.write('x\n');
    await once(child.stdout, 'readable');
    let sent = 0;
    while (sent < 100 && (await Promise.race([send(), sleep(1000, false)]))) sent++;
    expect(sent).toBeLessThan(20);
  });
});

test.each([
  ['a record with no time', [], 'banner\nid=1\n'],
  ['a match in a line that has not ended', ['--scan'], 'banner\nid=1 at 2025-03-14;'],
  ['a match before any line has ended', ['--scan'], 'id=1 at 2025-03-14;'],
])('with a field of type time, %s does not wait for more', async (_, options, text) => {
  const running = new Running(['extract', ...options, '--type', 't:time', 'id=(?<id>\\d)(?: at (?<t>[\\d-]+);)?']);
  running.child.stdin.write(text);
  await running.printed('{"id":"1"');
  running.child.stdin.end();
  expect(await running.status).toBe(0);
});

test('a named pipe, and a file on standard input', () => {
  const script = `kopi extract '\\d' <(echo 1) - < ${file('two.log', '2\n')}`;
  expect(shell(script)).toEqual({ stdout: '{"0":"1"}\n{"0":"2"}\n', stderr: '', status: 0 });
});

test('a folder on standard input is named as one', () => {
  expect(shell('kopi extract . < .')).toMatchObject({
    stderr: 'kopi: error: (standard input): Is a directory\n',
    status: 2,
  });
});

test('a worker that ends while idle fails the run', async () => {
  const hook = `const { parentPort } = require('node:worker_threads');
    const reply = parentPort?.postMessage.bind(parentPort);
    if (reply) parentPort.postMessage = (...values) => (reply(...values), setImmediate(() => process.exit(0)));`;
  const running = new Running(['extract', '--jobs', '2', '.'], {
    NODE_OPTIONS: `--require ./${file('quit.cjs', hook)}`,
  });
  running.child.stdin.write('a\n');
  await running.printed('"a"');
  running.child.stdin.end('b\n');
  expect([await running.status, running.stderr]).toEqual([2, expect.stringContaining('A worker thread ended')]);
});

test.skipIf(!existsSync('/dev/full'))('a full disk is an error', () => {
  const stderr = 'kopi: error: Cannot write the output: No space left on device\n';
  expect(shell('echo 1 | kopi extract . > /dev/full')).toMatchObject({ stderr, status: 2 });
});

describe.skipIf(!spawnSync('script', ['--version']).stdout?.includes('util-linux'))('on a terminal', () => {
  const onTerminal = (command: string, NO_COLOR = '') => {
    const env = { TERM: 'xterm', NO_COLOR, KOPI: `${process.execPath} ${KOPI}`, SHELL: '/bin/sh' };
    return run('script', ['-qec', command, '/dev/null'], '', env).stdout;
  };

  test('keys and labels have colour, unless NO_COLOR is set', () => {
    const command = `$KOPI extract . ${file('a.log', 'a\n')} missing`;
    expect(onTerminal(command)).toContain('{\x1b[1;34m"0"\x1b[0m:"a"}\r\nkopi: \x1b[1;31merror:\x1b[0m missing');
    expect(onTerminal(command, '1')).toContain('{"0":"a"}\r\nkopi: error: missing');
  });

  test('a long run shows its progress and erases it, unless --no-progress', () => {
    const slow = '{ yes | head -200000; sleep 1.2; echo; } | $KOPI extract ".*" >/dev/null';
    const shown = onTerminal(slow);
    expect(shown).toMatch(/400 kB {2}[\d.]+ kB\/s {2}200,001 matched/);
    expect(shown.endsWith('\r\x1b[K')).toBe(true);
    expect(onTerminal(`${slow} --no-progress`)).toBe('');
  });
});

test('the progress bar fits its terminal', () => {
  const progress = { bytesRead: 500e6, totalBytes: 2e9, matched: 1_234_567 };
  expect(progressLine(progress, 2, 80)).toBe(
    `█████${'░'.repeat(15)}  25%  500 MB  250 MB/s  1,234,567 matched  0:06 left`,
  );
  expect(progressLine(progress, 2, 22)).toBe(' 25%  500 MB  250 MB/s');
});
