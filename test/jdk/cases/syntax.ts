/** Every construct of the pattern syntax, and the ways to get each wrong. */
import { words } from '../../fuzz/generators/pieces.js';
import { type Case, FLAGS, flagged, on } from '../case.js';

const CHARACTERS =
  'aAbdkzZ07_ -&^]\\.\t\n\r\v\f\0\x07\x1b\x1c\x85\xa0\xe9\xc9\u0131\u017f\u0301\u03b1\u0661\u2028\u212a\u4e2d\u{10400}\u{1f600}\ud801';

const ONE_CHARACTER = words`
  . \\ \. \- \0141 \07 \00 \0400 \x41 \x{e9} \x{10400} \x{d801} \u00e9 \ud801\udc00 \ud801 \t \n \r \f \a \e \cI \c@ \Q.\E \Q^]
  \N{DIGIT_ZERO} \N{SPACE} \N{space} \d \D \h \H \s \S \v \V \w \W \R \X
  [ab] [^ab] [a-z] [a-dA-Z] [a-] [-a] [a\-z] [\]] [^]] [a^] [a&] [&&a] [a&&] [\Qa-z\E] [\d-z] [\v] [\v-\r] [\x00-\x{10ffff}]
  [a-d[k-z]] [a-z&&[bdk]] [a-z&&[^bd]] [a-z&&b-k&&d-z] [^a-z&&[bd]] [^[a]b] [^[^a]] [[a][b]&&[b]k] [\w&&\D] [^\W\d] [\p{L}&&[^\p{Lu}]]
  \pL \PL \p{Lu} \p{IsLu} \p{gc=Lu} \p{general_category=Mn} \p{LC} \p{LD} \p{L1} \p{all} \p{Cs} \p{Sc}
  \p{Lower} \p{Upper} \p{ASCII} \p{Alpha} \p{Digit} \p{Alnum} \p{Punct} \p{Graph} \p{Print} \p{Blank} \p{Cntrl} \p{XDigit} \p{Space}
  \p{javaLowerCase} \p{javaUpperCase} \p{javaWhitespace} \p{javaMirrored} \P{javaLetterOrDigit}
  \p{IsLatin} \p{sc=Grek} \p{script=Han} \p{InGreek} \p{blk=Deseret} \p{block=Basic_Latin}
  \p{IsAlphabetic} \p{IsIdeographic} \p{IsWhite_Space} \p{IsHex_Digit} \p{IsAssigned} \p{IsEmoji} \p{IsEmoji_Presentation}`;

const FOLDING = words`k K \xe9 i s \u212a [k] [a-z] [^a-z] [\xe0-\xff] \w \W \d \s \p{Lower} \p{Alpha} \p{Ll} \P{Lu} \p{javaLowerCase} \x{10428}`;

const MALFORMED = words`
  ( ) a) (a (?:a (? (?z) (?i (?i-z) (?--i) (?< (?<a (?<1a>) (?<>) (?<a>)(?<a>) (?<=a (?P<a>) (?#a) (?$) (?@)
  * + ? a** a+++ a|* (*) { a{ a{x} a{,1} a{1 a{1, a{1,x} a{2,1} a{2147483648} a{1,2147483648}
  [ [] [^] [a [a- [b-a] [a-\d] [[a] [&&] [a&&[b] [\b] [\1] [\R] [\X] [\A] [\k<a>] [\Q]
  \ a\ \0 \08 \x \x4 \xg0 \x{ \x{} \x{4 \x{110000} \u \u123 \u123g \c \E \y \g \i \l \U \K \o{1}
  \k \k< \k<a \k<a> \k<a>(?<a>) \N \N{ \N{} \N{NOTHING} \b{ \b{g \b{w}
  \p \p{ \p{} \p{L \pX \p{Nothing} \p{IsNothing} \p{InNothing} \p{sc=Nothing} \p{no=L} \p{lower} \p{^L} \p{Latin}
  (?<=\1) (?<=(a|b)+) (?<=(?:a|bc){2}) (?<=\X) \Qa\E( \Q(\E) \ud801\udc00(`;

const { d, i, x, m, L, s, u, c, U } = FLAGS;

export const syntax: Case[] = [
  ...ONE_CHARACTER.map((pattern) => on(pattern, CHARACTERS, [['finds', 50]])),
  ...[i, i | u, U, i | U].flatMap((flags) => FOLDING.map((pattern) => on(pattern, CHARACTERS, [['finds', 50]], flags))),
  ...MALFORMED.map((pattern) => on(pattern, '', [])),
  on('\u{10400}\t(\n', '', []),
  flagged(512, 'a'),
  flagged(-1, 'a'),
  on('\\N{LATIN SMALL LETTER E WITH ACUTE}\\N{GRINNING FACE}', '\xe9\u{1f600}'),
  on('\\p{InBasic Latin}', 'a\xe9'),

  ...words`(?i)a(?-i)a (?i:a)a a(?i)a ((?i)a)a (?i-i)aa (?)aa (?-)aa (?idmsuxU)aa a|(?i)aa`.map((one) =>
    on(one, 'aa aA Aa AA'),
  ),
  ...[0, d, s, m, m | d].flatMap((flags) =>
    words`. ^ $ \Z \z \A`.map((pattern) => flagged(flags, pattern, 'a\nb\r\nc\r\x85\u2028\u2029\r\n')),
  ),
  ...[
    'a b',
    'a\\ b',
    'a#c\nb',
    'a#c\rb',
    'a\\#b',
    'a +b',
    'a+ ?',
    'a{1, 2}b',
    '( ?:a)b',
    '[a #c\n b]+',
    '\\Qa b\\E',
    '\\x 6 1',
    '\\p {L}',
  ].flatMap((pattern) => [x, x | d].map((flags) => flagged(flags, pattern, 'ab a b a#b aab'))),
  ...[L, L | i, L | i | u, L | x, L | c].map((flags) =>
    flagged(flags, '(\xe9 .\\Qa', '(\xe9 .\\Qa (\xc9 .\\qA (e\u0301 .\\Qa'),
  ),
  ...[
    '\xe9',
    'e\u0301',
    '[\xe9]',
    '[^\xe9]',
    '\\p{Ll}',
    '\xe9+',
    '\u1ec7',
    'e\u0302\u0323',
    '\uac00',
    '\\u00e9',
    '(?-c)[\xe9]',
  ].map((pattern) =>
    flagged(c, pattern, '\xe9 e\u0301 e \u1ec7 e\u0323\u0302 e\u0302\u0323 \u1eb9\u0302 \u1100\u1161 \uac00'),
  ),
];
