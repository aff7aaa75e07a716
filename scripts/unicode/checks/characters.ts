/** The checks made from the JDK's full lists of character names and decompositions. */
import type { Facts } from '../java.js';
import { type Check, escaped, everyCodePoint, inBatches, spaced } from './check.js';

const ODD_NAMES = [
  ...['', ' ', 'NO SUCH NAME', ' snowman\t', 'SNOWMAN\u00a0', 'ſnowman', 'SNOW MAN', 'DIGIT  ONE', 'DIGIT_ONE'],
  ...['LINE FEED', 'LF', 'BELL', 'BEL', 'NBSP', 'BYTE ORDER MARK', 'HANGUL SYLLABLE GA', 'CJK UNIFIED IDEOGRAPH-4E00'],
  ...[
    '4E00',
    '04E00',
    '+4E00',
    '-4E00',
    '4E00X',
    '0X4E00',
    '3400',
    'A000',
    '110000',
    'NAN',
    ' 4E00',
    '４E00',
    '4eﬀ',
  ].map((number) => `CJK UNIFIED IDEOGRAPHS ${number}`),
  ...['CJK_UNIFIED_IDEOGRAPHS 4E00', 'BASIC LATIN 41', 'GREEK 378', 'HANGUL SYLLABLES D7A4', 'LATIN 1 SUPPLEMENT 84'],
];

export function nameCheck(facts: Facts): Check {
  return {
    name: 'names',
    interpreterOnly: true,
    sheets: () => [
      ...inBatches(facts.name, 256).map((batch) => {
        const names = batch.map(([, name]) => name);
        return {
          text: batch.map(([codePoint]) => `${String.fromCodePoint(codePoint)}~`).join(''),
          patterns: [names, names.map((name) => name.toLowerCase())].map((spellings) =>
            spellings.map((name) => `\\N{${name}}~`).join(''),
          ),
        };
      }),
      { text: spaced(everyCodePoint(), ''), patterns: ODD_NAMES.map((name) => `\\N{${name}}`) },
    ],
  };
}

export function canonicalEquivalenceCheck({ decomposition }: Facts): Check {
  const forms = ([codePoint, [parts]]: Facts['decomposition'][number]): string =>
    [[codePoint], parts, [parts[0], ...parts.slice(1).reverse()]]
      .map((form) => `${String.fromCodePoint(...form)} `)
      .join('');
  const patterns = ['(?c)\\p{L}', '(?c)\\p{Lu}', '(?c)\\p{M}', '(?c)[^ ]'];
  return {
    name: 'canonical equivalence',
    sheets: () => [
      { text: spaced(everyCodePoint(), ' '), patterns },
      { text: spaced(everyCodePoint(), '\u0301 '), patterns },
      ...inBatches(decomposition, 16).map((batch) => ({
        text: batch.map(forms).join(''),
        patterns: batch.map(([codePoint]) => `(?c)[${escaped(codePoint)}]`),
      })),
    ],
  };
}
