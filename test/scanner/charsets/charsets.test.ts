import { describe, expect, test } from 'vitest';
import { MalformedInputException, Scanner, type ScannerOptions } from '../../../scanner/index.js';
import { readRecords } from '../records.js';

const bytesOf = (hex: string) => Buffer.from(hex, 'hex');
const oneByOne = (bytes: Uint8Array) => Array.from(bytes, (byte) => Uint8Array.of(byte));

/** The text, and the offset of the malformed bytes or -1. */
function decode(source: Uint8Array | Uint8Array[], options?: ScannerOptions): [string, number] {
  let text = '';
  try {
    for (const match of new Scanner(source, options).findAll('(?s).')) text += match.group();
    return [text, -1];
  } catch (error) {
    if (error instanceof MalformedInputException) return [text, error.byteOffset];
    throw error;
  }
}

describe.each([
  ['whole', bytesOf],
  ['byte by byte', (hex: string) => oneByOne(bytesOf(hex))],
])('bytes that come %s', (_, source) => {
  const records = readRecords<[string, string, string], [string, number]>('charsets');

  test('decode as in the JDK under each name and alias of a UTF', () => {
    for (const [[, charset, hex], [text]] of records) {
      expect(decode(source(hex), { charset }), `${charset} ${hex}`).toEqual([text, -1]);
    }
  });

  test('are malformed where the JDK says, and the text before that is delivered', () => {
    for (const [[, charset, hex], [text, offset]] of records) {
      const [delivered, reported] = decode(source(hex), { charset, onMalformed: 'error' });
      expect(reported, `${charset} ${hex}`).toBe(offset);
      expect(delivered + (offset < 0 ? '' : '\ufffd')).toBe(offset < 0 ? text : text.slice(0, delivered.length + 1));
    }
  });

  test.each([
    ['', '', -1],
    ['c3a9', 'é', -1],
    ['efbbbfc3a9', 'é', -1],
    ['efbbbfefbbbf', '\ufeff', -1],
    ['feff00e9', 'é', -1],
    ['fffee900', 'é', -1],
    ['0000feff000000e9', 'é', -1],
    ['fffe0000e9000000', 'é', -1],
    ['fffe', '', -1],
    ['0000fe', '\0\0', 2],
    ['efbbbf41e942', 'A', 4],
    ['fffe410042', 'A', 4],
    ['efbb', '', 0],
    ['ff', '', 0],
  ])('with no charset named, %j follows its byte-order mark', (hex, text, offset) => {
    expect(decode(source(hex))).toEqual([text, offset]);
  });

  test('are located in a charset of the host too', () => {
    // A label of the web's that Java does not have.
    const options = { charset: 'korean', onMalformed: 'error' } as const;
    expect(decode(source('4142434445c4bfc7c7c42041'), options)).toEqual(['ABCDE커피', 9]);
    expect(decode(source('41c4'), options)).toEqual(['A', 1]);
  });
});

test('the lines before a malformed byte are read, and then every read throws', () => {
  const scanner = new Scanner(Buffer.from('one\ncafé\nthree\n', 'latin1'));
  expect(scanner.nextLine()).toBe('one');
  expect(() => scanner.nextLine()).toThrow(/UTF-8 at byte offset 7\. Name the charset/);
  expect(() => scanner.hasNextLine()).toThrow(MalformedInputException);
  expect(scanner.findWithinHorizon('...', 3)).toBe('caf');
  expect(scanner.ioException()).toBeInstanceOf(MalformedInputException);
});

test('onMalformed replaces without a charset', () => {
  expect(decode(bytesOf('41e942'), { onMalformed: 'replace' })).toEqual(['A\ufffdB', -1]);
});

test('an unknown charset throws at once, by name', () => {
  expect(() => new Scanner('', 'klingon')).toThrow("Unsupported charset: 'klingon'");
});

test('a string between bytes keeps its place', () => {
  expect(new Scanner([bytesOf('41c3'), 'b', bytesOf('43')], 'UTF-8').next()).toBe('A\ufffdbC');
});

test('long UTF-8, which the host may decode, reads as it does a little at a time', () => {
  const sound = Buffer.from('чай 茶 😀 tea \ufeff'.repeat(200));
  // The last is an encoded surrogate: one replacement in Java, and three on the web.
  for (const [hex, text] of [
    ['', ''],
    ['f09f98', '\ufffd'],
    ['8080', '\ufffd\ufffd'],
    ['eda080', '\ufffd'],
  ]) {
    const bytes = Buffer.concat([sound, bytesOf(hex), sound, bytesOf(hex)]);
    for (const cut of [2001, 2002, 2003, sound.length + hex.length / 2]) {
      const chunks = [bytes.subarray(0, cut), bytes.subarray(cut)];
      expect(new Scanner(chunks, 'UTF-8').nextLine()).toBe(`${sound}${text}`.repeat(2));
      if (hex !== '') expect(() => new Scanner(chunks).nextLine()).toThrow(`byte offset ${sound.length}.`);
    }
  }
});
