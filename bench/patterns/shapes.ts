/** Patterns that grow with a number, each in a way that some stage of the engine could be quadratic in. */

export interface Shape {
  readonly name: string;
  /** The smaller size. The larger is ten times this, and has a pattern about ten times as long. */
  readonly size: number;
  readonly pattern: (size: number) => string;
  /** Compiled with CANON_EQ. */
  readonly canonical?: boolean;
}

/** What every pattern is searched for in. It has a supplementary character, so that no set is cut down to ASCII. */
export const LINE = 'GET /menu/kopi-o?cups=4 from host7919.shop1.example.com at 06:07:08, aab \u4e01 \u{20002} done';

const list = (size: number, item: (index: number) => string, separator = ''): string =>
  Array.from({ length: size }, (_, index) => item(index)).join(separator);
const either = (size: number, item: (index: number) => string): string => list(size, item, '|');
const nest = (depth: number, open: string, core: string, close: string): string =>
  open.repeat(depth) + core + close.repeat(depth);

/** Characters with gaps between them, so that their union has as many ranges. */
const scattered = (index: number): string => String.fromCodePoint(0x20000 + 2 * index);
const ideographs = (index: number): string =>
  String.fromCharCode(0x4e00 + ((index * 7919) % 20_000), 0x4e00 + (index % 97));
const word = (index: number): string => ((index * 2654435761) % 2 ** 32).toString(36).padStart(7, 'a');
const host = (index: number): string => `host${(index * 7919) % 1_000_003}\\.shop${index % 97}\\.example\\.com`;
const PREFIXES = either(23, (index) => `${'a'.repeat(index + 1)}b`);

const long = (name: string, pattern: Shape['pattern'], size = 2000): Shape => ({ name, size, pattern });
/** Ten times this is just within the limit on nesting. */
const deep = (name: string, pattern: Shape['pattern'], size = 24): Shape => ({ name, size, pattern });

export const SHAPES: readonly Shape[] = [
  long('one literal', (n) => list(n, word)),
  long('one literal, any case', (n) => `(?iu)${list(n, word)}`),
  long('quoted text', (n) => `\\Q${list(n, word, '.')}\\E`),
  { ...long('canonical equivalents', (n) => 'caf\u00e9[\u00e9]'.repeat(n), 500), canonical: true },
  long('scattered characters', (n) => either(n, scattered), 1600),
  long('scattered pairs', (n) => either(n, (i) => `${scattered(i)}x`), 1600),
  long('scattered runs', (n) => list(n, (i) => `${scattered(i)}*`), 1000),
  long('words', (n) => either(n, word), 1000),
  long('words between boundaries', (n) => either(n, (i) => `\\b${word(i)}\\b`), 1000),
  long('words between lookaround', (n) => either(n, (i) => `(?<![\\p{L}\\p{N}])${word(i)}(?![\\p{L}\\p{N}])`), 500),
  long('words, any case', (n) => `(?i)${either(n, word)}`, 1000),
  long('words in groups', (n) => either(n, (i) => `(?<g${i}>${word(i)})`), 1000),
  long('words after a run', (n) => `\\w+=(?:${either(n, word)})`, 1000),
  long('words in a loop', (n) => `(?:${either(n, word)})+!`, 1000),
  long('words in a lookbehind', (n) => `(?<=${either(n, (i) => word(i).slice(i % 4))})\\d`, 1000),
  long('ideographs', (n) => either(n, ideographs)),
  long('host names', (n) => `\\b(?:${either(n, host)})\\b`, 10_000),
  long('host names with bare dots', (n) => either(n, (i) => host(i).replaceAll('\\', '')), 10_000),
  long('the same alternative', (n) => `(?:${either(n, () => 'ab')})c`),
  long('empty alternatives', (n) => `(?:${'|'.repeat(n)})!`),
  long('alternatives that start with runs', (n) => either(n, (i) => `\\d+${word(i)}`), 500),
  long('alternatives that start with .*', (n) => either(n, (i) => `.*${word(i)}`), 500),
  long('alternatives with a long prefix', (n) => either(n, (i) => `GET ${'/menu'.repeat(60)}${word(i)}`), 500),
  long('one class', (n) => `[${list(n, scattered)}]`, 5000),
  long('one class, backwards', (n) => `[${list(n, (i) => scattered(n - i))}]+`, 5000),
  long('intersections', (n) => `[[^x]${list(n, (i) => `&&[^${scattered(i)}]`)}]`),
  long('classes', (n) => list(n, (i) => `[a-f${scattered(i)}]`)),
  long('properties', (n) => '\\p{L}\\P{Lu}'.repeat(n), 500),
  long('optional characters', (n) => `${'a?'.repeat(n)}!`, 500),
  long('optional groups', (n) => `${'(?:ab)?'.repeat(n)}!`, 500),
  long('runs', (n) => '\\w+\\s*'.repeat(n), 500),
  long('lazy runs', (n) => `${'.*?'.repeat(n)}!`, 500),
  long('empty groups', (n) => `${'(|)'.repeat(n)}!`, 1000),
  long('counted groups', (n) => `${'(?:a|(b)c){0,3}'.repeat(n)}!`, 100),
  long('counts', (n) => '\\d{4}(?:ab){2}'.repeat(n), 500),
  long('loops', (n) => `${'(?:a|bc)*'.repeat(n)}!`, 300),
  long('groups', (n) => '(a)'.repeat(n), 300),
  long('groups in a lookahead', (n) => `(?=${'(a?)'.repeat(n)})\\w+!`, 100),
  long('backreferences', (n) => list(n, (i) => `(?<g${i}>a\\k<g${i}>?)`), 300),
  long('lookaround', (n) => `${'(?!x)(?<!y)'.repeat(n)}!`, 300),
  long('anchors', (n) => `${'\\b\\B?'.repeat(n)}!`, 300),
  deep('nested groups', (n) => nest(n, `(${list(20, word, '.')}`, 'a', ')')),
  deep('nested sequences', (n) => nest(n, `(?:${list(20, word)}`, 'a', ')')),
  deep('nested alternatives', (n) => list(n, (i) => `(?:${either(20, (j) => word(20 * i + j))}|`) + ')'.repeat(n)),
  deep('nested tries', (n) => nest(n, `(?:${PREFIXES}|${'a'.repeat(24)}`, 'c', ')'), 6),
  deep('nested loops', (n) => nest(n, `(?:${list(10, word, '\\d?')}|`, 'a', ')*')),
  deep('nested counts', (n) => nest(n, '(?:', 'a+', '){2}').repeat(4)),
  deep('nested lookaheads', (n) => nest(n, `(?=${list(10, word, '\\d?')}|`, 'a', ')')),
  deep('nested lookbehinds', (n) => nest(n, `(?<=${list(10, word, '\\d?')}`, 'a', ')')),
  deep('nested atomic groups', (n) => nest(n, `(?>${list(10, word, '(\\d)')}|`, 'a', ')')),
  deep('nested classes', (n) => list(n, (i) => `[${list(20, (j) => scattered(20 * i + j))}`) + ']'.repeat(n)),
];
