/** The logs that the cases read: one sample, repeated to a size. Each is written when it is first asked for. */
import { appendFileSync } from 'node:fs';
import { constants, crc32, deflateRawSync } from 'node:zlib';
import type { Stage } from '../stage.js';

export type LogKind = 'ascii' | 'accented' | 'gzip';

const GZIP_HEADER = Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff);

export class Logs {
  private readonly paths = new Map<string, string>();

  constructor(
    private readonly stage: Stage,
    private readonly sample: Buffer,
  ) {}

  /** How many bytes of ASCII a log of about this size stands for. */
  textBytes(size: number): number {
    return this.copies(size) * this.sample.length;
  }

  path(kind: LogKind, size: number): string {
    const name = `${kind}-${size}.${kind === 'gzip' ? 'gz' : 'log'}`;
    let path = this.paths.get(name);
    if (path === undefined) {
      path = this.stage.write(name, '');
      for (const piece of this.pieces(kind, this.copies(size))) appendFileSync(path, piece);
      this.paths.set(name, path);
    }
    return path;
  }

  private copies(size: number): number {
    return Math.ceil(size / this.sample.length);
  }

  private pieces(kind: LogKind, copies: number): Uint8Array[] {
    const { sample } = this;
    if (kind === 'ascii') return Array(copies).fill(sample);
    if (kind === 'accented')
      return Array(copies).fill(Buffer.from(String(sample).replace(/^(\S+ \S+) \S+/gm, '$1 josé')));
    // One member, for the price of packing the sample once: flushed blocks can be repeated.
    const blocks = deflateRawSync(sample, { finishFlush: constants.Z_FULL_FLUSH });
    let checksum = 0;
    for (let copy = 0; copy < copies; copy++) checksum = crc32(sample, checksum);
    const trailer = Buffer.alloc(8);
    trailer.writeUInt32LE(checksum);
    trailer.writeUInt32LE((copies * sample.length) % 2 ** 32, 4);
    return [GZIP_HEADER, ...Array(copies).fill(blocks), deflateRawSync(''), trailer];
  }
}
