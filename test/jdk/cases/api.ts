/** Every method of Pattern, Matcher and MatchResult, in the states in which it answers and in those in which it throws. */
import { words } from '../../fuzz/generators/pieces.js';
import { type Call, type Case, on } from '../case.js';

const PATTERN = '(?<word>[a-z]+)(?<digit>\\d)?';
const INPUT = 'ab1 cd, e2';

const GROUP_READS: Call[] = ['group', 'start', 'end'].flatMap((method) => [
  [method],
  ...[0, 1, 2, 3, -1, 'word', 'digit', 'none', null].map((key): Call => [method, key]),
]);

const READS: Call[] = [
  ...GROUP_READS,
  ...words`hasMatch groupCount namedGroups toString bounds pattern ends toMatchResult`.map((name): Call => [name]),
  ['reset', 'another'],
  ...GROUP_READS.map((read): Call => ['snapshot', ...read]),
];

/** Ways to leave a matcher in some state. */
const HISTORIES: Call[][] = [
  [],
  [['find']],
  [['find'], ['find']],
  [['finds', 9]],
  [['matches']],
  [['lookingAt']],
  [['find', 5]],
  [['find'], ['reset']],
  [['find'], ['reset', 'xyz']],
  [['find'], ['region', 4, 9]],
  [['find'], ['usePattern', '(\\W)']],
  [['find'], ['useTransparentBounds', true], ['useAnchoringBounds', false]],
  [
    ['region', 1, 5],
    ['find', 4],
  ],
  [['replaceAll', 'x']],
  [['replaceFirst', 'x']],
  [['results', 2]],
];

const REPLACEMENTS = [
  ...words`x $0 $1-$2 $3 $10 $01 $ $x \$1 \\ \a`,
  ...['word}', 'digit}', 'none}', '}', '1}', 'word', 'wo_rd}'].map((rest) => `$\{${rest}`),
  ...['', 'a\\', null],
];

const SPLITS: Call[] = [
  ['split'],
  ['splitAsStream'],
  ...[-1, 0, 1, 2, 9].flatMap((limit): Call[] => [
    ['split', limit],
    ['splitWithDelimiters', limit],
  ]),
];

export const api: Case[] = [
  ...HISTORIES.map((history) => on(PATTERN, INPUT, [...history, ...READS])),
  ...HISTORIES.map((history) => on(PATTERN, INPUT, [...history, ['findsWithEnds', 9], ['find']])),
  ...HISTORIES.map((history) => on(PATTERN, INPUT, [...history, ['appendReplacement', '<$0>'], ['appendTail']])),
  ...REPLACEMENTS.map((replacement) =>
    on(PATTERN, INPUT, [
      ...words`replaceAll replaceFirst replaceAllBy replaceFirstBy`.map((name): Call => [name, replacement]),
      ['find', 4],
      ['appendReplacement', replacement],
      ['appendTail'],
      ['reset', '!'],
      ['replaceAll', replacement],
    ]),
  ),
  on('a*', 'baac\u{10400}', [['replaceAll', '-'], ['reset'], ['results', 9], ['results', 9]]),
  on(PATTERN, INPUT, [['resultsWhileResetting'], ['replaceAllWhileFinding']]),
  on(PATTERN, INPUT, [
    ['find', -1],
    ['find', 11],
    ['find', 10],
    ['usePattern', null],
    ['reset', null],
  ]),
  on(PATTERN, INPUT, [
    ['region', -1, 1],
    ['region', 11, 11],
    ['region', 0, -1],
    ['region', 0, 11],
    ['region', 2, 1],
    ['bounds'],
  ]),
  ...[',', ',*', '', '\\b', '(?=,)', 'x'].flatMap((pattern) =>
    ['', ',', ',a,,b,,', 'a,b'].map((input) => on(pattern, input, SPLITS)),
  ),
  ...['a', 'ba', 'b'].map((input) => on('a', input, [['predicates'], ['staticMatches']])),
  on(
    '',
    '',
    ['', 'a.b', '\\E', 'a\\Eb\\\\E', '$1\\', null].map((text): Call => ['quote', text]),
  ),
];
