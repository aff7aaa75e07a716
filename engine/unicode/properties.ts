/**
 * What stands between the braces of `\p{…}`. The JDK has three families of names: exact ones (`Lu`, `Alpha`,
 * `javaDigit`), Unicode ones in any case (after `Is`), and scripts and blocks. The ASCII classes read no table.
 */
import { toLowerCase } from './case.js';
import { categories, categoryNames, unpackSet } from './categories.js';
import { digit, javaWhitespace, letterOrDigit, rangesOf, space, word } from './classes.js';
import { CodePointSet } from './code-point-set.js';
import { lazy } from './packing.js';
import { blockNamed, scriptNamed } from './scripts-and-blocks.js';
import type { PackedSet } from './tables/packed-set.js';
import * as tables from './tables/properties.js';
import { upperCaseName } from './upper-case-name.js';

export interface PropertyOptions {
  readonly caseInsensitive: boolean;
  /** UNICODE_CHARACTER_CLASS */
  readonly unicodeClasses: boolean;
}

export interface Property {
  readonly set: CodePointSet;
  /** False where the JDK knows that the class lies in the BMP, and lets a search start inside a surrogate pair. */
  readonly byCodePoint: boolean;
}

type Definition = (caseInsensitive: boolean) => Property;
type Family = ReadonlyMap<string, Definition>;

function wide(make: () => CodePointSet): Definition {
  return lazy(() => ({ set: make(), byCodePoint: true }));
}

function narrow(ranges: string): Definition {
  return lazy(() => ({ set: rangesOf(ranges), byCodePoint: false }));
}

function stored(table: PackedSet): Definition {
  return wide(() => unpackSet(table));
}

function ofCategories(...names: string[]): Definition {
  return wide(() => categories(...names));
}

/** CASE_INSENSITIVE widens a property of one case to all cases, UNICODE_CASE or not: `(?i)\p{Lu}` matches `é`. */
function cased(oneCase: Definition, anyCase: Definition): Definition {
  return (caseInsensitive) => (caseInsensitive ? anyCase : oneCase)(caseInsensitive);
}

/** The properties that more than one family names. */
const shared = /* @__PURE__ */ lazy(() => {
  const anyCase = wide(() =>
    unpackSet(tables.IS_LOWERCASE).union(unpackSet(tables.IS_UPPERCASE)).union(categories('Lt')),
  );
  return {
    lowerCase: cased(stored(tables.IS_LOWERCASE), anyCase),
    upperCase: cased(stored(tables.IS_UPPERCASE), anyCase),
    titleCase: cased(ofCategories('Lt'), anyCase),
    alphabetic: stored(tables.IS_ALPHABETIC),
    ideographic: stored(tables.IS_IDEOGRAPHIC),
    assigned: wide(() => categories('Cn').complement()),
    control: ofCategories('Cc'),
    digit: wide(() => digit(true)),
    hexDigit: stored(tables.IS_HEX_DIGIT),
    letter: ofCategories('L'),
    punctuation: ofCategories('P'),
    whiteSpace: wide(() => space(true)),
  };
});

function categoryDefinitions(): Record<string, Definition> {
  const definitions: Record<string, Definition> = {};
  for (const name of categoryNames()) {
    definitions[name] = ofCategories(name);
    definitions[name[0]] ??= ofCategories(name[0]);
  }
  definitions.LC = ofCategories('Lu', 'Ll', 'Lt');
  for (const name of ['Lu', 'Ll', 'Lt']) definitions[name] = cased(definitions[name], definitions.LC);
  return definitions;
}

function familyOf(definitions: Record<string, Definition>): Family {
  return new Map(Object.entries(definitions));
}

const exactNames = /* @__PURE__ */ lazy(() =>
  familyOf({
    ...categoryDefinitions(),
    LD: wide(letterOrDigit),
    L1: narrow('\0\xff'),
    all: wide(() => CodePointSet.ALL),

    ASCII: narrow('\0\x7f'),
    Alnum: narrow('09AZaz'),
    Alpha: narrow('AZaz'),
    Blank: narrow('\t\t  '),
    Cntrl: narrow('\0\x1f\x7f\x7f'),
    Digit: narrow('09'),
    Graph: narrow('!~'),
    Lower: cased(narrow('az'), narrow('AZaz')),
    Print: narrow(' ~'),
    Punct: narrow('!/:@[`{~'),
    Space: narrow('\t\r  '),
    Upper: cased(narrow('AZ'), narrow('AZaz')),
    XDigit: narrow('09AFaf'),

    javaAlphabetic: shared().alphabetic,
    javaDefined: shared().assigned,
    javaDigit: shared().digit,
    javaIdentifierIgnorable: stored(tables.JAVA_IDENTIFIER_IGNORABLE),
    javaIdeographic: shared().ideographic,
    javaISOControl: shared().control,
    javaJavaIdentifierPart: stored(tables.JAVA_JAVA_IDENTIFIER_PART),
    javaJavaIdentifierStart: stored(tables.JAVA_JAVA_IDENTIFIER_START),
    javaLetter: shared().letter,
    javaLetterOrDigit: wide(letterOrDigit),
    javaLowerCase: shared().lowerCase,
    javaMirrored: stored(tables.JAVA_MIRRORED),
    javaSpaceChar: ofCategories('Z'),
    javaTitleCase: shared().titleCase,
    javaUnicodeIdentifierPart: stored(tables.JAVA_UNICODE_IDENTIFIER_PART),
    javaUnicodeIdentifierStart: stored(tables.JAVA_UNICODE_IDENTIFIER_START),
    javaUpperCase: shared().upperCase,
    javaWhitespace: wide(javaWhitespace),
  }),
);

