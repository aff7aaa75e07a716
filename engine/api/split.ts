/** Java's rules for splitting: an empty match at the very start splits nothing off, and no match leaves the input whole. */
import { NOT_ALL_FOUND } from '../backends/answer.js';
import { lengthOf, substringOf } from '../base/strings.js';
import type { CompiledPattern } from '../search/compiled-pattern.js';
import type { Matcher } from './matcher.js';

export function split(matcher: Matcher, input: string, limit: number, withDelimiters: boolean): string[] {
  const pieces: string[] = [];
  let from = 0;
  let cutsLeft = limit > 0 ? limit - 1 : input.length + 1;
  while (cutsLeft > 0 && matcher.find()) {
    if (matcher.end() === 0) continue;
    pieces.push(input.slice(from, matcher.start()));
    if (withDelimiters) pieces.push(matcher.group());
    from = matcher.end();
    cutsLeft--;
  }
  pieces.push(input.substring(from));
  return withoutEmptyEnd(pieces, from, limit);
}

/** `split` with no limit on the pieces, for a short string whose matches can all be found at once. Else null. */
export function splitAtOnce({ strategy, program }: CompiledPattern, input: string, limit: number): string[] | null {
  const { shortPath } = strategy;
  const length = lengthOf(input);
  const count = limit > 0 ? NOT_ALL_FOUND : shortPath.findAll(input, length);
  if (count === NOT_ALL_FOUND) return null;
  const { offsets } = shortPath.slab;
  // An array that grows takes as long as the pieces do.
  const pieces = new Array<string>(count + 1);
  let from = 0;
  for (let i = 0, at = shortPath.at; i < count; i++, at += program.captureRegisters) {
    pieces[i] = substringOf(input, from, offsets[at]);
    from = offsets[at + 1];
  }
  pieces[count] = substringOf(input, from, length);
  return withoutEmptyEnd(pieces, from, limit);
}

/** Only a limit of 0 drops them, and only if something was split off. `from` is where the last piece starts. */
function withoutEmptyEnd(pieces: string[], from: number, limit: number): string[] {
  if (limit === 0 && from > 0) while (pieces.length > 0 && pieces[pieces.length - 1] === '') pieces.pop();
  return pieces;
}

/** The pieces of a split with limit 0. Empty ones are held back until it is known that they are not trailing. */
export function* splitLazily(matcher: Matcher, input: string): IterableIterator<string> {
  if (input === '') yield '';
  let from = 0;
  let heldBack = 0;
  while (from < input.length) {
    const found = matcher.find();
    if (found && matcher.end() === 0) continue;
    const piece = input.slice(from, found ? matcher.start() : input.length);
    from = found ? matcher.end() : input.length;
    if (piece === '') {
      heldBack++;
    } else {
      for (; heldBack > 0; heldBack--) yield '';
      yield piece;
    }
  }
}
