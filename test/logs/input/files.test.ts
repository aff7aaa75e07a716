import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { constants, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { file, folder, kopi, parseLines, shell } from './kopi.js';

const LINES = ['first €', 'zweite Größe', '', 'last 😀'];
const TEXT = `${LINES.join('\n')}\n`;

const utf16le = (text: string) => Buffer.from(text, 'utf16le');
const utf16be = (text: string) => utf16le(text).swap16();
const utf32le = (text: string) => Buffer.from(Uint32Array.from(text, (each) => each.codePointAt(0) as number).buffer);
const latin1 = (text: string) => Buffer.from(text, 'latin1');

function linesOf(content: string | Uint8Array, ...args: string[]) {
  const { stdout, stderr, status } = kopi(['extract', ...args, '.*', file('in', content)]);
  return { lines: parseLines(stdout).map((record) => record[0]), stderr, status };
}

describe('files as people have them', () => {
  test.each([
    ['LF', TEXT],
    ['CRLF', TEXT.replaceAll('\n', '\r\n')],
    ['CR', TEXT.replaceAll('\n', '\r')],
    ['no final newline', TEXT.trimEnd()],
    ['UTF-8 with a mark', `\ufeff${TEXT}`],
    ['UTF-16LE with a mark', utf16le(`\ufeff${TEXT.replaceAll('\n', '\r\n')}`)],
    ['UTF-16BE with a mark', utf16be(`\ufeff${TEXT}`)],
    ['UTF-32LE with a mark', utf32le(`\ufeff${TEXT}`)],
    ['gzip', gzipSync(TEXT)],
    ['gzip of several members', Buffer.concat([gzipSync(TEXT.slice(0, 12)), gzipSync(''), gzipSync(TEXT.slice(12))])],
    ['gzip padded with zeros', Buffer.concat([gzipSync(TEXT), Buffer.alloc(100_000)])],
    ['gzip of UTF-16', gzipSync(utf16le(`\ufeff${TEXT}`))],
  ])('%s', (_, content) => {
    expect(linesOf(content)).toEqual({ lines: LINES, stderr: '', status: 0 });
  });

  test.each([
    ['UTF-16LE', utf16le],
    ['UTF-16BE', utf16be],
  ])('%s without a mark is read, and named', (charset, encode) => {
    const { lines, stderr } = linesOf(encode(`${TEXT}Журнал\n`));
    expect(lines).toEqual([...LINES, 'Журнал']);
    expect(stderr).toMatch(new RegExp(`^kopi: warning: in: Read as ${charset},.*--encoding.*\n$`));
  });

  test('NULs do not make a file UTF-16', () => {
    expect(linesOf('a\0b\nc\0d\n')).toEqual({ lines: ['a\0b', 'c\0d'], stderr: '', status: 0 });
  });

  test('bytes that are not UTF-8 are windows-1252, with one warning', () => {
    const filler = 'plain\n'.repeat(100_000);
    const content = Buffer.concat([Buffer.from(`é\n${filler}é`), latin1(` caf\xe9 \x80\n${filler}\x93x\x94\n`)]);
    const { lines, stderr, status } = linesOf(content);
    expect([lines.filter((line) => line !== 'plain'), status]).toEqual([['é', 'é café €', '“x”'], 0]);
    expect(stderr).toMatch(/^kopi: warning: in:100002: .*windows-1252.*--encoding.*\n$/);
  });

  test.each([
    ['ISO-8859-1', latin1('\x80\xe9'), '\x80é'],
    ['windows-1251', latin1('\xe4\xe0'), 'да'],
    ['Shift_JIS', latin1('\x93\xfa\x96\x7b'), '日本'],
    ['UTF-16LE', utf16le('\ufeff日本'), '日本'],
    ['UTF-8', '\ufeffé', 'é'],
  ])('--encoding %s', (charset, content, line) => {
    expect(linesOf(content, '--encoding', charset)).toEqual({ lines: [line], stderr: '', status: 0 });
  });

  test('bytes that the named charset does not allow are not replaced in silence', () => {
    const { lines, stderr } = linesOf(latin1('a\nb\xe9c\n'), '--encoding', 'UTF-8');
    expect(lines).toEqual(['a', 'b\ufffdc']);
    expect(stderr).toMatch(/^kopi: warning: in:2: .*not valid UTF-8/);
  });

  test('gzip on standard input', () => {
    expect(kopi(['extract', '\\d'], gzipSync('1\n')).stdout).toBe('{"0":"1"}\n');
  });

  test('a line of many blocks', () => {
    const long = `${'é"x'.repeat(500_000)}`;
    expect(linesOf(`a\n${long}\nb`).lines).toEqual(['a', long, 'b']);
  });
});

describe('files that cannot be read', () => {
  const cut = (text: string) => gzipSync(text, { finishFlush: constants.Z_SYNC_FLUSH });

  test('a truncated gzip gives the whole records before the cut, then an error', () => {
    const whole = Array.from({ length: 50_000 }, (_, index) => `line ${index}`);
    const { lines, stderr, status } = linesOf(cut(`${whole.join('\n')}\nhalf a li`));
    expect([lines, status]).toEqual([whole, 2]);
    expect(stderr).toContain('kopi: error: in: The gzip data is cut short\n');
  });

  test('the multi-line record at the cut may lack lines, so it is not given', () => {
    expect(linesOf(cut('#1\na\n#2\nb\n'), '--record-start', '#').lines).toEqual(['#1\na']);
  });

  test.each([
    ['damaged', Buffer.concat([gzipSync(TEXT).subarray(0, -8), Buffer.alloc(8, 1)])],
    ['followed by something else', Buffer.concat([gzipSync(TEXT), Buffer.alloc(8), gzipSync(TEXT)])],
    ['zstd', latin1('\x28\xb5\x2f\xfd\0\0')],
  ])('%s', (reason, content) => {
    expect(linesOf(content)).toMatchObject({ stderr: expect.stringContaining(reason), status: 2 });
  });

  test('one does not stop the others', () => {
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
});
