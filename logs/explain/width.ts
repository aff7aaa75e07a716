/** How many columns of a terminal a text takes, so that a caret stands under the character that it means. */

type Ranges = readonly (readonly [first: number, last: number])[];

/** The main blocks that Unicode Standard Annex 11 calls wide or full-width: East Asian scripts, and emoji. */
const WIDE: Ranges = [
  [0x1100, 0x115f],
  [0x26aa, 0x26ab],
  [0x2705, 0x2705],
  [0x274c, 0x274c],
  [0x2753, 0x2755],
  [0x2e80, 0xa4cf],
  [0xac00, 0xd7a3],
  [0xf900, 0xfaff],
  [0xfe30, 0xfe6f],
  [0xff01, 0xff60],
  [0xffe0, 0xffe6],
  [0x1f300, 0x1f64f],
  [0x1f680, 0x1f6ff],
  [0x1f7e0, 0x1f7eb],
  [0x1f900, 0x1faff],
  [0x20000, 0x3fffd],
];

/** Accents, the voicing marks of kana, and variation selectors. */
const COMBINING: Ranges = [
  [0x300, 0x36f],
  [0x3099, 0x309a],
  [0xfe00, 0xfe0f],
];

export function widthOf(text: string): number {
  let width = 0;
  for (const char of text) {
    const codePoint = char.codePointAt(0) as number;
    const isIn = (ranges: Ranges): boolean => ranges.some(([first, last]) => codePoint >= first && codePoint <= last);
    width += isIn(COMBINING) ? 0 : isIn(WIDE) ? 2 : 1;
  }
  return width;
}
