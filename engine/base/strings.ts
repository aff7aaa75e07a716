/**
 * Reading a caller's string on a hot path. V8 has eight or more kinds of string (flat, sliced, joined, interned, each
 * with one byte a unit or two). Once `string.length` or `string.charCodeAt` has seen five kinds, as it does in any real
 * program, it is looked up anew each time, and a loop runs seven times as slowly. These look nothing up on the string.
 */

/** The optimiser knows that a sum is a string, whatever kinds it has seen. A loop over that need not check at each unit. */
export function knownString(string: string): string {
  // biome-ignore lint/style/useTemplate: a template converts by a call, where a sum only checks
  return '' + string;
}

export function lengthOf(string: string): number {
  return knownString(string).length;
}

/** The index must lie in the string. One read past its end, and the optimiser gives up on every caller. */
export function charCodeOf(string: string, index: number): number {
  return ''.charCodeAt.call(string, index);
}

export function substringOf(string: string, start: number, end: number): string {
  return ''.substring.call(string, start, end);
}

export function indexIn(string: string, sought: string, from: number): number {
  return ''.indexOf.call(string, sought, from);
}
