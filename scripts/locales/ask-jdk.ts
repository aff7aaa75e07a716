/** What JDK 25 says of locales, for the generator and for the check of what it generated. */
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { NumberSymbols } from '../../scanner/numbers/locale-symbols.js';
import { requireJdk25 } from '../jdk.js';

function ask(questions: readonly string[]): string[] {
  const program = fileURLToPath(new URL('LocaleSymbols.java', import.meta.url));
  const input = `${questions.join('\n')}\n`;
  return execFileSync(requireJdk25(), [program], { input, encoding: 'utf8', maxBuffer: 2 ** 30 }).split('\n');
}

export function askListed(): { locales: string[]; regions: string[] } {
  const [locales, regions] = ask(['?locales', '?regions']).map((line) => line.split(' ').sort());
  return { locales, regions };
}

function parseSymbols(line: string): NumberSymbols {
  const field = (name: string): string =>
    (line.match(`\\[${name}=(.*?)\\]`) as RegExpMatchArray)[1]
      .replace(/\\[QE]/g, '')
      .replace(/\\x\{(\w+)\}/, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
  return {
    group: field('group separator'),
    decimal: field('decimal separator'),
    positivePrefix: field('positive prefix'),
    positiveSuffix: field('positive suffix'),
    negativePrefix: field('negative prefix'),
    negativeSuffix: field('negative suffix'),
    nan: field('NaN string'),
    infinity: field('infinity string'),
  };
}

export function askSymbols(tags: readonly string[]): Map<string, NumberSymbols> {
  const answers = ask(tags).slice(0, tags.length);
  const parsed = new Map([...new Set(answers)].map((line) => [line, parseSymbols(line)]));
  return new Map(tags.map((tag, i) => [tag, parsed.get(answers[i]) as NumberSymbols]));
}
