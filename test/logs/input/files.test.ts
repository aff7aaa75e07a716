import { constants, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { extracted, file } from '../run-in-process.js';

const LINES = ['first €', 'zweite Größe', '', 'last 😀'];
const TEXT = `${LINES.join('\n')}\n`;

const utf16le = (text: string) => Buffer.from(text, 'utf16le');
const utf16be = (text: string) => utf16le(text).swap16();
const utf32le = (text: string) => Buffer.from(Uint32Array.from(text, (each) => each.codePointAt(0) as number).buffer);
const latin1 = (text: string) => Buffer.from(text, 'latin1');

async function linesOf(content: string | Uint8Array, options = {}) {
  const { text, problems } = await extracted('.*', file('in', content), options);
  const lines = text
    .split('\n')
    .slice(0, -1)
    .map((row) => JSON.parse(row)[0]);
  return {
    lines,
    problems: problems.map(({ severity, line, message }) => `${severity}:${line ?? ''}: ${message}`).join('\n'),
  };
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
  ])('%s', async (_, content) => {
    expect(await linesOf(content)).toEqual({ lines: LINES, problems: '' });
  });

  test.each([
    ['UTF-16LE', utf16le],
    ['UTF-16BE', utf16be],
  ])('%s without a mark is read, and named', async (charset, encode) => {
    const { lines, problems } = await linesOf(encode(`${TEXT}Журнал\n`));
    expect(lines).toEqual([...LINES, 'Журнал']);
    expect(problems).toMatch(new RegExp(`^warning:: Read as ${charset},.*encoding.*$`));
  });

  test('NULs do not make a file UTF-16', async () => {
    expect(await linesOf('a\0b\nc\0d\n')).toEqual({ lines: ['a\0b', 'c\0d'], problems: '' });
  });

  test('bytes that are not UTF-8 are windows-1252, with one warning', async () => {
    const filler = 'plain\n'.repeat(100_000);
    const content = Buffer.concat([Buffer.from(`é\n${filler}é`), latin1(` caf\xe9 \x80\n${filler}\x93x\x94\n`)]);
    const { lines, problems } = await linesOf(content);
    expect(lines.filter((line) => line !== 'plain')).toEqual(['é', 'é café €', '“x”']);
    expect(problems).toMatch(/^warning:100002: .*windows-1252.*`encoding`.*$/);
  });

  test.each([
    ['ISO-8859-1', latin1('\x80\xe9'), '\x80é'],
    ['windows-1251', latin1('\xe4\xe0'), 'да'],
    ['Shift_JIS', latin1('\x93\xfa\x96\x7b'), '日本'],
    ['UTF-16LE', utf16le('\ufeff日本'), '日本'],
    ['UTF-8', '\ufeffé', 'é'],
  ])('encoding %s', async (charset, content, line) => {
    expect(await linesOf(content, { encoding: charset })).toEqual({ lines: [line], problems: '' });
  });

  test('bytes that the named charset does not allow are not replaced in silence', async () => {
    const { lines, problems } = await linesOf(latin1('a\nb\xe9c\n'), { encoding: 'UTF-8' });
    expect(lines).toEqual(['a', 'b\ufffdc']);
    expect(problems).toMatch(/^warning:2: .*not valid UTF-8/);
  });

  test('a line of many blocks', async () => {
    const long = `${'é"x'.repeat(500_000)}`;
    expect((await linesOf(`a\n${long}\nb`)).lines).toEqual(['a', long, 'b']);
  });
});

describe('files that cannot be read', () => {
  const cut = (text: string) => gzipSync(text, { finishFlush: constants.Z_SYNC_FLUSH });

  test('a truncated gzip gives the whole records before the cut, then an error', async () => {
    const whole = Array.from({ length: 50_000 }, (_, index) => `line ${index}`);
    const { lines, problems } = await linesOf(cut(`${whole.join('\n')}\nhalf a li`));
    expect(lines).toEqual(whole);
    expect(problems).toBe('error:: The gzip data is cut short');
  });

  test('the multi-line record at the cut may lack lines, so it is not given', async () => {
    expect((await linesOf(cut('#1\na\n#2\nb\n'), { recordStart: '#' })).lines).toEqual(['#1\na']);
  });

  test.each([
    ['damaged', Buffer.concat([gzipSync(TEXT).subarray(0, -8), Buffer.alloc(8, 1)])],
    ['followed by something else', Buffer.concat([gzipSync(TEXT), Buffer.alloc(8), gzipSync(TEXT)])],
    ['zstd', latin1('\x28\xb5\x2f\xfd\0\0')],
  ])('%s', async (reason, content) => {
    expect(await linesOf(content)).toMatchObject({ problems: expect.stringMatching(`^error:: .*${reason}`) });
  });
});
