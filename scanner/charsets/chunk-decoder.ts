/** What a source's chunks mean as text. A string is text already, whatever the charset, and bytes are decoded. */
import type { Chunk } from '../sources/chunks.js';
import { utf8Of } from '../text/units.js';
import { TextWindow } from '../text/window.js';
import { createDecoder } from './charsets.js';
import type { Decoder, OnMalformed } from './decoder.js';

/**
 * Appends chunks to a window. A character may straddle two chunks of bytes, or two strings.
 * @internal
 */
export class ChunkDecoder {
  private decoder: Decoder | null;
  /** Whether the last chunk was bytes, so that the decoder may hold the start of a character. */
  private decoding = false;

  /** @throws UnsupportedCharsetException */
  constructor(
    private readonly window: TextWindow,
    charset?: string,
    private readonly onMalformed?: OnMalformed,
  ) {
    this.decoder = charset === undefined ? null : createDecoder(charset, onMalformed);
  }

  /** @throws MalformedInputException as a `Decoder` does */
  write(chunk: Chunk): void {
    if (chunk.length === 0) return;
    if (typeof chunk === 'string') {
      this.endBytes();
      this.window.appendString(chunk);
    } else {
      this.decoding = true;
      this.decoder ??= createDecoder(undefined, this.onMalformed);
      this.decoder.write(chunk, this.window);
    }
  }

  end(): void {
    this.endBytes();
    this.window.flush();
  }

  /** Forgets a character that is cut short, so that `end` does not call it malformed. */
  abandon(): void {
    this.decoding = false;
  }

  private endBytes(): void {
    if (!this.decoding) return;
    this.decoding = false;
    this.decoder?.end(this.window);
  }
}

/**
 * Turns chunks into UTF-8. Each result is valid until the next call. A surrogate with no partner becomes U+FFFD.
 * @internal
 */
export class Utf8Transcoder {
  private readonly window = new TextWindow();
  private readonly decoder: ChunkDecoder;

  /** @throws UnsupportedCharsetException */
  constructor(charset: string) {
    this.decoder = new ChunkDecoder(this.window, charset);
  }

  /** @param chunk Null for the end of the input. */
  transcode(chunk: Chunk | null): Uint8Array {
    const { window, decoder } = this;
    window.drop(window.length);
    if (chunk === null) decoder.end();
    else decoder.write(chunk);
    return utf8Of(window.units, window.length);
  }
}

/** The text of bytes that stand by themselves. */
export function decodeAll(bytes: Uint8Array, charset: string): string {
  const window = new TextWindow();
  const decoder = new ChunkDecoder(window, charset);
  decoder.write(bytes);
  decoder.end();
  return window.slice(0, window.length);
}
