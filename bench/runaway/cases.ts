/** Patterns that a plain backtracking engine needs exponential or polynomial time for, or more stack than it has. */

export interface RunawayCase {
  kind: string;
  pattern: string;
  /** The text is the prefix, the unit over and over, and the suffix. */
  text: [prefix: string, unit: string, suffix: string];
  /** What `find()` answers. It is the same at every length, so the JDK can confirm it on a short text. */
  found: boolean;
}

const { raw } = String;

const CASES: [kind: string, pattern: string, prefix: string, unit: string, suffix: string, found?: true][] = [
  ['nested plus', '^(a+)+$', '', 'a', '!'],
  ['nested star', '(a*)*b$', '', 'a', 'b!'],
  ['three levels', '^(?:(?:a+)+)+b', '', 'a', '!b'],
  ['two runs in a loop', '(x+x+)+y', '', 'x', '!y'],
  ['equal alternatives', '^(?:a|a)*$', '', 'a', '!'],
  ['overlapping alternatives', '^(a|aa)+$', '', 'a', '!'],
  ['overlapping classes', raw`^(?:\w|\d)+;`, '', '1', '!;'],
  ['optional separator', raw`^(\w+\s?)*$`, '', 'word ', '!'],
  ['body that can be empty', '^(?:a?b?)*c', '', 'ab', '!c'],
  ['lazy in lazy', '^(?:a+?)+?b', '', 'a', '!b'],
  ['counted wildcard', '(.*a){12}b', '', 'a', ''],
  ['counted wildcard, literal present', '(.*a){12}b', '', 'a', '!b'],
  ['counted words', raw`^(\w+\s?){1,100}$`, '', 'a', '!'],
  ['count in a loop', '^(?:a{1,4})+$', '', 'a', '!'],
  ['count in a count', '(?:a{1,3}){1,3}b', '', 'a', '!b'],
  ['open count', '^(?:a{2,}){2,}$', '', 'a', '!'],
  ['eleventh CSV field', '^(.*?,){11}P', '', '1,', 'xP'],
  ['trailing space', raw`\s+$`, '', ' ', 'x'],
  ['adjacent wildcards', '.*.*=.*;', 'x=', 'x', ''],
  ['adjacent wildcards, literal present', '.*.*=.*;', ';x=', 'x', '\n;'],
  ['adjacent runs', raw`\d+\d+\d+x`, '', '1', '!x'],
  ['trim', raw`^\s*(.*?)\s*;$`, 'x', ' ', 'x;!'],
  ['lazy fields', '(.*?) (.*?) (.*?) end$', '', 'a ', 'end!'],
  ['unclosed tags', '<[^>]*>x', '', '<', '>'],
  ['unclosed comments', raw`/\*[\s\S]*?\*/`, '', '/* ', ''],
  ['e-mail address', raw`([a-z0-9]+[._-]?)+@[a-z]+\.com`, '', 'a', '@a.org'],
  ['loop retried at each start', '(?:ab)*c$', '', 'ab', 'c!'],
  ['match after the runaway', '(?:a+)+b|!', '', 'a', '!', true],
  ['quoted string', raw`"(?:[^"\\]|\\.)*"`, '"', raw`ab\"`, '"', true],
  ['unclosed quoted string', raw`"(?:[^"\\]+|\\.)*"`, '"', raw`ab\"`, ''],
  ['lookahead at each start', '(?=.*x)y', '', 'a', 'x'],
  ['lookahead in a loop', '^(?:(?=.*!)a)+$', '', 'a', '!'],
  ['negative lookahead in a loop', '^(?:(?!.*b)a)+$', '', 'a', '!'],
  ['loop in a lookahead', '(?=(a+)+b)', '', 'a', '!b'],
  ['capture in a lookahead', '(?:(?=(a+))a)+b', '', 'a', '!b'],
  ['lookbehind in a loop', '^a(?:(?<=a)a+)+$', '', 'a', '!'],
  ['unbounded lookbehind', '(?<=b.*)a$', '', 'a', ''],
  ['atomic group at each start', '(?>a+)b', '', 'a', '!b'],
  ['atomic group in a loop', '^(?:(?>a+)b|a)+$', '', 'a', '!'],
  ['possessive run at each start', raw`\w++@\w`, '', 'a', '@'],
  ['possessive loop at each start', '(?:a|b)*+c', '', 'ab', '!'],
  ['word boundaries', raw`(?:\b\w+\b\W*)+!$`, '', 'ab ', '!?'],
  ['line breaks', raw`^(?:\R|\s)+x`, '', '\r\n', '!x'],
  ['case-insensitive', '(?i)^(?:a|A)+$', '', 'aA', '!'],
  ['two-byte text', '^(?:[а-я]+ ?)+$', '', 'я', '!'],
  ['surrogate pairs', '^(?:😀|.)+x', '', '😀', '\nx'],
];

export const RUNAWAY_CASES: RunawayCase[] = CASES.map(([kind, pattern, prefix, unit, suffix, found]) => ({
  kind,
  pattern,
  text: [prefix, unit, suffix],
  found: found ?? false,
}));

/** The case's text, with about this many characters. */
export function textOf({ text: [prefix, unit, suffix] }: RunawayCase, length: number): string {
  return prefix + unit.repeat(Math.ceil(length / unit.length)) + suffix;
}
