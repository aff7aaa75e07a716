/**
 * Case, by `Character`'s one-to-one mappings. The JDK folds a lone literal, a run of literals and a range each in its
 * own way, so each has its own function. ASCII folding reads no table.
 */
import { CodePointSet } from './code-point-set.js';
import { lazy, unpackAscending, unpackSigned } from './packing.js';
import * as tables from './tables/case.js';

export type CaseFolding = 'none' | 'ascii' | 'unicode';

const ASCII_CASE_BIT = 0x20;

function unpackMapping(packedSources: string, packedOffsets: string): Map<number, number> {
  const offsets = unpackSigned(packedOffsets);
  const mapping = new Map<number, number>();
  unpackAscending(packedSources).forEach((source, i) => {
    mapping.set(source, source + offsets[i]);
  });
  return mapping;
}

const lowerCases = /* @__PURE__ */ lazy(() => unpackMapping(tables.LOWER_CASE_SOURCES, tables.LOWER_CASE_OFFSETS));

/** Nearly always the way back from the lower case, to the first code point that has it. Only the rest is stored. */
const upperCases = /* @__PURE__ */ lazy(() => {
  const mapping = unpackMapping(tables.IRREGULAR_UPPER_CASE_SOURCES, tables.IRREGULAR_UPPER_CASE_OFFSETS);
  lowerCases().forEach((lower, upper) => {
    if (!mapping.has(lower)) mapping.set(lower, upper);
  });
  return mapping;
});

/** For each code point, the others that have it as their upper case or fold to it. */
const variantsByTarget = /* @__PURE__ */ lazy(() => {
  const variants = new Map<number, number[]>();
  for (const source of new Set([...upperCases().keys(), ...lowerCases().keys()])) {
    for (const target of [toUpperCase(source), foldCase(source)]) {
      if (target !== source) variants.set(target, [...(variants.get(target) ?? []), source]);
    }
  }
  return variants;
});

/** `Character.toUpperCase` */
export function toUpperCase(codePoint: number): number {
  if (codePoint >= 0x80) return upperCases().get(codePoint) ?? codePoint;
  return codePoint >= 0x61 && codePoint <= 0x7a ? codePoint ^ ASCII_CASE_BIT : codePoint;
}

/** `Character.toLowerCase` */
export function toLowerCase(codePoint: number): number {
  if (codePoint >= 0x80) return lowerCases().get(codePoint) ?? codePoint;
  return codePoint >= 0x41 && codePoint <= 0x5a ? codePoint ^ ASCII_CASE_BIT : codePoint;
}

/** The lower case of the upper case, by which UNICODE_CASE compares characters. */
export function foldCase(codePoint: number): number {
  return toLowerCase(toUpperCase(codePoint));
}

/** A long list of words is made of the same few sets, so those of ASCII are built once. */
const asciiLiterals: Record<CaseFolding, CodePointSet[]> = { none: [], ascii: [], unicode: [] };

/** What a character matches in a run of literals. */
export function runVariants(codePoint: number, folding: CaseFolding): CodePointSet {
  if (codePoint >= 0x80) return buildRunVariants(codePoint, folding);
  asciiLiterals[folding][codePoint] ??= buildRunVariants(codePoint, folding);
  return asciiLiterals[folding][codePoint];
}

function buildRunVariants(codePoint: number, folding: CaseFolding): CodePointSet {
  const folded = folding === 'unicode' ? foldCase(codePoint) : codePoint;
  return rangeVariants(folded, folded, folding);
}

/** What a literal matches by itself or as a member of a class. */
export function singleVariants(codePoint: number, folding: CaseFolding): CodePointSet {
  // To the JDK a character with no upper case has no case: `(?iu)ß` misses U+1E9E, which `(?iu)ßx` finds before `x`.
  if (folding === 'unicode' && toUpperCase(codePoint) === foldCase(codePoint)) return CodePointSet.of(codePoint);
  return runVariants(codePoint, folding);
}

function asciiVariants(first: number, last: number): number[] {
  const variants: number[] = [];
  for (let codePoint = first; codePoint <= last && codePoint < 0x80; codePoint++) {
    variants.push(toUpperCase(codePoint), toLowerCase(codePoint));
  }
  return variants;
}

/** Only the text's character is mapped: `(?iu)[k-k]` matches the Kelvin sign, but `(?iu)[\u212a-\u212a]` misses `k`. */
function unicodeVariants(first: number, last: number): number[] {
  const byTarget = variantsByTarget();
  const variants: number[] = [];
  for (const target of last - first < byTarget.size ? CodePointSet.range(first, last) : byTarget.keys()) {
    if (target < first || target > last) continue;
    for (const variant of byTarget.get(target) ?? []) if (variant < first || variant > last) variants.push(variant);
  }
  return variants;
}

/** What the range `first-last` matches in a class. */
export function rangeVariants(first: number, last: number, folding: CaseFolding): CodePointSet {
  const range = CodePointSet.range(first, last);
  if (folding === 'none') return range;
  const variants = folding === 'ascii' ? asciiVariants(first, last) : unicodeVariants(first, last);
  return variants.length === 0 ? range : range.union(CodePointSet.of(...variants));
}
