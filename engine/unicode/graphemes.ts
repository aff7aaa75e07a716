/**
 * Grapheme clusters as the JDK's `\X` finds them. That is Unicode Standard Annex 29 but for the points noted here,
 * and for the tables, which count most unassigned code points as controls. Text below U+0300 reads no table.
 */

import { CR, codePointAt, LF, type Units, unitCount } from '../base/units.js';
import { unpackSet } from './categories.js';
import { MAX_CODE_POINT } from './code-point-set.js';
import { isOpenSyllable } from './hangul.js';
import { lazy } from './packing.js';
import * as tables from './tables/graphemes.js';
import { IS_EXTENDED_PICTOGRAPHIC } from './tables/properties.js';

/** A code point's role in a cluster. Most have none, which is 0. */
const CONTROL = 1;
const EXTEND = 2;
/** A virama that joins two consonants. It extends as well. */
const LINKER = 3;
const ZERO_WIDTH_JOINER = 4;
const SPACING_MARK = 5;
const PREPEND = 6;
const CONSONANT = 7;
const PICTOGRAPH = 8;
const REGIONAL_INDICATOR = 9;
const LEADING_JAMO = 10;
const VOWEL_JAMO = 11;
const TRAILING_JAMO = 12;
const SYLLABLE = 13;

const FIRST_EXTEND = 0x300;

const roles = /* @__PURE__ */ lazy(() => {
  const roleOf = new Uint8Array(MAX_CODE_POINT + 1);
  for (const [role, table] of [
    [CONTROL, tables.CONTROL],
    [EXTEND, tables.EXTEND],
    [LINKER, tables.LINKER],
    [ZERO_WIDTH_JOINER, tables.ZERO_WIDTH_JOINER],
    [SPACING_MARK, tables.SPACING_MARK],
    [PREPEND, tables.PREPEND],
    [CONSONANT, tables.CONSONANT],
    [PICTOGRAPH, IS_EXTENDED_PICTOGRAPHIC],
    [REGIONAL_INDICATOR, tables.REGIONAL_INDICATOR],
    [LEADING_JAMO, tables.LEADING_JAMO],
    [VOWEL_JAMO, tables.VOWEL_JAMO],
    [TRAILING_JAMO, tables.TRAILING_JAMO],
    [SYLLABLE, tables.SYLLABLE],
  ] as const) {
    for (const [first, last] of unpackSet(table).ranges()) roleOf.fill(role, first, last + 1);
  }
  return roleOf;
});

function extendsCluster(role: number): boolean {
  return role === EXTEND || role === LINKER || role === ZERO_WIDTH_JOINER;
}

/** The rules that look at two neighbours and no further. */
function pairJoins(previous: number, before: number, after: number): boolean {
  if (before === CONTROL || after === CONTROL) return false;
  if (extendsCluster(after) || after === SPACING_MARK || before === PREPEND) return true;
  if (before === LEADING_JAMO) return after === LEADING_JAMO || after === VOWEL_JAMO || after === SYLLABLE;
  if (before === VOWEL_JAMO || isOpenSyllable(previous)) return after === VOWEL_JAMO || after === TRAILING_JAMO;
  return (before === TRAILING_JAMO || before === SYLLABLE) && after === TRAILING_JAMO;
}

/**
 * The end of the cluster that starts at `from`, which must be before `limit`. As in the JDK, a surrogate pair that
 * `limit` cuts is read whole, so the end can lie past it: `\X` on U+1F600 in region(0, 1) matches 0 to 2.
 */
export function nextGraphemeBoundary(units: Units, from: number, limit: number): number {
  let previous = codePointAt(units, from, units.length);
  let end = from + unitCount(previous);
  if (end >= limit) return end;
  if (previous < FIRST_EXTEND && units[end] < FIRST_EXTEND) {
    return previous === CR && units[end] === LF ? end + 1 : end;
  }
  const roleOf = roles();
  let before = roleOf[previous];
  // The JDK joins emoji only in a cluster that starts with one, and then whatever marks lie between.
  const startsWithPictograph = before === PICTOGRAPH;
  let regionalIndicators = 0;
  let followsConsonant = false;
  let isLinked = false;
  while (end < limit) {
    if (before === REGIONAL_INDICATOR) regionalIndicators++;
    if (before === LINKER) {
      isLinked = followsConsonant;
    } else if (!extendsCluster(before)) {
      followsConsonant = before === CONSONANT;
      isLinked = false;
    }
    const next = codePointAt(units, end, units.length);
    const after = roleOf[next];
    const joins =
      pairJoins(previous, before, after) ||
      (after === CONSONANT && isLinked) ||
      (after === PICTOGRAPH && before === ZERO_WIDTH_JOINER && startsWithPictograph) ||
      (after === REGIONAL_INDICATOR && before === REGIONAL_INDICATOR && regionalIndicators % 2 === 1);
    if (!joins) break;
    previous = next;
    before = after;
    end += unitCount(next);
  }
  return end;
}
