/** Hangul syllables, which Unicode lays out by arithmetic (section 3.12 of the standard), so no table holds them. */

const FIRST_SYLLABLE = 0xac00;
const FIRST_LEADING = 0x1100;
const FIRST_VOWEL = 0x1161;
/** One before the first trailing consonant, as index 0 means that there is none. */
const NO_TRAILING = 0x11a7;
const LEADINGS = 19;
const VOWELS = 21;
const TRAILINGS = 28;

export function isSyllable(codePoint: number): boolean {
  return codePoint >= FIRST_SYLLABLE && codePoint < FIRST_SYLLABLE + LEADINGS * VOWELS * TRAILINGS;
}

/** Whether this is a syllable with no trailing consonant. */
export function isOpenSyllable(codePoint: number): boolean {
  return isSyllable(codePoint) && (codePoint - FIRST_SYLLABLE) % TRAILINGS === 0;
}

/** The two code points that compose to a syllable. */
export function splitSyllable(syllable: number): [number, number] {
  const trailing = (syllable - FIRST_SYLLABLE) % TRAILINGS;
  if (trailing > 0) return [syllable - trailing, NO_TRAILING + trailing];
  const open = (syllable - FIRST_SYLLABLE) / TRAILINGS;
  return [FIRST_LEADING + Math.floor(open / VOWELS), FIRST_VOWEL + (open % VOWELS)];
}

/** The syllable that two code points compose to, if they do. */
export function joinSyllable(first: number, second: number): number | undefined {
  const leading = first - FIRST_LEADING;
  const vowel = second - FIRST_VOWEL;
  if (leading >= 0 && leading < LEADINGS && vowel >= 0 && vowel < VOWELS) {
    return FIRST_SYLLABLE + (leading * VOWELS + vowel) * TRAILINGS;
  }
  const trailing = second - NO_TRAILING;
  return isOpenSyllable(first) && trailing > 0 && trailing < TRAILINGS ? first + trailing : undefined;
}
