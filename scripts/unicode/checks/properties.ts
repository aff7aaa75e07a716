/** Every property name on every code point. The lists hold more names than the JDK knows, which both must reject. */
import { digit, horizontalSpace, space, verticalSpace, word } from '../../../engine/unicode/classes.js';
import type { CodePointSet } from '../../../engine/unicode/code-point-set.js';
import { lookUpProperty, type Property } from '../../../engine/unicode/properties.js';
import { type Check, everyCodePoint, runsOf, spaced, type TableCheck } from './check.js';
import type { Vocabulary } from './record.js';

type Spelling = readonly [flags: string, name: string];

const FLAGS = ['', 'i', 'U', 'iU'];

const WORDS = `all Any ASCII Alnum Alpha Blank Cntrl Digit Graph Lower Print Punct Space Upper XDigit Word Alphabetic
  Assigned Control Emoji Emoji_Component Emoji_Modifier Emoji_Modifier_Base Emoji_Presentation Extended_Pictographic
  Hex_Digit Ideographic Join_Control Letter Lowercase Noncharacter_Code_Point Punctuation Titlecase Uppercase
  White_Space ASCII_Hex_Digit Bidi_Control Bidi_Mirrored Case_Ignorable Cased Cased_Letter Dash Decimal_Number
  Default_Ignorable_Code_Point Deprecated Diacritic ExtPict Extender Grapheme_Base Grapheme_Extend Hex ID_Continue
  ID_Start Ideo Lowercase_Letter Mark Math Mirrored NChar Number Other Pattern_Syntax Pattern_White_Space
  Quotation_Mark Radical Regional_Indicator Separator Soft_Dotted Symbol Title Unassigned Unified_Ideograph
  Uppercase_Letter Variation_Selector WSpace XID_Continue XID_Start`.split(/\s+/);

/** Odd keys, stray characters, and letters outside ASCII whose other case is inside. */
const ODD_NAMES =
  `Is|In|=|sc=|=Latin|gc=|gc==L|sc=Latin=|Issc=Latin|isL|ISL|inGreek|IsIsL|IsInGreek|InLatin|Latin|L&| L|L |
sc = Latin|sc= Latin|In Greek|IsOld Italic|IsOldItalic|IsWhite Space|InBasic-Latin|InLatin_1 Supplement|scx=Latin|
SC=Latn|Script=latin|BLK=greek|Block=GREEK|GC=Lu|General_Category=Lu|generalcategory=Lu|category=Lu|gc=IsL|Alphabetic=Y|
bl\u212a=Greek|bloc\u212a=Greek|scrİpt=Latin|ſc=Latin|IsGree\u212a|Isaßigned|Isaſſıgned|IsLatın|IsLatİn|ſpace|dıgıt|
Isemoji_modiﬁer|InCJK_Uniﬁed_Ideographs|InCJK_ﬅrokes|InCJK_ﬆrokes|IsQaai|IsQaac|IsHrkt|constructor|Is__proto__`.split(
    /\|\n?/,
  );

function shortNames(): string[] {
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz'];
  return letters.flatMap((first) => ['', '1', '2', ...letters].map((second) => first + second));
}

function variations(name: string): string[] {
  return [...new Set([name, name.toLowerCase(), name.toUpperCase(), name.replaceAll('_', '')])];
}

function underAllFlags(names: string[]): Spelling[] {
  return names.flatMap((name) => FLAGS.map((flags): Spelling => [flags, name]));
}

function withAllPrefixes(names: string[]): Spelling[] {
  return underAllFlags(names.flatMap((name) => ['', 'Is', 'gc=', 'general_category='].map((prefix) => prefix + name)));
}

/** Scripts and blocks are many, so their spellings take the flags, and lower and upper case, in turns. */
function inTurns(prefixes: string[], names: readonly string[]): Spelling[] {
  const spellings = names.flatMap((name, n) =>
    prefixes.map((prefix, p) => prefix + ((n + p) % prefixes.length === 0 ? name.toLowerCase() : name)),
  );
  return spellings.map((spelling, i) => [FLAGS[i % FLAGS.length], spelling]);
}

function lookUp([flags, name]: Spelling): Property | null {
  return lookUpProperty(name, { caseInsensitive: flags.includes('i'), unicodeClasses: flags.includes('U') });
}

function sweep(name: string, spellings: Spelling[]): TableCheck {
  const patterns = spellings.map(([flags, property]) => `(?${flags})\\p{${property}}`);
  return {
    name,
    sheets: () => [{ text: spaced(everyCodePoint(), ''), patterns: patterns.map((pattern) => `${pattern}+`) }],
    fromTables: () => spellings.map(lookUp).map((property) => property && runsOf(property.set)),
  };
}

/** Whether a property in the pattern keeps a search from starting inside a surrogate pair. */
function surrogateStarts(spellings: Spelling[]): TableCheck {
  return {
    name: 'properties: starts inside a pair',
    sheets: () => [{ text: '😀', patterns: spellings.map(([flags, name]) => `(?${flags})\\p{${name}}{0}(?!^)`) }],
    fromTables: () =>
      spellings.map(lookUp).map((property) => property && (property.byCodePoint ? [2, 2] : [1, 1, 2, 2])),
  };
}

function predefinedClasses(): TableCheck {
  const classes: Record<string, (unicode: boolean) => CodePointSet> = {
    d: digit,
    s: space,
    w: word,
    h: horizontalSpace,
    v: verticalSpace,
  };
  const cases = FLAGS.flatMap((flags) =>
    Object.entries(classes).flatMap(([letter, members]) => [
      { pattern: `(?${flags})\\${letter}+`, set: members(flags.includes('U')) },
      { pattern: `(?${flags})\\${letter.toUpperCase()}+`, set: members(flags.includes('U')).complement() },
    ]),
  );
  return {
    name: 'properties: predefined classes',
    sheets: () => [{ text: spaced(everyCodePoint(), ''), patterns: cases.map(({ pattern }) => pattern) }],
    fromTables: () => cases.map(({ set }) => runsOf(set)),
  };
}

export function propertyChecks({ scripts, blocks, characterTests }: Vocabulary): TableCheck[] {
  const families = {
    categories: withAllPrefixes(shortNames()),
    'POSIX and binary': withAllPrefixes(WORDS.flatMap(variations)),
    java: withAllPrefixes(characterTests.flatMap((method) => variations(`java${method.slice('is'.length)}`))),
    scripts: inTurns(['Is', 'sc=', 'script='], scripts),
    blocks: inTurns(['In', 'blk=', 'block='], blocks),
    'odd spellings': underAllFlags(ODD_NAMES),
  };
  return [
    ...Object.entries(families).map(([family, spellings]) => sweep(`properties: ${family}`, spellings)),
    surrogateStarts(Object.values(families).flat()),
    predefinedClasses(),
  ];
}

export const WORD_BOUNDARIES: Check = {
  name: 'properties: word boundaries',
  sheets: () => ['a', ' '].map((other) => ({ text: spaced(everyCodePoint(), other), patterns: ['\\b', '(?U)\\b'] })),
};
