/** The constants that hot paths compare with. The bundler inlines them only as long as this file imports nothing. */

/** An operation's answer when the window does not decide it. No operation has `undefined` as a result. */
export const MORE = undefined;
/** Stands for no index. */
export const NOWHERE = -1;
export const DECIMAL = 10;
/** How much is read or decoded at a time, in bytes or units. */
export const CHUNK_LENGTH = 1 << 16;

export const PLUS = 0x2b;
export const MINUS = 0x2d;
export const ZERO = 0x30;

export type More = typeof MORE;

export enum Outcome {
  NotFound,
  Found,
  Undecided,
}
