import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { file, folder, KOPI, kopi, Running, run, shell } from './kopi.js';

const read = (name: string) => readFileSync(join(folder, name), 'utf8');
const LOG = file('in.txt', '1\nx\n');

describe('--output', () => {
  test.each([
    [['extract', '--format', 'csv', '(?<n>\\d)'], 'n\r\n1\r\n', 0],
    [['replace', 'y', 'z'], '1\nx\n', 1],
    [['tokens', '--json'], '"1"\n"x"\n', 0],
  ])('%j writes there', (args, content, status) => {
    expect(kopi([...args, '-o', file('out', 'earlier'), LOG])).toMatchObject({ stdout: '', status });
    expect(read('out')).toBe(content);
  });

  test('after an error the earlier file stays', () => {
    const { stderr, status } = kopi(['extract', '-o', file('kept', 'earlier'), '.', LOG, 'typo.log']);
    expect([read('kept'), status, stderr]).toEqual(['earlier', 2, expect.stringContaining('kept was not written')]);
  });

  test.each([
    ['SIGTERM', 1],
    ['SIGHUP', 1],
    ['SIGKILL', 2],
  ] as const)('after %s too', async (signal, filesLeft) => {
    mkdirSync(join(folder, signal));
    const names = () => readdirSync(join(folder, signal));
    const running = new Running(['extract', '-o', file(`${signal}/out`, 'earlier'), '.']);
    running.child.stdin.write('a\n');
    await vi.waitUntil(() => names().some((name) => read(`${signal}/${name}`).includes('"a"')), { timeout: 30_000 });
    running.child.kill(signal);
    await running.status;
    expect([running.child.signalCode, read(`${signal}/out`), names().length]).toEqual([signal, 'earlier', filesLeft]);
    expect(names().filter((name) => !/^\..*\.partial$/.test(name))).toEqual(['out']);
  });
});

describe('nothing else is overwritten', () => {
  test('a file of unmatched records, when the input is missing', () => {
    expect(kopi(['extract', '--unmatched', file('odd.txt', 'earlier'), '.', 'typo.log']).status).toBe(2);
    expect(read('odd.txt')).toBe('earlier');
  });

  test.each([
    ['--unmatched', 'grok/my.grok'],
    ['--output', 'grok'],
  ])('a pattern file, by %s', (flag, patterns) => {
    mkdirSync(join(folder, 'grok'), { recursive: true });
    const { stderr } = kopi(['extract', '--patterns', patterns, flag, file('grok/my.grok', 'N \\d'), '%{N}', LOG]);
    expect(stderr).toBe(`kopi: error: ${flag} would overwrite the pattern file grok/my.grok\n`);
    expect(read('grok/my.grok')).toBe('N \\d');
  });

  test('a log that standard error is appended to', () => {
    const log = file('errors.log', 'earlier\n');
    shell(`kopi extract '\\d' --unmatched /dev/stderr ${LOG} 2>>${log}`);
    expect(read(log)).toMatch(/^earlier\nx\nkopi: 1 of 2 records/);
  });

  test('what the shell was told to append to', () => {
    const log = file('job.log', 'earlier\n');
    shell(`kopi extract '\\d' --unmatched /dev/stderr -o /dev/fd/3 ${LOG} 2>>${log} 3>>${log}`);
    expect(read(log)).toMatch(/^earlier\nx\n\{"0":"1"\}\nkopi: 1 of 2 records/);
  });
});

describe.skipIf(!spawnSync('script', ['--version']).stdout?.includes('util-linux'))('at a terminal', () => {
  function afterTyping(answer: string, args: string) {
    for (const name of ['a.log', 'b.log', 'odd.txt']) file(name, `${name}\n`);
    const command = `'${process.execPath}' '${KOPI}' extract '\\d' ${args}`;
    const { stdout, status } = run('script', ['-qec', command, '/dev/null'], answer, { SHELL: '/bin/sh' });
    return { asked: stdout.includes('[y/N]'), status, first: read('a.log') };
  }

  test('a name that was forgotten before a glob is asked about', () => {
    expect(afterTyping('\n', '--unmatched ?.log')).toEqual({ asked: true, status: 2, first: 'a.log\n' });
    expect(afterTyping('y\n', '--unmatched ?.log')).toEqual({ asked: true, status: 1, first: 'b.log\n' });
  });

  test.each(['--unmatched odd.txt b.log', '--unmatched ?.log </dev/null'])('%s reruns unasked', (args) => {
    expect(afterTyping('', args)).toMatchObject({ asked: false, status: 1 });
  });
});
