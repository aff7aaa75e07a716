/** Well-formed patterns for one character: every way to spell a literal, and classes. */
import type { Random } from '../random.js';
import { escaped, type Piece, words } from './pieces.js';

export const PREDEFINED = words`\d \D \w \W \s \S \h \H \v \V`;

export const PROPERTIES = words`
  L Lu Ll Lt LC LD L1 M Mn Mc N Nd P Pc S So Z Zs Zl C Cc Cf Cs Cn Co all IsL IsLu gc=Ll general_category=Nd
  Lower Upper ASCII Alpha Digit Alnum Punct Graph Print Blank Cntrl XDigit Space IsLower IsAlpha IsPunct IsWord
  javaLowerCase javaUpperCase javaTitleCase javaWhitespace javaMirrored javaLetter javaDigit javaLetterOrDigit
  javaDefined javaISOControl javaSpaceChar javaJavaIdentifierStart javaUnicodeIdentifierPart javaIdeographic
  IsAlphabetic IsLetter IsLowercase IsUppercase IsTitlecase IsWhite_Space IsHex_Digit IsAssigned IsJoin_Control
  IsNoncharacter_Code_Point IsControl IsEmoji IsEmoji_Modifier IsExtended_Pictographic Isalphabetic
  IsLatin IsGreek IsCommon IsHan IsUnknown sc=Cyrl script=Deseret InBasicLatin InGreek InLatin-1Supplement
  blk=Deseret block=CombiningDiacriticalMarks InHighSurrogates InLowSurrogates InEmoticons`;

const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\f': '\\f' };

const NAMES: Record<string, string> = {
  a: 'LATIN SMALL LETTER A',
  '\n': 'LINE FEED (LF)',
  '\u0301': 'combining acute accent',
  '\u{1f600}': 'GRINNING FACE',
};

function hex(value: number, digits: number): string {
  return value.toString(16).padStart(digits, '0');
}

/** One way to write a code point. `plain` is how it stands for itself where it is to go. */
export function spelled(random: Random, character: string, plain = escaped(character)): string {
  if (random.chance(0.8)) return plain;
  const codePoint = character.codePointAt(0) ?? 0;
  const spellings = [
    `\\x{${hex(codePoint, 1)}}`,
    character.replace(/[\s\S]/g, (unit) => `\\u${hex(unit.charCodeAt(0), 4)}`),
    `\\Q${character}\\E`,
  ];
  if (codePoint < 0x100) spellings.push(`\\x${hex(codePoint, 2)}`, `\\0${codePoint.toString(8)}`);
  if (codePoint < 0x1c) spellings.push(`\\c${String.fromCharCode(codePoint + 0x40)}`);
  if (!/[a-zA-Z0-9]/.test(character)) spellings.push(`\\${character}`);
  if (character in SHORT_ESCAPES) spellings.push(SHORT_ESCAPES[character]);
  if (character in NAMES) spellings.push(`\\N{${NAMES[character]}}`);
  return random.pick(spellings);
}

function property(random: Random): string {
  const letter = random.chance(0.75) ? 'p' : 'P';
  return random.chance(0.1) ? `\\${letter}${random.pick([...'LMNPSZC'])}` : `\\${letter}{${random.pick(PROPERTIES)}}`;
}

function bracketed(random: Random, alphabet: readonly string[], depth: number): string {
  const codePoint = (): number => random.pick(alphabet).codePointAt(0) ?? 0;
  const member = (value: number): string => {
    const character = String.fromCodePoint(Math.min(Math.max(value, 0), 0x10ffff));
    return spelled(random, character, character.replace(/[\\\][^&-]/, '\\$&'));
  };
  const range = (): string => {
    const [first, last] = [codePoint(), codePoint()].sort((a, b) => a - b);
    return `${member(first - random.pick([0, 0, 1, 5]))}-${member(last + random.pick([0, 0, 1, 25]))}`;
  };
  const item = (): string =>
    random.weighted([
      [8, () => member(codePoint())],
      [4, range],
      [2, () => random.pick(PREDEFINED)],
      [1, () => property(random)],
      [depth > 0 ? 2 : 0, () => bracketed(random, alphabet, depth - 1)],
    ]);
  const union = (): string => random.list(1, 3, item).join('');
  return `[${random.chance(0.3) ? '^' : ''}${random.list(1, random.chance(0.2) ? 3 : 1, union).join('&&')}]`;
}

export function characterClass(random: Random, alphabet: readonly string[]): Piece {
  const source = random.weighted([
    [3, () => '.'],
    [3, () => random.pick(PREDEFINED)],
    [2, () => property(random)],
    [5, () => bracketed(random, alphabet, 2)],
  ]);
  const named = alphabet.filter((character) => source.includes(character) !== source.startsWith('[^'));
  const likely = source.startsWith('[') && named.length > 0 ? named : alphabet;
  return { source, sample: () => random.pick(likely) };
}
