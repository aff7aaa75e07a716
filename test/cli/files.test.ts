/** What the command adds to the reading of files, which test/logs/input tries without starting a process for each. */
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { file, folder, kopi, shell } from './kopi.js';

test('a warning names the line and the flag, and is no failure', () => {
  const log = file('in', Buffer.from('a\n\xe4\n', 'latin1'));
  expect(kopi(['replace', 'a', 'b', log])).toEqual({
    stdout: 'b\nä\n',
    stderr: expect.stringMatching(/^kopi: warning: in:2: .*--encoding.\n$/),
    status: 0,
  });
  expect(kopi(['replace', '--encoding', 'windows-1251', 'a', 'b', log])).toEqual({
    stdout: 'b\nд\n',
    stderr: '',
    status: 0,
  });
});

test('gzip on standard input', () => {
  expect(kopi(['extract', '\\d'], gzipSync('1\n')).stdout).toBe('{"0":"1"}\n');
});

test('a file that cannot be read does not stop the others', () => {
  mkdirSync(join(folder, 'sub'));
  expect(kopi(['extract', '\\d', file('1.log', '1'), 'missing.log', 'sub', '-', file('3.log', '3')], '2')).toEqual({
    stdout: '{"0":"1"}\n{"0":"2"}\n{"0":"3"}\n',
    stderr: 'kopi: error: missing.log: No such file or directory\nkopi: error: sub: Is a directory\n',
    status: 2,
  });
});

test('the output is not read as input', () => {
  const { stderr, status } = shell(`kopi extract . ${file('loop.log', 'a\n')} >> loop.log`);
  expect([stderr, status]).toEqual(['kopi: error: loop.log: It is also the output\n', 2]);
});
