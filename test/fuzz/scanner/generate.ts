/** Generates inputs and sequences of Scanner calls. Nothing here asks our code, so a seed's scripts do not change with it. */
import { words } from '../generators/pieces.js';
import { controlFlow, everyConstruct } from '../generators/structured.js';
import type { Random } from '../random.js';
import type { Call, PatternArgument, Script } from './run-script.js';

/** The JDK's answers depend on its buffer of 1,024 characters once the input outgrows it. */
const LONGEST_INPUT = 1000;

const DELIMITERS = [
  '',
  ' ',
  ...words`, ,|\r\n \s*,\s* \s+ \s* \s \s++ \s+? [,;]+ [,\s]+ ,, ,+ ,? ;|;; ;;|; \R \R+ \r?\n \n \Z \z \A $ (?m)^ (?m)$ \b \B
  \s*fish\s* \s+|(?=[()])|(?<=[()]) (?<=,) (?=,) (?<=\d)(?=\D) (?!\d) \D+ [^\w]+ \p{javaWhitespace}+ \p{javaWhitespace} (.)\1
  \G, \G \X \b{g} (?>,;|,); (?:,;,)?+, ,(?!\s\s) ,(?=.*x) \s+$ \s+\b |, ,| \x{1F600} [\x{1F600},]+ . \. (,)|(;) \s*+,\s*+
  [,;] ,\s? \s?,\s? \R\n \R|, ,;,|; \r|\r\n (?i)FISH|, (?:,|,;)(?:;|,) [^\w\x{100}-\x{10FFFF}]`,
];

const PATTERNS = [
  '',
  ' ',
  ...words`\d+ \d* \d{2} \w+ \w+? \S+ .* .+ . (?s).* (?s). \s* \s+ [a-z]+ (?i)[a-f]+ (\d+)\s(\w+) (?<n>\d+)(?<rest>\D)? (a)|(b)|\d
  ^\w+ (?m)^\w+ \w+$ (?m)\w+$ \w+\z \w+\Z \b\w+\b \B. \G. \G\s* \A. (?<=\s)\w+ (?<!\d)\d (?<=(\w))\s \w+(?=,) \w+(?!\d) \d(?=(.*))
  (?=(\w))x|\s (?>(a))b|\d \R \R? \X \X\b{g} fish , x* -?\d+(\.\d+)? "[^"]*+" [^,]* (\w)\1 \p{L}+ \x{1F600} \r \n $ (?m)$ \b .*\R`,
];

const SEPARATORS = [
  ...[' ', ' ', ' ', ' ', '  ', ',', ',', ',,', ', ', ' , ', ';', ';;', ',;', '\t', '', ' fish '],
  ...[
    '\n',
    '\n',
    '\r\n',
    '\r\n',
    '\r',
    '\n\n',
    '\n\r',
    '\x85',
    '\u2028',
    '\u2029',
    '\v',
    '\f',
    '\x1c',
    '\xa0',
    '\u2003',
  ],
];

const WORDS = [
  ...words`a ab aa abc x fish Z ff 7f zz true FALSE tRuE truex ( ) (a) "a,b" " é ß NaN -NaN Infinity -Infinity +Infinity ∞ -∞ - + .`,
  ...['😀', 'a😀', '\ud83d', '\ude00', 'e\u0301', '\ufeff', '\0', 'falſe'],
];

const NUMBERS = words`0 -0 +0 007 127 128 -128 -129 32767 32768 -32769 2147483647 2147483648 -2147483648 -2147483649
  999999999999999 9007199254740993 9223372036854775807 9223372036854775808 -9223372036854775808 1,000 1,00 12,345,678 1.000
  1.234,5 1,234.5 1’000 1'000 .5 5. -.5e1 1e3 1E-2 1e400 1e-400 1.50e3 1e99999999999 0x1.8p1 0x1.8 0x10 1f 1d 1_000 ١٢ ١٫٥ ٣٬٠٠٠ १२
  −5 5- --5 (5) 1.00000017881393432617187499 0.1 3.4028236e38 101 777`.concat(
  '1\u202f000',
  '1\xa0000,5',
  '\u200e-5',
  '\u061c-٥',
);

const LOCALES = words`en-US de-DE fr-FR de-CH sv-SE ar-EG fa-IR he-IL hi-IN en-IN es-ES pt-BR ru-RU ja-JP fi-FI mr-IN nb-NO und`;
const INTEGER_TYPES = words`Byte Short Int Int Int Long BigInteger`;
const OTHER_TYPES = words`Boolean Float Double Double BigDecimal`;
const FLAGS = [0, 0, 0, 0, 1, 2, 8, 32, 256];

/** What a script is made from. A few of each, so that calls meet the same pattern and type again. */
interface Material {
  readonly input: string;
  readonly delimiters: readonly PatternArgument[];
  readonly patterns: readonly PatternArgument[];
}

export function someScript(random: Random, patterns: 'any' | 'everyday' = 'any'): Script {
  if (random.chance(0.05)) return localeScript(random);
  const material =
    patterns === 'everyday' || random.chance(0.75) ? everydayMaterial(random) : generatedMaterial(random);
  const types = random.list(1, 3, () => random.pick(random.chance(0.6) ? INTEGER_TYPES : OTHER_TYPES));
  const calls: Call[] = [];
  if (random.chance(0.6)) calls.push(['useDelimiter', material.delimiters[0]]);
  if (random.chance(0.2)) calls.push(['useLocale', random.pick(LOCALES)]);
  for (let count = random.between(1, 12); count > 0; count--) calls.push(...someCalls(random, material, types));
  return [material.input.slice(0, LONGEST_INPUT), calls];
}

