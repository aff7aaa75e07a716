/** Cases that once went wrong. The fuzzer prints its findings as lines for this list. */
import { type Case, inRegion, on } from '../case.js';

/** More ranges than compiled code compares one by one. */
const SCATTERED = Array.from({ length: 20 }, (_, i) => String.fromCodePoint(0x10001 + 2 * i)).join('');

export const regressions: Case[] = [
  // A part that repeats no times has no instructions, yet it decides how the rest is run.
  on('\\b{g}{0}()*', ''),
  on('\\Z([^a]){0}', '\ud801\udc00', [['region', 0, 1], ['find']]),
  // Under CANON_EQ, which brackets count as escaped. The error shows the rewritten pattern.
  ...'[%%]@[@] [%%]@[@]]@ %%[@]@ [%%%]@]@ [a%%[@]@]@ %%][@] ]%%[[@] [a%%a]@[@] [a%%%%]@[@] %%%[@]'
    .split(' ')
    .map((shape) => on(`${shape.replaceAll('%', '\\').replaceAll('@', '\u00e5')}(`, '', [], 128)),
  // A loop of fixed length matches an iteration again if its length differs from the last one's.
  on('(.\\b{g})+', 'a\ud83d\ud83d\udc00\ud83d'),
  on('(.\\b{g})+', 'aa\u{1F600}'),
  on('(?:(.)+,)*', 'ab\u{1F600},c\u{1F600}d,'),
  // A loop remembers its failures however high the stack is.
  on('((a)*+(ba)*b)+b', `${'b'.repeat(63)}aba`),
  // A `^` in an unbounded lookbehind moves the match's start with the memo table too.
  on('(?<!^a*)*', 'a', [['region', 1, 1], ['useTransparentBounds', true], ['lookingAt']]),
  // The JDK's minimum length counts a leading literal in units, so the last start lies further from the end.
  on('\u{1F600}a\uffffa', '\n\u{1F600}a\uffffa'),
  on('\u{e0100}\u00e1\u{e0100}\u1ec7', '\u{e0100}\u00e1\u{e0100}\u1ec7'),
  // A lookbehind that counts by code point tries the text's start even when too little text lies behind.
  on('(?<!]|(\udc00*)?+a)', ''),
  // Sub-matches of a failed search move the place where the next find starts.
  on('\\d{2}', '123', [['matches'], ['find']]),
  on('(?!a)??.?', 'cc', [['matches'], ['find']]),
  on('(|()+)c++', 'ca', [['matches'], ['find']]),
  on('(?=.*(?<!\n+?)a)b', '\nbab', [['finds', 2], ['find']]),
  // A class under CANON_EQ that fails on the last character has not hit the end.
  on('(?c)[b]', 'a'),
  on('(?c).([z])*', 'aa'),
  // A cluster's first code point is read whole, even past the region's end.
  inRegion('\\X', '\u{10400}a', 0, 1),
  inRegion('(?c)\\pL+', '\u{10400}', 0, 1),
  // A null name is refused before the lack of a match.
  on('', '', [['group', null]]),
  // Only an IllegalArgumentException takes back what was appended.
  on('b', 'abc', [['find'], ['appendReplacement', 'x$0y$9z'], ['appendTail']]),
  on('b', 'abc', [['find'], ['appendReplacement', 'x$0y$'], ['appendTail']]),
  on('b', 'abc', [['find'], ['appendReplacement', null], ['appendTail']]),
  // A leading literal of four characters is not sought inside a surrogate pair; a shorter one is.
  ...['\\x{dc00}aa', '\\x{dc00}aaa', '(?i)\\x{dc00}aaa'].map((pattern) => on(pattern, '\u{10000}aaa')),
  // The key of an unknown property is reported in lower case.
  on('\\p{SC=x}', '', []),
  // An error under CANON_EQ shows the rewritten pattern.
  ...['\u1ec7(', '\u1100\u1161\u0f72(', '[e\u0301]\u212b('].map((pattern) => on(pattern, '', [], 128)),
  // Intersections with an operand missing, and an ampersand by itself.
  ...['[a-cx-z&&]', '[x-za&&]', '[a&&[b]&]', '(?x)[& a]', '(?x)[ ^a]'].map((pattern) => on(pattern, 'abx&^')),
  // A leading literal of four characters is found from inside its own first pair, and reported one unit late.
  on('\u{1f600}aaa', '\u{1f600}aaaa', [['find', 1], ['ends']]),
  on('\u{10400}abc(.)', '\u{10400}abcde', [['find', 1], ['ends']]),
  inRegion('\u{10400}a\u{10400}a', '\u{10400}a\u{10400}a\ud801', 1, 7),
  inRegion('\\X', '\u{10ffff}', 0, 1),
  // An empty iteration of a lazy loop.
  on('()+?a?', 'aa', [['matches'], ['find']]),
  // A ^ that holds inside a lookbehind moves the start of the match.
  inRegion('.((?<=^*,2))?', 'aa', 1, 2),
  on('(?<=a?+^?)|a', 'Aa', [['region', 1, 2], ['useTransparentBounds', true], ['matches']]),
  // A capture leaks from a failed path in a search of many steps.
  on('((..?)+(c)++)?ca', 'aaaccaaaaacccc'),
  // After a leading literal of four characters, starts too near the end for a match are tried all the same.
  ...['aaaa.{1}b', 'aaa.{1}bb'].map((pattern) => on(pattern, 'aaaaa', [['find'], ['usePattern', ''], ['find']])),
  // The shortest length wraps around.
  on('(?:a{2147483647}bb)?c', 'abc'),
  on('{7483647}\\1', '', [['find'], ['ends']]),
  // A backreference ends inside a pair, and the match ends there or goes on with the second half.
  ...['(.)-\\1', '(.)-\\1\\x{de00}!', '(.)-\\1\\B.!'].flatMap((pattern) => [
    on(pattern, '\ud83d-\u{1f600}!'),
    on(pattern, '\ud83d-\u{1f600}!', [['matches']]),
  ]),
  // A match that the automaton cannot confirm starts inside a pair.
  ...['\\B(?=.b)', '\\B.(?=bb)b'].map((pattern) => on(`(?U)${pattern}`, 'a\u{10400}-\u{10400}bb')),
  ...['(?<!.)(?=.b)', '(?<!.).(?=bb)b'].map((pattern) => on(pattern, 'a\u{10400}bb')),
  // One class under several flags, and classes that begin alike up to their first `]`.
  on('[a b]-(?i)[a b]-(?x)[a b]', ' -A-  -B-A A-a-a'),
  on('[]a][]b][[a]b][[a]c][a\\]b][a\\]c]', 'aabbbb abbcbc'),
  // A class of a pair's halves is not the class of the pair.
  ...['[\ud83d\\Q\\E\ude00]', '[\u{1f600}]'].map((pattern) => on(pattern, '\u{1f600} \ud83d')),
  // A loop that must run once, around a backreference that never does.
  ...['(?:$\\1{0})+', '(?:$(?:\\b{g}){0}){2}'].map((pattern) => on(pattern, 'a')),
  // A class that is read a second time still keeps a search from starting inside a pair.
  ...['[\\P{L}]', '[\\P{L}]'].map((pattern) => on(`(?c)${pattern}`, '\u{10400}')),
  // An empty iteration starts a loop afresh, and what is tried twice reads a capture that leaked the first time.
  on('(?>(a\\1|))+', 'aa'),
  on('(?>a?)*(\\1.|)*+a', 'aca'),
  on('(?>b?)*(?>\\1)*(?>(.))$', 'bab'),
  on('(?:(?=(\\1.|))(?>(\\1)?)*)*$', 'bba'),
  on('.?(?:(?>\\1(?:\\s|))*|(?>(.|))})*', ' \r-'),
  on('(?>(.|)){0,3}((\\1))', '\u{1f600}b'),
  on('(?>.\\1|(a?)){0,2}', 'ab'),
  on('(?:\\1.|(?=(a))x|b(?>c?)*)+$', 'bcaa'),
  // The first iteration after a fresh start has none to differ from.
  ...['cabxx', 'cababxx'].map((text) => on('^(?>ab|c|)*(?:\\1.|(?=(x))y)', text)),
  // A pair is an iteration of another length, which a group matches a second time.
  on('(?:(?!\\1)(.))+', 'a\u{1f600}b'),
  on('((.)(?=(|\\1)))+.', 'ba\u{1f600}b'),
  // The second time, a later loop skips the iterations that have failed, and so another capture leaks.
  on('(?>a?)*b(?:(?>(.))|x)*c|', 'abbb'),
  on('(?:.)*(?:(?>(b))|x)*c|', '\u{1f600}bb'),
  // So does a loop inside an empty iteration that is run again.
  on('(?=(?:(?=(.))a|c)*)+', 'ab'),
  on('(?>(?:(?=(.))a|c)*b|){2}', 'ax'),
  on('(?!(?:(?=(.))a|c)*c){2}', 'ab'),
  // Compiled code compares a supplementary character as a pair.
  ...['\\x{1f600}', 'a\\x{1f600}{2}', '\\x{1f600}+?b'].flatMap((pattern) => [
    ...['a\u{1f600}\u{1f600}b', 'a\u{1f600}\ud83d', 'a\u{1f601}\ude00b'].map((text) => on(pattern, text)),
    inRegion(pattern, 'a\u{1f600}\u{1f600}b', 0, 4),
  ]),
  // Its table of a class's supplementary members ends at the last bound, with or without all that lies above.
  ...[
    `[${SCATTERED}\\x{1007f}]`,
    `[^${SCATTERED}\\x{1007f}]`,
    '[\\x{10001}\\x{1007f}]',
    '\\p{L}{2}',
    '\\P{L}+?a',
    '[a\\x{d800}]',
  ].map((pattern) =>
    on(pattern, '\u{10000}\u{10001}\u{1007e}\u{1007f}\u{10080}\u{10081}\u{323af}\u{323b0}\u{10ffff}\ud800a\ud800'),
  ),
];
