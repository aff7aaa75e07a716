/** The case-insensitive modes. "Cased" is any code point that a mapping of the JDK's changes or gives. */

import { unitCount } from '../../../engine/base/units.js';
import type { CaseFolding } from '../../../engine/syntax/tree.js';
import { rangeVariants, runVariants, singleVariants } from '../../../engine/unicode/case.js';
import type { CodePointSet } from '../../../engine/unicode/code-point-set.js';
import type { Facts, Sheet } from '../java.js';
import { type Check, escaped, everyCodePoint, inBatches, runsOf, spaced, type TableCheck } from './check.js';

interface Form {
  readonly write: (character: string) => string;
  /** What follows each code point in the text. */
  readonly separator: string;
  readonly variants: (codePoint: number, folding: CaseFolding) => CodePointSet;
}

const MODES: Record<string, CaseFolding> = { '(?i)': 'ascii', '(?iu)': 'unicode', '(?iU)': 'unicode' };

const FORMS: Record<string, Form> = {
  'lone literal': { write: (character) => character, separator: '', variants: singleVariants },
  'literal run': { write: (character) => `${character}~`, separator: '~', variants: runVariants },
  'class member': { write: (character) => `[${character}]`, separator: '', variants: singleVariants },
  range: {
    write: (character) => `[${character}-${character}]`,
    separator: '',
    variants: (codePoint, folding) => rangeVariants(codePoint, codePoint, folding),
  },
};

const WIDE_RANGE = 32;
const VERY_WIDE_RANGES = [
  [0, 0x2000],
  [0x100, 0xffff],
  [0x2000, 0x10427],
  [0xa700, 0x10ffff],
];
const SAMPLE_STEP = 48;

/** Letters with more than two cases, or with a case in a distant block. */
const IRREGULAR = 'IiİıKk\u212aSsſßẞÅå\u212bµÿŸǄǅǆΣσςϴ\u0345\u1fbe\u2126ᾀᾈ';

function wideRanges(cased: readonly number[]): TableCheck {
  const firsts = [...new Set(cased.map((codePoint) => codePoint - (codePoint % WIDE_RANGE)))];
  const ranges = [...firsts.map((first) => [first, first + WIDE_RANGE - 1]), ...VERY_WIDE_RANGES];
  const cases = Object.keys(MODES).flatMap((mode) => ranges.map(([first, last]) => ({ mode, first, last })));
  return {
    name: 'case: wide ranges',
    sheets: () => [
      {
        text: spaced(everyCodePoint(), ''),
        patterns: cases.map(({ mode, first, last }) => `${mode}[${escaped(first)}-${escaped(last)}]+`),
      },
    ],
    fromTables: () => cases.map(({ mode, first, last }) => runsOf(rangeVariants(first, last, MODES[mode]))),
  };
}

function eachFormAndMode<Result>(make: (name: string, form: Form, mode: string) => Result): Result[] {
  return Object.entries(FORMS).flatMap(([name, form]) =>
    Object.keys(MODES).map((mode) => make(`case: ${mode} ${name}`, form, mode)),
  );
}

function sheet(
  { write, separator }: Form,
  mode: string,
  inPatterns: readonly number[],
  inText: readonly number[],
): Sheet {
  return { text: spaced(inText, separator), patterns: inPatterns.map((codePoint) => mode + write(escaped(codePoint))) };
}

/** Where each code point lies, with its separator, in the text that `spaced` makes. */
function spans(codePoints: readonly number[], separator: string): Map<number, number[]> {
  let end = 0;
  return new Map(
    codePoints.map((codePoint) => {
      const start = end;
      end += unitCount(codePoint) + separator.length;
      return [codePoint, [start, end]];
    }),
  );
}

/** Every cased character as the pattern, on every cased character. */
export function casedChecks(cased: readonly number[]): TableCheck[] {
  const checks = eachFormAndMode(
    (name, form, mode): TableCheck => ({
      name: `${name} among the cased`,
      sheets: () => [sheet(form, mode, cased, cased)],
      fromTables: () => {
        const spanOf = spans(cased, form.separator);
        return cased.map((codePoint) =>
          [...form.variants(codePoint, MODES[mode])].flatMap((variant) => spanOf.get(variant) ?? [-1, -1]),
        );
      },
    }),
  );
  return [...checks, wideRanges(cased)];
}

/** Cased characters as the pattern, on every code point: all of them, or else an even sample and the irregular ones. */
export function sweepChecks(cased: readonly number[], exhaustive: boolean): Check[] {
  const chosen = cased.filter(
    (codePoint, i) => exhaustive || i % SAMPLE_STEP === 0 || IRREGULAR.includes(String.fromCodePoint(codePoint)),
  );
  return eachFormAndMode((name, form, mode) => ({
    name: `${name} on every code point`,
    sheets: () => [sheet(form, mode, chosen, everyCodePoint())],
  }));
}

/** Every code point as the pattern, on itself. */
export function selfMatchChecks(): Check[] {
  return Object.entries(FORMS).map(([name, { write, separator }]) => ({
    name: `case: every code point as a ${name}`,
    interpreterOnly: true,
    sheets: () =>
      inBatches(everyCodePoint(), 256).map((batch) => {
        const pattern = batch.map((codePoint) => `(?:${write(escaped(codePoint))})`).join('');
        return { text: spaced(batch, separator), patterns: Object.keys(MODES).map((mode) => mode + pattern) };
      }),
  }));
}

/** Every two cased characters, and every code point beside itself, its cases, and what a careless ASCII fold gives. */
export function backReferenceCheck(cased: readonly number[], facts: Facts): Check {
  const upperCases = new Map(facts.upperCase);
  const lowerCases = new Map(facts.lowerCase);
  const partners = (codePoint: number): number[] => [
    ...new Set([
      codePoint,
      codePoint ^ 0x20,
      upperCases.get(codePoint) ?? codePoint,
      lowerCases.get(codePoint) ?? codePoint,
    ]),
  ];
  const withPartners = (codePoint: number): string =>
    partners(codePoint)
      .map((partner) => `${String.fromCodePoint(codePoint, partner)}~!`)
      .join('');
  return {
    name: 'case: backreferences',
    sheets: () =>
      [
        everyCodePoint().map(withPartners).join(''),
        ...inBatches(cased, 256).map((batch) =>
          batch.map((first) => spaced(cased, String.fromCodePoint(first))).join(''),
        ),
      ].map((text) => ({ text: `${text}~!`, patterns: Object.keys(MODES).map((mode) => `${mode}(?s)(.)\\1`) })),
  };
}
