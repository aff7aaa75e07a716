/** Charsets in which each byte is one character and the lower half is ASCII. */
import { type OnMalformed, SequenceDecoder } from './decoder.js';

/** In a table, a byte that the charset leaves out. */
const UNASSIGNED = '\ufffd';

/** What windows-1252 has where ISO-8859-1 has the controls 0x80 to 0x9F. */
const WINDOWS_1252_FROM_0X80 = '€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ';

/** @internal */
class SingleByteDecoder extends SequenceDecoder {
  /** @param table The characters of the bytes from 0x80 on. A byte past its end is the character of that number. */
  constructor(
    charset: string,
    private readonly table: string,
    onMalformed: OnMalformed,
  ) {
    super(charset, onMalformed, true);
  }

  protected decode(bytes: Uint8Array, output: Uint16Array): number {
    const { table } = this;
    output.set(bytes);
    for (let at = 0; at < bytes.length; at++) {
      const index = bytes[at] - 0x80;
      if (index < 0 || index >= table.length) continue;
      output[at] = table[index] === UNASSIGNED ? this.malformed(at, at) : table.charCodeAt(index);
    }
    this.written = bytes.length;
    return bytes.length;
  }
}

export function asciiDecoder(onMalformed: OnMalformed): SingleByteDecoder {
  return new SingleByteDecoder('US-ASCII', UNASSIGNED.repeat(0x80), onMalformed);
}

export function latin1Decoder(onMalformed: OnMalformed): SingleByteDecoder {
  return new SingleByteDecoder('ISO-8859-1', '', onMalformed);
}

export function windows1252Decoder(onMalformed: OnMalformed): SingleByteDecoder {
  return new SingleByteDecoder('windows-1252', WINDOWS_1252_FROM_0X80, onMalformed);
}
