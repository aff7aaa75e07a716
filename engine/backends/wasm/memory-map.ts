/** Where things lie in a heap. It is the same in all, so that one compiled module runs on any of them. */
export enum MemoryMap {
  /** Below these lies what a call reports besides its matches. */
  Registers = 256,
  Matches = 64 * 1024,
  /** Where a piece of a string waits as UTF-16 to be narrowed. */
  Staging = 128 * 1024,
  /** The matches of the short path. */
  Ring = 160 * 1024,
  Stack = 256 * 1024,
  /** The tables of compiled patterns. */
  Tables = 8 << 20,
  Texts = 24 << 20,
}

/** SIMD loops read up to this many bytes past a text's end, and ignore what they find there. */
export const OVERREAD = 1024;

/** No text in a heap has this many units, and a larger count would overflow an address. */
export const ENDLESS = 1 << 29;
