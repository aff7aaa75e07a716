/**
 * Compares the number grammar and the locale table with JDK 25, and exits with 1 on a difference.
 * `npx tsx test/scanner/numbers/differential.ts [--seed N] [--cases N] [--record]`; `--record` rewrites the fixtures.
 */
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { joinSubtags, parseLocale } from '../../../scanner/numbers/language-tag.js';
import { symbolsOf } from '../../../scanner/numbers/locale-symbols.js';
import { requireJdk25 } from '../../../scripts/jdk.js';
import { askListed, askSymbols } from '../../../scripts/locales/ask-jdk.js';
import { answerOf, groupsOf, plainAnswerOf } from './cases.js';
import { CaseGenerator } from './generate-cases.js';

const { values: options } = parseArgs({
  options: { seed: { type: 'string' }, cases: { type: 'string' }, record: { type: 'boolean' } },
});
const seed = Number(options.seed ?? Date.now() % 1e9);
const count = Number(options.cases ?? (options.record ? 2500 : 100_000));
const random = new CaseGenerator(seed);
const beside = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

let differences = 0;
function compare(subject: unknown, ours: unknown, theirs: unknown): void {
  if (!isDeepStrictEqual(ours, theirs) && differences++ < 20) console.log(JSON.stringify({ subject, ours, theirs }));
}

const { locales, regions } = askListed();
const parts = locales.map(parseLocale).filter(({ language }) => language !== 'und');
const sometimes = (subtag: string): string => (random.below(3) === 0 ? subtag : '');
const unlisted = Array.from({ length: count / 5 }, () => {
  const { language, script } = random.pick(parts);
  const keywords = joinSubtags(
    sometimes(`nu-${random.pick(['latn', 'arab', 'arabext', 'deva', 'thai', 'hanidec', 'roman'])}`),
    sometimes(sometimes(`rg-${random.pick(regions).toLowerCase()}zzzz`)),
  );
  const region = random.pick(['', random.pick(regions), random.pick(parts).region, 'QQ']);
  const anyScript = random.pick([script, script, random.pick(parts).script]);
  return joinSubtags(language, anyScript, region, sometimes(sometimes('1996')), keywords && `u-${keywords}`);
});
const tags = [
  ...locales,
  'az-u-nu-arab',
  'kok-u-nu-deva',
  'en-Latn-FR',
  'sr-Latn-1996',
  'sr-Cyrl-1996',
  'en-u-nu-latn-rg-rozzzz',
  ...unlisted,
];
const symbols = askSymbols(tags);
for (const [tag, theirs] of symbols) compare(tag, symbolsOf(tag), theirs);

// Half of the cases go round every listed locale, and half round the distinct sets of symbols, however rare.
const tagsBySymbols = new Map<string, string[]>();
for (const [tag, theirs] of symbols) {
  const key = JSON.stringify(theirs);
  if (!tagsBySymbols.get(key)?.push(tag)) tagsBySymbols.set(key, [tag]);
}
const distinct = [...tagsBySymbols.values()].map(([tag]) => tag);
const cases = Array.from({ length: count }, (_, i) => {
  const from = i % 2 ? locales : distinct;
  return random.next(from[(i >> 1) % from.length]);
});
const input = cases.map((fields) => `${fields.join('\t')}\n`).join('');
const output = execFileSync(requireJdk25(), [beside('NumberOracle.java')], { input, maxBuffer: 2 ** 30 });
const answers = String(output).split('\n');
const recorded = cases.map((numberCase, i) => {
  const [answer, groups] = answers[i].split('\t');
  compare(numberCase, answerOf(numberCase), answer);
  compare(['plain', ...numberCase], plainAnswerOf(numberCase) ?? answer, answer);
  compare(['groups', ...numberCase], groupsOf(numberCase), groups);
  return [numberCase, answer, groups];
});

if (options.record) {
  const lines = (rows: unknown[]): string => `[\n${rows.map((row) => JSON.stringify(row)).join(',\n')}\n]\n`;
  writeFileSync(beside('fixtures/tokens.json'), lines(recorded));
  const bySymbols = [...tagsBySymbols].map(([key, alike]) => [JSON.parse(key), alike.join(' ')]);
  writeFileSync(beside('fixtures/locales.json'), lines(bySymbols));
}
console.log(`Seed ${seed}: ${count} tokens and ${symbols.size} locale tags, ${differences} differences.`);
process.exitCode = differences === 0 ? 0 : 1;
