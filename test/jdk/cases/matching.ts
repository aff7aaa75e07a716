/** Loops, groups, lookaround, boundaries, surrogates and regions, each over a few inputs. */
import { words } from '../../fuzz/generators/pieces.js';
import { type Case, inRegion, on } from '../case.js';

function each(patterns: string[], inputs: string[]): Case[] {
  return patterns.flatMap((pattern) => inputs.map((input) => on(pattern, input)));
}

const QUANTIFIERS = words`? * + {2} {2,} {1,2} {0}`.flatMap((count) => [count, `${count}?`, `${count}+`]);
const LOOP_BODIES = words`a [ab] (a) (?:ab) (a|ab) (a*) (?=(a))`;

export const matching: Case[] = [
  ...each(
    LOOP_BODIES.flatMap((body) => QUANTIFIERS.map((quantifier) => `${body}${quantifier}(b|$)`)),
    ['aaababa'],
  ),
  ...each(words`a|ab|abc abc|ab|a |a a| (|a)+ (a|)+ (a|b|)*c ((a)|(b))+ (a(b)?)+ ((a*)*)* (?>a|ab)c (?>a*)a`, [
    '',
    'abc',
    'aabab',
  ]),
  ...each(words`(a|b)\1 (?<x>a+)\k<x> (a)?\1b (a\1?){3} (?:\2|(a)(b))+ (?i)(a)\1 (?iu)(.)\1 (a*)\1+b (a)|\1b`, [
    'aaaaaab',
    'aAb\xe9\xc9',
    'aba',
  ]),
  ...each(
    words`a(?=b) a(?!b) (?<=a)b (?<!a)b (?<=a|bc)b (?<=^a?)b (?<=(?=ab)a). (?<!(?<!a)b). (?=(a+))\1b (?<=\ba{1,3})b`,
    ['aab bcb a', 'ab'],
  ),
  ...each(words`\b \B (?U)\b \b{g} \X \X{2} \R \R\n \G. \Ga|b`, [
    'a_1 \xe9\u0301,\u0301',
    'a\r\n\u{1f468}\u200d\u{1f469}\u{1f1e9}\u{1f1ea}\u1100\u1161',
  ]),
  ...each(
    [
      ...words`. .. .* .*?\udc00 .+\udc00 [^a] \W \ud801 \udc00 \udc00b [\ud800-\udfff] \x{10400}+ (?<=.)b (?<!\ud801). (?iu)a\x{10428} (.)\1`,
      '',
      '\u{10400}|',
    ],
    ['a\u{10400}\u{10400}b', '\udc00\ud801b\ud801'],
  ),
  ...words`^b c$ \Ab c\z c\Z (?m)^b (?m)c$ \bb c\b \Bb (?<=a)b (?<!a)b c(?=d) c(?!d) \Gb bcd .* \X`.map((one) =>
    inRegion(one, 'abcd', 1, 3),
  ),
  ...words`. \ud801 \udc00 [^a]+ \X`.map((pattern) => inRegion(pattern, '\u{10400}a\u{10400}', 1, 4)),
  ...words`$ (?m)$ (?m)^ \R`.map((pattern) => inRegion(pattern, '\r\na\r\n', 1, 4)),
];
