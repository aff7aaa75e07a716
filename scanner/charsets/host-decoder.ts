/** The charsets that we leave to the host's `TextDecoder`, with the same account of malformed bytes as our own. */
import { MalformedInputException } from '../base/errors.js';
import type { TextWindow } from '../text/window.js';
import type { Decoder, OnMalformed } from './decoder.js';

const STREAM = { stream: true };
/** No sequence of any charset that the web standard lists is longer. */
const LONGEST_SEQUENCE = 4;

/** A label in the web's usual spelling. Java also writes ISO8859_2, 8859_2 and EUC_JP, and the web ignores spaces around. */
export function respelled(label: string): string {
  return (label.startsWith('8859') ? `iso${label}` : label).trim().replaceAll('_', '-');
}

/** The host's name for the encoding that a label stands for, if it knows one. */
export function hostEncodingOf(label: string): string | undefined {
  for (const spelling of [label, respelled(label)]) {
    try {
      return new TextDecoder(spelling).encoding;
    } catch {
      // The label is unknown, or there is no TextDecoder.
    }
  }
  return undefined;
}

/** @internal */
export function hostDecoder(label: string, onMalformed: OnMalformed): Decoder {
  if (onMalformed === 'error') return new StrictHostDecoder(label);
  const decoder = new TextDecoder(label);
  return {
    write: (bytes, into) => into.appendString(decoder.decode(bytes, STREAM)),
    end: (into) => into.appendString(decoder.decode()),
  };
}

/** A `TextDecoder` that fails says neither where nor what came before, so a second one tries each chunk first. */
class StrictHostDecoder implements Decoder {
  private readonly validator: TextDecoder;
  private readonly decoder: TextDecoder;
  private offset = 0;
  /** The stream offset after the last whole character. */
  private decodedTo = 0;

  constructor(private readonly label: string) {
    this.validator = new TextDecoder(label, { fatal: true });
    this.decoder = new TextDecoder(label, { fatal: true });
  }

  write(bytes: Uint8Array, into: TextWindow): void {
    // The last bytes go singly even in a sound chunk, to learn where a sequence that is cut short began.
    const bulk = this.isSound(bytes) ? Math.max(0, bytes.length - LONGEST_SEQUENCE) : 0;
    if (bulk > 0) this.decode(bytes.subarray(0, bulk), into);
    for (let at = bulk; at < bytes.length; at++) this.decode(bytes.subarray(at, at + 1), into);
  }

  end(into: TextWindow): void {
    this.decode(undefined, into);
  }

  private isSound(bytes: Uint8Array): boolean {
    try {
      this.validator.decode(bytes, STREAM);
      return true;
    } catch {
      return false;
    }
  }

  private decode(bytes: Uint8Array | undefined, into: TextWindow): void {
    let text: string;
    try {
      text = this.decoder.decode(bytes, { stream: bytes !== undefined });
    } catch {
      throw new MalformedInputException(this.label, this.decodedTo);
    }
    this.offset += bytes?.length ?? 0;
    if (text !== '') this.decodedTo = this.offset;
    into.appendString(text);
  }
}
