import { flagsOfLetter } from '../syntax/flags.js';

/**
 * @internal The `source` of a RegExp. Its `flags` cannot hold Java's, so these go in front as inline flags: two
 * patterns that differ only by them must not look the same to a library that caches by `toString()`, as Ajv does.
 */
export function regExpSource(regex: string, flags: number): string {
  // `U` stands for `u` too, so it is told by its own bit.
  const ownBit = (letter: string): number => flagsOfLetter(letter) & ~(letter === 'U' ? flagsOfLetter('u') : 0);
  const letters = [...'idmsuxcU'].filter((letter) => flags & ownBit(letter)).join('');
  return (letters && `(?${letters})`) + (regex || '(?:)');
}