/** The POSIX classes over all of Unicode: after `Is`, or bare under UNICODE_CHARACTER_CLASS. */
const posixNames = /* @__PURE__ */ lazy(() =>
  familyOf({
    ALNUM: wide(() => unpackSet(tables.IS_ALPHABETIC).union(digit(true))),
    ALPHA: shared().alphabetic,
    BLANK: stored(tables.BLANK),
    CNTRL: shared().control,
    DIGIT: shared().digit,
    GRAPH: stored(tables.GRAPH),
    LOWER: shared().lowerCase,
    PRINT: stored(tables.PRINT),
    PUNCT: shared().punctuation,
    SPACE: shared().whiteSpace,
    UPPER: shared().upperCase,
    XDIGIT: shared().hexDigit,
  }),
);

const binaryNames = /* @__PURE__ */ lazy(() =>
  familyOf({
    ALPHABETIC: shared().alphabetic,
    ASSIGNED: shared().assigned,
    CONTROL: shared().control,
    EMOJI: stored(tables.IS_EMOJI),
    EMOJI_COMPONENT: stored(tables.IS_EMOJI_COMPONENT),
    EMOJI_MODIFIER: stored(tables.IS_EMOJI_MODIFIER),
    EMOJI_MODIFIER_BASE: stored(tables.IS_EMOJI_MODIFIER_BASE),
    EMOJI_PRESENTATION: stored(tables.IS_EMOJI_PRESENTATION),
    EXTENDED_PICTOGRAPHIC: stored(tables.IS_EXTENDED_PICTOGRAPHIC),
    HEX_DIGIT: shared().hexDigit,
    HEXDIGIT: shared().hexDigit,
    IDEOGRAPHIC: shared().ideographic,
    JOIN_CONTROL: stored(tables.IS_JOIN_CONTROL),
    JOINCONTROL: stored(tables.IS_JOIN_CONTROL),
    LETTER: shared().letter,
    LOWERCASE: shared().lowerCase,
    NONCHARACTER_CODE_POINT: stored(tables.IS_NONCHARACTER_CODE_POINT),
    NONCHARACTERCODEPOINT: stored(tables.IS_NONCHARACTER_CODE_POINT),
    PUNCTUATION: shared().punctuation,
    TITLECASE: shared().titleCase,
    UPPERCASE: shared().upperCase,
    WHITE_SPACE: shared().whiteSpace,
    WHITESPACE: shared().whiteSpace,
    WORD: wide(() => word(true)),
  }),
);

function wideProperty(set: CodePointSet | null): Property | null {
  return set && { set, byCodePoint: true };
}

function lookUpKeyed(key: string, value: string, caseInsensitive: boolean): Property | null {
  // The JDK lowers the key, so the Kelvin sign serves as the k of `blk`. The dotted İ lowers to two characters.
  const lowered = key
    .split('')
    .map((unit) => (unit === 'İ' ? unit : String.fromCharCode(toLowerCase(unit.charCodeAt(0)))));
  switch (lowered.join('')) {
    case 'sc':
    case 'script':
      return wideProperty(scriptNamed(value));
    case 'blk':
    case 'block':
      return wideProperty(blockNamed(value));
    case 'gc':
    case 'general_category':
      return exactNames().get(value)?.(caseInsensitive) ?? null;
    default:
      return null;
  }
}

function lookUpAfterIs(name: string, caseInsensitive: boolean): Property | null {
  const upperCase = upperCaseName(name);
  const definition = binaryNames().get(upperCase) ?? posixNames().get(upperCase) ?? exactNames().get(name);
  return definition?.(caseInsensitive) ?? wideProperty(scriptNamed(name));
}

/** The property that `\p{name}` stands for, or null where the JDK knows no such name. */
export function lookUpProperty(name: string, { caseInsensitive, unicodeClasses }: PropertyOptions): Property | null {
  const equals = name.indexOf('=');
  if (equals >= 0) return lookUpKeyed(name.slice(0, equals), name.slice(equals + 1), caseInsensitive);
  if (name.startsWith('In')) return wideProperty(blockNamed(name.slice(2)));
  if (name.startsWith('Is')) return lookUpAfterIs(name.slice(2), caseInsensitive);
  const posix = unicodeClasses ? posixNames().get(upperCaseName(name)) : undefined;
  return (posix ?? exactNames().get(name))?.(caseInsensitive) ?? null;
}
