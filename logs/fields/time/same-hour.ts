/**
 * Reading a timestamp from scratch costs as much as matching its whole line. But a log's next timestamp nearly always
 * differs from the last in its minutes, seconds and fraction alone. So the last text is kept with those digits masked
 * out, and compared four bytes at a time. If all else is the same, only they are read.
 */
import type { Timestamp } from './timestamp.js';

/** In place of an offset. */
export const NOWHERE = -1;

/** Where in a text its two-digit minute, its two-digit second and its fraction lie. */
export interface ClockPlaces {
  minute: number;
  second: number;
  fraction: number;
  fractionEnd: number;
}

const MOST_BYTES = 64;
/** What all digits have in common. It lets `:` to `?` pass too, which are then refused by their value. */
const DIGIT_MASK = 0xf0;
const LOW_NIBBLES = 0x0f0f;
/** By the low nibbles of two digits: their value from 00 to 59, or -1. */
const SEXAGESIMALS = new Int8Array(LOW_NIBBLES + 1).fill(-1);
for (let value = 0; value < 60; value++) SEXAGESIMALS[((value / 10) << 8) | (value % 10)] = value;

export class SameHour {
  private length = NOWHERE;
  private readonly maskBytes = new Uint8Array(MOST_BYTES);
  private readonly masks = new Int32Array(MOST_BYTES / 4);
  private readonly words = new Int32Array(MOST_BYTES / 4);
  /** From the start of the text. */
  private readonly places: ClockPlaces = { minute: 0, second: 0, fraction: 0, fractionEnd: 0 };

  /** @param timestamp Holds what the remembered text meant. */
  constructor(private readonly timestamp: Timestamp) {}

  forget(): void {
    this.length = NOWHERE;
  }

  /** @param view Has at least three bytes after `end`. */
  remember(view: DataView, start: number, end: number, { minute, second, fraction, fractionEnd }: ClockPlaces): void {
    if (second === NOWHERE || end - start > MOST_BYTES) return;
    const { maskBytes, masks, words, places } = this;
    this.length = end - start;
    places.minute = minute - start;
    places.second = second - start;
    places.fraction = fraction === NOWHERE ? 0 : fraction - start;
    places.fractionEnd = fraction === NOWHERE ? 0 : fractionEnd - start;
    for (let at = 0; at < MOST_BYTES && at < this.length + 3; at++) maskBytes[at] = at < this.length ? 0xff : 0;
    for (let at = places.fraction; at < places.fractionEnd; at++) maskBytes[at] = DIGIT_MASK;
    maskBytes[places.minute] = maskBytes[places.minute + 1] = DIGIT_MASK;
    maskBytes[places.second] = maskBytes[places.second + 1] = DIGIT_MASK;
    for (let word = 0, at = 0; at < this.length; word++, at += 4) {
      masks[word] = maskBytes[at] | (maskBytes[at + 1] << 8) | (maskBytes[at + 2] << 16) | (maskBytes[at + 3] << 24);
      words[word] = view.getInt32(start + at, true) & masks[word];
    }
  }

  /** Updates the timestamp, if the text is like the remembered one. */
  read(view: DataView, start: number, end: number): boolean {
    if (end - start !== this.length) return false;
    const { masks, words, places, timestamp } = this;
    for (let word = 0, at = start; at < end; word++, at += 4) {
      if ((view.getInt32(at, true) & masks[word]) !== words[word]) return false;
    }
    let fraction = 0;
    for (let at = places.fraction; at < places.fractionEnd; at++) {
      const digit = view.getUint8(start + at) & 0xf;
      if (digit > 9) return false;
      fraction = 10 * fraction + digit;
    }
    const minute = SEXAGESIMALS[view.getUint16(start + places.minute) & LOW_NIBBLES];
    const second = SEXAGESIMALS[view.getUint16(start + places.second) & LOW_NIBBLES];
    timestamp.fraction = fraction;
    timestamp.minute = minute;
    timestamp.second = second;
    return minute >= 0 && second >= 0;
  }
}
