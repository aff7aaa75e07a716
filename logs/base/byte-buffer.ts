/**
 * A growing run of bytes, for blocks of input and for output.
 *
 * At least `SLACK` bytes always follow what was reserved, so copies move whole words and may run past their end.
 */
import { Buffer } from 'node:buffer';

const SLACK = 8;
/** From this many bytes on, a call into the host beats a loop. */
const BULK = 256;
const LARGEST_SPARE = 1 << 23;

/** @internal */
export class ByteBuffer {
  /** Valid up to `length`. Both views are replaced when the buffer grows. */
  bytes: Buffer;
  view: DataView;
  /** How many bytes fit without growing. */
  capacity: number;

  /** @param memory What `memory` of another buffer gave, perhaps on another thread. */
  constructor(
    public memory = new ArrayBuffer(64),
    public length = 0,
  ) {
    this.bytes = Buffer.from(memory);
    this.view = new DataView(memory);
    this.capacity = memory.byteLength - SLACK;
  }

  static of(text: string): ByteBuffer {
    const buffer = new ByteBuffer();
    buffer.appendText(text);
    return buffer;
  }

  content(): Buffer {
    return this.bytes.subarray(0, this.length);
  }

  /** The string of some bytes, which must be UTF-8. */
  text(from: number, to: number): string {
    return this.bytes.toString('utf8', from, to);
  }

  /** Makes room for `count` more bytes. */
  reserve(count: number): void {
    if (this.length + count > this.capacity) this.grow(count);
  }

  appendByte(byte: number): void {
    this.reserve(1);
    this.bytes[this.length++] = byte;
  }

  appendBytes(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.bytes.set(bytes, this.length);
    this.length += bytes.length;
  }

  /** Appends as UTF-8. */
  appendText(text: string): void {
    this.reserve(text.length < BULK ? 3 * text.length : Buffer.byteLength(text));
    const { bytes, length } = this;
    let seen = text.length < BULK / 8 ? 0 : 0x80;
    for (let i = 0; i < text.length && seen < 0x80; i++) {
      seen = text.charCodeAt(i);
      bytes[length + i] = seen;
    }
    this.length += seen < 0x80 ? text.length : bytes.write(text, length);
  }

  append(source: ByteBuffer, from: number, to: number): void {
    if (to - from >= BULK) {
      this.appendBytes(source.bytes.subarray(from, to));
      return;
    }
    this.reserve(to - from);
    const input = source.view;
    const output = this.view;
    const shift = this.length - from;
    for (let at = from; at < to; at += 4) output.setInt32(at + shift, input.getInt32(at, true), true);
    this.length = to + shift;
  }

  /** Takes out the bytes between two offsets. */
  remove(from: number, to: number): void {
    this.bytes.copyWithin(from, to, this.length);
    this.length -= to - from;
  }

  private grow(count: number): void {
    const content = this.content();
    this.capacity = Math.max(this.length + count, Math.ceil(1.5 * this.capacity));
    this.memory = new ArrayBuffer(this.capacity + SLACK);
    this.bytes = Buffer.from(this.memory);
    this.view = new DataView(this.memory);
    this.bytes.set(content);
  }
}

/**
 * Buffers that are done with, kept to be used again. One that grew for a huge record is let go.
 * @internal
 */
export class Spares {
  private readonly buffers: ByteBuffer[] = [];

  take(): ByteBuffer {
    return this.buffers.pop() ?? new ByteBuffer();
  }

  give(buffer: ByteBuffer): void {
    buffer.length = 0;
    if (buffer.capacity <= LARGEST_SPARE) this.buffers.push(buffer);
  }
}
