import { expect, test } from 'vitest';
import { Scanner } from '../../../index.js';
import { Random } from '../../fuzz/random.js';
import { readRecords } from '../records.js';
import { type Charset, decodeInChunks, digestOf, recordedInputs } from './decodings.js';

const records = readRecords<Charset, string>('charset-digests');

test.each(records.map(([charset, digest]) => [charset[0][0], charset, digest] as const))(
  '%s reads every sequence and random bytes as the JDK does, in any chunks and under each alias',
  (_, charset, digest) => {
    const [names] = charset;
    const random = new Random(2);
    const inputs = recordedInputs(charset);
    expect(inputs.length).toBeGreaterThanOrEqual(names.length);
    expect(digestOf(inputs.map((bytes, at) => decodeInChunks(bytes, names[at % names.length], random)))).toBe(digest);
  },
);

test.each([
  ['windows-949', '8c63', '\ub620'],
  ['MS949', '8c63', '\ub620'],
  ['Shift_JIS', '81601c', '\u301c\x1c'],
  // Java refuses these two spellings, and reads the bytes so under the proper ones.
  ['windows_949', '8c63', '\ub620'],
  ['Shift_JIS ', '81601c', '\u301c\x1c'],
  ['ibm850', '82', 'é'],
  ['CP037', 'c8859393965a', 'Hello!'],
])('%s reads %s', (charset, hex, text) => {
  expect(new Scanner(Buffer.from(hex, 'hex'), charset).findWithinHorizon('(?s).+', 0)).toBe(text);
});

test('two scanners in one stateful charset keep their own modes', () => {
  const open = (hex) =>
    new Scanner(
      Array.from(Buffer.from(hex, 'hex'), (byte) => Uint8Array.of(byte)),
      'ISO-2022-JP',
    );
  const [kanji, ascii] = [open('1b244230213022'), open('30213022')];
  expect([kanji, ascii, kanji, ascii].map((scanner) => scanner.findWithinHorizon('.', 1))).toEqual([
    '亜',
    '0',
    '唖',
    '!',
  ]);
});

test.each([
  ['x-cp1250', 'a5', 'Ą'],
  ['macintosh', '8e', 'é'],
  ['iso88591', '80', '€'],
])('the web’s label %s, which Java lacks, still opens', (charset, hex, text) => {
  expect(new Scanner(Buffer.from(hex, 'hex'), charset).next()).toBe(text);
});
