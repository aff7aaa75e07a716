import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { text as textOf } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { type ExtractOptions, extract, type LogInput, readFields, replace, tokens } from '../../../logs/index.js';
import { ALL, asJsonLines, cutUp, extracted, file, folder } from '../run-in-process.js';

const SEEDED = { seed: 7, numRuns: 300 };

function recordsOf(text: string, multiLine: boolean): string[] {
  const lines = text.split(/\r\n|\r|\n/);
  if (lines.at(-1) === '') lines.pop();
  return multiLine && lines.length > 0 ? lines.join('\n').split(/\n(?=#)/) : lines;
}

const logText = fc.string({
  unit: fc.constantFrom(
    '\n',
    '\r',
    '\r\n',
    '\n#',
    '#',
    'abc',
    'x',
    ' ',
    'é',
    '語',
    '😀',
    '"',
    '\\',
    '\t',
    '\x1f',
    '\x7f',
  ),
  maxLength: 40,
  size: 'max',
});
const chunkSizes = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 });
const startIf = (multiLine: boolean) => (multiLine ? '^#' : undefined);

describe('properties', () => {
  test('the output is that of JSON.stringify, however the input is encoded and cut', async () => {
    const encodings = fc.constantFrom(
      (text: string) => Buffer.from(text),
      (text: string) => Buffer.from(`\ufeff${text}`),
      (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le'),
      (text: string) => gzipSync(text),
    );
    const property = fc.asyncProperty(
      logText,
      encodings,
      chunkSizes,
      fc.boolean(),
      async (log, encode, sizes, multi) => {
        const { text, problems } = await extracted(ALL, cutUp(encode(log), sizes), { recordStart: startIf(multi) });
        expect(text).toBe(asJsonLines(recordsOf(log, multi)));
        const lacksStart = multi && log !== '' && !/^#/m.test(log);
        expect(problems).toMatchObject(lacksStart ? [{ message: expect.stringContaining('matches no line') }] : []);
      },
    );
    await fc.assert(property, SEEDED);
  });

  test('every character is escaped rightly at every place in a word', async () => {
    const characters = Array.from({ length: 0x100 }, (_, code) => String.fromCharCode(code));
    const lines = characters
      .filter((character) => character !== '\n' && character !== '\r')
      .flatMap((character) =>
        [0, 1, 2, 3, 4].flatMap((at) => ['', 'bcd'].map((tail) => 'a'.repeat(at) + character + tail)),
      );
    expect((await extracted(ALL, Buffer.from(lines.join('\n')))).text).toBe(asJsonLines(lines));
  });

  test('stray bytes, limits and line numbers do not depend on the cuts', async () => {
    const bytes = fc.array(fc.constantFrom(10, 10, 35, 97, 97, 0xc3, 0xa9, 0xe2, 0x82, 0xf0), {
      maxLength: 120,
      size: 'max',
    });
    const property = fc.asyncProperty(bytes, chunkSizes, fc.boolean(), async (list, sizes, multiLine) => {
      const options = { maxRecord: 12, recordStart: startIf(multiLine) };
      const outcome = async (input: LogInput) => {
        const { problems, ...rest } = await extracted('a.*', input, options);
        return { ...rest, errors: problems.filter(({ severity }) => severity === 'error') };
      };
      const log = Uint8Array.from(list);
      expect(await outcome(cutUp(log, sizes))).toEqual(await outcome(log));
    });
    await fc.assert(property, SEEDED);
  });

  test('adjoining byte ranges give every record exactly once', async () => {
    const path = join(folder, 'ranges.log');
    const marks = fc.constantFrom('', '\ufeff');
    const property = fc.asyncProperty(marks, logText, chunkSizes, fc.boolean(), async (mark, log, sizes, multiLine) => {
      writeFileSync(path, mark + log);
      let joined = '';
      let start = 0;
      for (const { length } of cutUp(readFileSync(path), sizes)) {
        const byteRange = { start, end: start + length };
        joined += (await extracted(ALL, path, { byteRange, recordStart: startIf(multiLine) })).text;
        start += length;
      }
      expect(joined).toBe(asJsonLines(recordsOf(log, multiLine)));
    });
    await fc.assert(property, { ...SEEDED, numRuns: 150 });
  });

  // The lines are JDK 25's for the whole file.
  test.each([
    ['ISO-2022-JP', '1b284a5c0a5c7e0a1b28425c0a', ['¥', '¥‾', '\\']],
    ['ISO-2022-KR', '1b2429430e30210f0a0e30210f0a', ['가', '가']],
  ])('a byte range of %s starts in the mode that the bytes before it set', async (encoding, hex, lines) => {
    const path = file('modes.log', Buffer.from(hex, 'hex'));
    for (let cut = 1; cut < hex.length / 2; cut++) {
      const first = await extracted(ALL, path, { encoding, byteRange: { start: 0, end: cut } });
      const second = await extracted(ALL, path, { encoding, byteRange: { start: cut } });
      expect(first.text + second.text).toBe(asJsonLines(lines));
    }
  });

  test('a scan finds the same matches however the input is cut', async () => {
    const property = fc.asyncProperty(logText, chunkSizes, async (log, sizes) => {
      const { text } = await extracted('#[^#x]*', cutUp(Buffer.from(log), sizes), { scan: true });
      expect(text).toBe(asJsonLines(log.match(/#[^#x]*/g) ?? []));
    });
    await fc.assert(property, SEEDED);
  });

  test('a gzip file cut anywhere gives whole records only, and an error', async () => {
    const lines = Array.from({ length: 20 }, (_, index) => `record ${index * 7919}`);
    const packed = gzipSync(`${lines.join('\n')}\n`);
    for (let length = 2; length < packed.length; length++) {
      const { text, summary } = await extracted(ALL, packed.subarray(0, length));
      expect([text, summary.errors]).toEqual([asJsonLines(lines.slice(0, summary.matched)), 1]);
      if (length >= packed.length - 8) expect(summary.matched).toBe(lines.length);
    }
  });
});

describe('readFields', () => {
  test('gives typed objects, then the summary', async () => {
    const input = Buffer.from('7 8 x\n?\n');
    const records = readFields('%{INT:a} %{INT:b} %{WORD:__proto__}( %{WORD:c})?', input, {
      grok: true,
      types: { a: 'int', b: 'long' },
    });
    expect(Object.entries((await records.next()).value)).toEqual([
      ['a', 7],
      ['b', 8n],
      ['__proto__', 'x'],
      ['c', null],
    ]);
    expect(await records.next()).toMatchObject({ done: true, value: { matched: 1, firstUnmatched: { line: 2 } } });
  });

  test('leaving the loop closes the input', async () => {
    const stream = new PassThrough();
    stream.write('line 1\n');
    for await (const record of readFields('\\d', stream)) {
      expect(record).toEqual({ 0: '1' });
      break;
    }
    expect(stream.destroyed).toBe(true);
  });

  test('a signal ends a run that waits for input', async () => {
    const [stream, controller, seen] = [new PassThrough(), new AbortController(), []];
    stream.write('1\n2');
    for await (const record of readFields('\\d', stream, { signal: controller.signal })) {
      seen.push(record);
      setTimeout(() => controller.abort());
    }
    expect(seen).toEqual([{ 0: '1' }]);
  });
});

describe('outputs and errors', () => {
  test('a path and a stream', async () => {
    const [path, stream] = [join(folder, 'out.txt'), new PassThrough()];
    await replace('a', 'b', Readable.from(['ca', 't\n']), { output: path });
    await tokens([path, Buffer.from('x y')], { output: stream });
    expect(await textOf(stream.end())).toBe('cbt\nx\ny\n');
  });

  test('progress counts the stored bytes', async () => {
    const [path, reports] = [join(folder, 'progress.gz'), []];
    writeFileSync(path, gzipSync('a\nb\n'));
    await extracted('.', path, { onProgress: (progress) => reports.push(progress) });
    const size = readFileSync(path).length;
    expect(reports.at(-1)).toEqual({ bytesRead: size, totalBytes: size, matched: 2 });
  });

  test('with no onProblem, an error is thrown', async () => {
    await expect(extract('.', join(folder, 'missing'))).rejects.toThrow('missing: No such file or directory');
  });

  test('a misspelt option is refused', async () => {
    await expect(extract('.', [], { fromat: 'csv' } as ExtractOptions)).rejects.toThrow('Unknown option fromat');
  });

  test('a bad pattern leaves the output file alone', async () => {
    const output = join(folder, 'kept.txt');
    writeFileSync(output, 'kept');
    await expect(extract('(', [], { output })).rejects.toThrow('Unclosed group');
    expect(readFileSync(output, 'utf8')).toBe('kept');
  });
});
