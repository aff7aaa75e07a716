import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { Scanner } from '../../../index.js';
import { extract } from '../../../logs/index.js';
import {
  ALL,
  asJsonLines,
  cutUp,
  expectOnlyRejection,
  extracted,
  file,
  folder,
  messagesOf,
} from '../run-in-process.js';

const latin1 = (text: string) => Buffer.from(text, 'latin1');

describe('chunks mean what they do to Scanner', () => {
  test.each([
    ['a surrogate pair across two strings', ['a\ud83d', '\ude00b'], undefined, 'a😀b'],
    ['the same around an empty chunk', ['a\ud83d', new Uint8Array(0), '\ude00b'], undefined, 'a😀b'],
    ['a string under a charset', ['café'], 'latin1', 'café'],
    ['a string under a wide charset', ['café'], 'UTF-16LE', 'café'],
    ['strings among bytes', [latin1('th\xe9 '), 'café ', latin1('cr\xe8me')], 'latin1', 'thé café crème'],
    ['a string that looks packed', ['BZh91AY&SY'], undefined, 'BZh91AY&SY'],
    ['a string that looks like UTF-16', ['a\0b\0c\0'], undefined, 'a\0b\0c\0'],
    ["another realm's bytes", [runInNewContext('Uint8Array.of(104, 105)')], undefined, 'hi'],
  ])('%s', async (_, chunks, encoding, line) => {
    expect(new Scanner(chunks, { charset: encoding }).nextLine()).toBe(line);
    expect(await extracted(ALL, chunks.values(), { encoding })).toMatchObject({
      text: asJsonLines([line]),
      problems: [],
    });
  });

  test("another realm's bytes as the whole input", async () => {
    expect((await extracted(ALL, runInNewContext('Uint8Array.of(104, 105)'))).text).toBe(asJsonLines(['hi']));
  });
});

describe('what is no text is named, however it arrives', () => {
  test.each([
    ['bzip2', 'BZh11AY&SY\x01\x02'],
    ['bzip2', 'BZh9\x17rE8P\x90\0\0\0\0'],
    ['xz', '\xfd7zXZ\0\0\x04'],
    ['lz4', '\x04\x22\x4d\x18\x64\x40'],
    ['7-Zip', '7z\xbc\xaf\x27\x1c\0\x04'],
  ])('%s: %j', async (name, head) => {
    const outcomes = [
      await extracted(ALL, cutUp(latin1(head), [1])),
      await extracted(ALL, file('packed', latin1(head)), { byteRange: { start: 2 } }),
    ];
    for (const outcome of outcomes)
      expect(messagesOf(outcome)).toEqual([expect.stringContaining(`packed with ${name}`)]);
  });

  test('but a line may begin as one of them does', async () => {
    expect((await extracted(ALL, cutUp(latin1('BZh1 ok\n'), [1]))).text).toBe(asJsonLines(['BZh1 ok']));
  });

  test('tar is read, with a warning', async () => {
    const archive = `${'app.log'.padEnd(257, '\0')}${'ustar'.padEnd(255, '\0')}cup 1\n`;
    const outcome = await extracted('cup \\d', Buffer.from(archive));
    expect([outcome.summary.matched, messagesOf(outcome)]).toEqual([1, [expect.stringContaining('tar -xO')]]);
  });
});

test('a stream that fails before its turn rejects the run', async () => {
  async function* slowly() {
    await sleep(50);
    yield 'a\n';
  }
  const stream = createReadStream(join(folder, 'missing'));
  await expectOnlyRejection(stream, () => extract('.', [slowly(), stream], { output() {} }), 'No such file');
});

test('a failing stream does not end the process when the run is refused', async () => {
  const stream = createReadStream(join(folder, 'missing'));
  await expectOnlyRejection(stream, () => extract('.', stream, { jobs: 0 }), 'whole number');
});

test('U+FEFF is a mark only at the start of the file, not of a range', async () => {
  const options = { encoding: 'UTF-8', byteRange: { start: 1 } };
  expect((await extracted(ALL, file('marks', 'a\n\ufeffb\n'), options)).text).toBe(asJsonLines(['\ufeffb']));
});
