/** Java's rules for splitting: an empty match at the very start splits nothing off, and no match leaves the input whole. */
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
  pieces.push(input.slice(from));
  if (limit === 0 && from > 0) while (pieces.at(-1) === '') pieces.pop();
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