/** Numbers read under one locale after another. */
function localeScript(random: Random): Script {
  const locales = random.list(2, 3, () => random.pick(LOCALES));
  const grouped = () => {
    const [group, point] = random.pick([',.', '.,', '\u202f,', '’.', '٬٫']);
    const groups = random.list(0, random.pick([2, 6]), () => group + random.between(100, 999)).join('');
    return (
      random.pick(['', '', '-', '−']) +
      random.between(1, 999) +
      groups +
      random.pick(['', point, `${point}5`, `${point}5e2`])
    );
  };
  const input = random.list(2, 12, () => (random.chance(0.5) ? grouped() : random.pick(NUMBERS))).join(' ');
  const calls = random.list(4, 16, () =>
    random.weighted<Call>([
      [3, () => ['useLocale', random.pick(locales)]],
      [1, () => ['next']],
      [
        6,
        () => [
          random.pick(['next', 'hasNext']) + random.pick(words`BigDecimal BigDecimal BigDecimal Double Float Int`),
        ],
      ],
    ]),
  );
  return [input, calls];
}

function everydayMaterial(random: Random): Material {
  const separators = random.list(1, 4, () => random.pick(SEPARATORS));
  const token = () =>
    random.weighted([
      [3, () => random.pick(WORDS)],
      [3, () => random.pick(NUMBERS)],
      [3, () => random.pick(['', '', '', '-', '+']) + random.text([...'0123456789'], 1, random.pick([2, 4, 12, 22]))],
      [1, () => random.text([...'0123456789012345..,,eE-+af'], 1, 8)],
    ]);
  const parts = random.list(0, random.pick([3, 3, 8, 8, 20, 20, 120]), () => [token(), random.pick(separators)]).flat();
  if (random.chance(0.3)) parts.unshift(random.pick(separators));
  if (random.chance(0.5)) parts.pop();
  const argument = (sources: readonly string[]): PatternArgument =>
    random.chance(0.5) ? random.pick(sources) : [random.pick(sources), random.pick(FLAGS)];
  return {
    input: parts.join(''),
    delimiters: random.list(1, 2, () => argument(DELIMITERS)),
    patterns: random.list(1, 3, () => argument(random.chance(0.85) ? PATTERNS : DELIMITERS)),
  };
}

/** Patterns of the regex fuzzer, on text that suits them. */
function generatedMaterial(random: Random): Material {
  const subjects = random.list(1, 2, () => random.pick([everyConstruct, controlFlow])(random));
  const patterns = subjects.map(({ pattern, flags }): PatternArgument => [pattern, flags]);
  const parts = random.list(1, 4, () => random.pick(subjects).input() + random.pick(['', '', ' ', '\n', '1']));
  return { input: parts.join(''), delimiters: patterns, patterns };
}

function someCalls(random: Random, material: Material, types: readonly string[]): Call[] {
  const pattern = () => random.pick(material.patterns);
  const radix = () => random.pick([2, 8, 10, 10, 16, 16, 36, random.between(-1, 38)]);
  const typed = (): [string, ...number[]] => {
    const type = random.pick(types);
    return INTEGER_TYPES.includes(type) && random.chance(0.2) ? [type, radix()] : [type];
  };
  const kind = () =>
    random.weighted<[string, ...(PatternArgument | number)[]]>([
      [3, () => ['']],
      [2, () => ['', pattern()]],
      [2, () => ['Line']],
      [5, typed],
    ]);
  const prefixed = (prefix: string, [name, ...args]: ReturnType<typeof kind>): Call => [prefix + name, ...args];
  const other = (): Call[] => someCalls(random, material, types).slice(0, 1);
  const taking = () => (random.chance(0.2) ? [3, ...other()] : [random.pick([1, 2, 3, 12, 50])]);
  const peekThenTake = (between: Call[]): Call[] => {
    const chosen = kind();
    return [prefixed('hasNext', chosen), ...between, prefixed('next', chosen)];
  };
  return random.weighted<Call[]>([
    [30, () => [prefixed('next', kind())]],
    [15, () => [prefixed('hasNext', kind())]],
    [15, () => peekThenTake([])],
    [10, () => peekThenTake([...other(), ...(random.chance(0.3) ? other() : [])])],
    // A streak of tokens is what makes the scanner find them ahead.
    [3, () => Array<Call>(random.between(8, 14)).fill(['next'])],
    [8, () => [['findInLine', pattern()]]],
    [10, () => [['findWithinHorizon', pattern(), random.pick([0, 0, 1, 2, 3, random.between(-1, 30)])]]],
    [6, () => [['skip', pattern()]]],
    [5, () => [['findAll', pattern(), ...taking()]]],
    [5, () => [['tokens', ...taking()]]],
    [5, () => [['useDelimiter', random.pick(material.delimiters)]]],
    [3, () => [['useLocale', random.pick(LOCALES)]]],
    [3, () => [['useRadix', radix()]]],
    [3, () => [[random.pick(words`reset reset delimiter locale radix toString toString ioException remove`)]]],
    [1, () => [['close']]],
  ]);
}

/** The text in pieces of up to `longest` units, some of them empty. */
export function cutUp(text: string, random: Random, longest: number): string[] {
  const chunks: string[] = [];
  for (let at = 0; at < text.length; ) {
    const length = random.between(0, longest);
    chunks.push(text.slice(at, at + length));
    at += length;
  }
  return chunks;
}
