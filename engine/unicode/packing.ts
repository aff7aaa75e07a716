/**
 * Reads the generated tables. A table is a string of whole numbers, each written as any count of leading digits
 * and one final digit, in printable ASCII that needs no escape. scripts/unicode/pack.ts is the writing side.
 */

/** From `a` on: the commonest digits are then common in code too, and a bundle compresses better. */
export const FINAL_DIGIT = { zero: 97, base: 30 } as const;
export const LEADING_DIGIT = { zero: 40, base: 52 } as const;

/** Blocks start and end at multiples of this, and their bounds are stored divided by it. */
export const BLOCK_ALIGNMENT = 16;

export function unpack(packed: string): number[] {
  const numbers: number[] = [];
  let leading = 0;
  for (let i = 0; i < packed.length; i++) {
    const digit = packed.charCodeAt(i);
    if (digit < FINAL_DIGIT.zero) {
      leading = leading * LEADING_DIGIT.base + digit - LEADING_DIGIT.zero;
    } else {
      numbers.push(leading * FINAL_DIGIT.base + digit - FINAL_DIGIT.zero);
      leading = 0;
    }
  }
  return numbers;
}

/** For a list stored as the steps from each number to the next, which never go down. */
export function unpackAscending(packed: string): number[] {
  let total = 0;
  return unpack(packed).map((step) => (total += step));
}

/** For numbers stored in the order 0, -1, 1, -2, 2. */
export function unpackSigned(packed: string): number[] {
  return unpack(packed).map((number) => (number >> 1) ^ -(number & 1));
}

/** For a list stored as the steps, up or down, from each number to the next. */
export function unpackSteps(packed: string): number[] {
  let total = 0;
  return unpackSigned(packed).map((step) => (total += step));
}

/** The spellings that follow from a block's name in Unicode: as it is, without spaces, and as a Java constant. */
export function blockSpellings(name: string): string[] {
  return [name, name.replaceAll(' ', ''), name.replaceAll(' ', '_').replaceAll('-', '_')];
}

/** Calls `make` at the first use and no sooner, so that importing a module decodes nothing. */
export function lazy<Value extends object>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}
