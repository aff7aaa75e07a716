/** Packs the combining classes and decompositions. engine/unicode/normalize.ts is the reading side. */
import { isSyllable } from '../../engine/unicode/hangul.js';
import type { Facts } from './java.js';
import { pack, packAscending, packSteps, select } from './pack.js';

/** A code point and its parts. The second is 0 if there is only one. */
type Decomposition = [codePoint: number, first: number, second: number];

/** Mn, Me and Mc, as `Character.getType` numbers them. */
const MARK_CATEGORIES = [6, 7, 8];

/** Where CJK Extension A, the first unified ideographs and the supplementary ones start. */
const IDEOGRAPH_AREAS = [0x3400, 0x4e00, 0x20000];

function combiningClassTables({ category, combiningClass }: Facts): Record<string, string> {
  const marks = select(category, (value) => MARK_CATEGORIES.includes(value));
  if (!marks.contains(select(combiningClass, Boolean))) throw new Error('Not only marks have a combining class.');
  const stretches: { value: number; length: number }[] = [];
  for (const mark of marks) {
    const value = combiningClass.findLast(([start]) => start <= mark)?.[1] ?? 0;
    const last = stretches.at(-1);
    if (last?.value === value) last.length++;
    else stretches.push({ value, length: 1 });
  }
  return {
    COMBINING_CLASS_LENGTHS: pack(stretches.map(({ length }) => length)),
    COMBINING_CLASS_VALUES: pack(stretches.map(({ value }) => value)),
  };
}

/** The JDK tells full decompositions only. Each is cut back to one step: a shorter composite and a last part. */
function singleSteps(entries: Facts['decomposition']): Decomposition[] {
  const composites = new Map<string, number>();
  for (const [codePoint, [parts, recomposes]] of entries) {
    if (recomposes || !composites.has(parts.join())) composites.set(parts.join(), codePoint);
  }
  return entries.map(([codePoint, [parts]]) => {
    if (parts.length <= 2) return [codePoint, parts[0], parts[1] ?? 0];
    const first = composites.get(parts.slice(0, -1).join());
    if (first === undefined) throw new Error(`U+${codePoint.toString(16)} does not decompose in pairs.`);
    return [codePoint, first, parts[parts.length - 1]];
  });
}

function withoutSmallLetters(steps: Decomposition[], { lowerCase }: Facts): Decomposition[] {
  const lowerCases = new Map(lowerCase);
  const capitals = steps.filter(([codePoint, , second]) => second !== 0 && lowerCases.has(codePoint));
  const implied = new Set(capitals.map((step) => step.map((part) => lowerCases.get(part) ?? part).join()));
  return steps.filter((step) => !implied.has(step.join()));
}

/** Compatibility ideographs stand for others in three areas, mostly in order. Taken area by area, the steps are short. */
function areaOf([, first]: Decomposition): number {
  return IDEOGRAPH_AREAS.findLastIndex((start) => start <= first);
}

export function normalizationTables(facts: Facts): Record<string, string> {
  const entries = facts.decomposition.filter(([codePoint]) => !isSyllable(codePoint));
  const stored = withoutSmallLetters(singleSteps(entries), facts).sort((a, b) => areaOf(a) - areaOf(b));
  const excluded = entries.filter(([, [parts, recomposes]]) => parts.length > 1 && !recomposes);
  return {
    ...combiningClassTables(facts),
    DECOMPOSABLE: packSteps(stored.map(([codePoint]) => codePoint)),
    DECOMPOSITION_FIRSTS: packSteps(stored.map(([, first]) => first)),
    DECOMPOSITION_SECONDS: packSteps(stored.map(([, , second]) => second)),
    COMPOSITION_EXCLUSIONS: packAscending(excluded.map(([codePoint]) => codePoint)),
  };
}
