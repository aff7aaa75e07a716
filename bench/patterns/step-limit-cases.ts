/** Searches outside the linear-time guarantee: some that take JDK 25 about a second, and some that it never finishes. */

export interface LimitCase {
  readonly pattern: string;
  readonly text: () => string;
  readonly runsAway: boolean;
}

const word = (index: number): string => (((index + 1) * 2654435761) % 2 ** 32).toString(36);
const words = (length: number): string => Array.from({ length }, (_, i) => word(i)).join(' ');
const lines = (length: number): string =>
  Array.from({ length }, (_, i) => `line ${i} of the file with ${word(i)}`).join('\n');

const LIST = words(100).replaceAll(' ', '|');

const slow = (pattern: string, text: () => string): LimitCase => ({ pattern, text, runsAway: false });
const endless = (pattern: string, text: () => string): LimitCase => ({ pattern, text, runsAway: true });

export const LIMIT_CASES: readonly LimitCase[] = [
  slow('(?<=(\\w+)=)\\d+', () => `${'the quick brown fox jumps over the lazy dog\n'.repeat(200)}cups=4`),
  slow('(?<=WARN.{0,99999})\\d+', () => `${'step 1 went well as planned\n'.repeat(400)}WARN 7`),
  slow('(?m)^(.+)$(?=[\\s\\S]*?^\\1$)', () => lines(3000)),
  slow('(?ms)^([^\\n]+)$.*^\\1$', () => lines(3000)),
  slow('\\b(\\w+)\\b.*\\b\\1\\b', () => words(5000)),
  slow('(.{10,})\\1', () => words(2000)),
  slow('(?iu)(.{10,})\\1', () => `${words(1900)}\u00e9`),
  slow('^(?:a|aa)+()\\1$', () => `${'a'.repeat(34)}!`),
  slow('^(11+?)\\1+$', () => '1'.repeat(30_011)),
  endless('(a+)+\\1$', () => `${'a'.repeat(60)}!`),
  endless('(a*)*\\1b', () => `${'a'.repeat(1_000_000)}!b`),
  endless('(?iu)(\u00e9*)*\\1b', () => `${'\u00e9'.repeat(5000)}!b`),
  endless('(?:(?=a)(?!b)(?>a)|a)*()\\1!', () => `${'a'.repeat(90)} !`),
  endless('(?:(?:\\b|\\B).|.)*()\\1!', () => `${'\u0301'.repeat(60)}\n!`),
  endless(`(?:(?=${'()'.repeat(50)})a|a)*\\1!`, () => `${'a'.repeat(60)} !`),
  endless('(a+)+\\1$', () => `${'b '.repeat(10_000_000)}${'a'.repeat(60)}!`),
  endless(`(a*)*\\1b|${LIST}`, () => `${'a'.repeat(1_000_000)}!b`),
  endless(`(a+)\\1(?:${LIST}|$)`, () => `${'a'.repeat(1_000_000)}!`),
  endless(`(a+)+\\1${'\\d*\\s*'.repeat(500)}$`, () => `${'a'.repeat(60)}!`),
  endless(`(\\w+) .*?\\1!|${words(5000).replaceAll(' ', '_|')}_`, () => `${words(20_000)} !`),
  endless('(?:(?:a|aa){1,200}){1,200}!', () => `${'a'.repeat(30_000)} !`),
  endless('(?:(?:a|aa){1,200}){1,200}!', () => `${'a'.repeat(90_000)}!`),
  endless('(\\p{L}+)+\\1!', () => `${'\u{10400}'.repeat(500_000)} !`),
];
