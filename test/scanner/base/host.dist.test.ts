import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';

const [{ text: library }] = buildSync({
  stdin: { contents: "export { Scanner } from 'kopi-regex'; import 'kopi-regex/charsets';", resolveDir: '.' },
  bundle: true,
  globalName: 'kopi',
  tsconfigRaw: {},
  write: false,
  logLevel: 'error',
}).outputFiles;

/** As old versions of the `buffer` package, which know no 'latin1'. */
class StandInBuffer extends Uint8Array {
  static override from = (buffer, offset, length) => new StandInBuffer(buffer, offset, length);

  override toString(encoding?: string): string {
    throw new TypeError(`Unknown encoding: ${encoding}`);
  }
}

/** Right in itself, as Node's is on a big-endian host, where a `Uint16Array` does not hold UTF-16LE. */
const BIG_ENDIAN = `
  const { of } = Uint16Array;
  Uint16Array.of = (...units) => of.call(Uint16Array, ...units.map((unit) => (unit === 1 ? 0x100 : unit)));
  Buffer = Object.assign(function () {}, {
    prototype: HostBuffer.prototype,
    from: (...parts) => ({
      toString(encoding) {
        const bytes = HostBuffer.from(HostBuffer.from(...parts));
        return (encoding === 'utf16le' ? bytes.swap16() : bytes).toString(encoding);
      },
    }),
  });`;

const words = (word: string) => Array.from({ length: 3000 }, (_, index) => `${word}${index}`);

test.each([
  ['no TextEncoder, TextDecoder or Buffer', {}, ''],
  ['a Buffer and nothing else, as under jsdom', { Buffer }, ''],
  ['a bundler’s Buffer', { Buffer: StandInBuffer, TextDecoder, TextEncoder }, ''],
  ['the other byte order', { HostBuffer: Buffer, TextDecoder, TextEncoder }, BIG_ENDIAN],
])('a realm with %s reads strings, and the bytes of another realm', (_, globals, setUp) => {
  const { Scanner } = runInNewContext(`${setUp}; ${library}; kopi`, { ...globals });
  for (const expected of [words('tea'), words('чай')]) {
    const text = expected.join(' ');
    expect([...new Scanner(text)]).toEqual(expected);
    expect([...new Scanner(Buffer.from(text))]).toEqual(expected);
    expect([...new Scanner([Buffer.from(text, 'utf16le')], 'UTF-16LE').lines()]).toEqual([text]);
  }
  expect(new Scanner(Uint8Array.of(0x8c, 0x63), 'MS949').next()).toBe('\ub620');
  expect(new Scanner('1,5').useLocale(new Intl.Locale('de')).nextDouble()).toBe(1.5);
});
