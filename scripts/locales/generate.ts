/**
 * Writes scanner/numbers/locale-table.ts from JDK 25's answers: `npx tsx scripts/locales/generate.ts`.
 * It asks about far more tags than the JDK lists, and keeps those that falling back would get wrong.
 */
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { joinSubtags, parseLocale } from '../../scanner/numbers/language-tag.js';
import { fallbackKeys } from '../../scanner/numbers/locale-keys.js';
import { askListed, askSymbols } from './ask-jdk.js';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];

const unique = (items: readonly string[]): string[] => [...new Set(items)];

/** Each tag's symbols, in the form that the table stores. */
function askRows(tags: readonly string[]): (tag: string) => string {
  const rows = new Map<string, string>();
  for (const [tag, symbols] of askSymbols(unique(tags))) {
    const { group, decimal, negativePrefix, nan, infinity, positivePrefix, positiveSuffix, negativeSuffix } = symbols;
    if (positiveSuffix + negativeSuffix !== '') throw new Error(`${tag} has a suffix, which we do not read`);
    rows.set(tag, [group, decimal, positivePrefix, negativePrefix, nan, infinity].join('|'));
  }
  return (tag) => rows.get(tag) as string;
}

function groupBy(items: Iterable<string>, keyOf: (item: string) => string): [string, string[]][] {
  const groups = new Map<string, string[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups];
}

const jdk = askListed();
const listed = jdk.locales.map(parseLocale).filter(({ extensions }) => extensions === '');
const listedTags = listed.map(({ language, script, region, variant }) =>
  joinSubtags(language, script, region, variant),
);
const regions = unique(['', ...jdk.regions, ...listed.map(({ region }) => region)]);
const scripts = unique(listed.map(({ script }) => script)).filter((script) => script !== '');

// Every code, to find the languages that the JDK knows under a second name, such as "mo".
const codes = LETTERS.flatMap((a) => LETTERS.flatMap((b) => ['', ...LETTERS].map((c) => a + b + c)));
const rowOfCode = askRows(codes);
const languages = unique([
  'und',
  ...listed.map(({ language }) => language),
  ...codes.filter((code) => rowOfCode(code) !== rowOfCode('und')).map((code) => parseLocale(code).language),
]);

const scripted = languages.flatMap((language) => scripts.map((script) => `${language}-${script}`));
const rowOfScripted = askRows(scripted);
const listedStems = new Set(listed.map(({ language, script }) => joinSubtags(language, script)));
const notableScripted = scripted.filter((tag) => listedStems.has(tag) || rowOfScripted(tag) !== rowOfCode('und'));
const stems = [...languages, ...notableScripted];
const regional = stems.flatMap((stem) => regions.map((region) => joinSubtags(stem, region)));
const variants = listedTags.filter((tag) => parseLocale(tag).variant !== '');
const tags = unique([...stems, ...regional, ...variants, ...variants.map(withListedScript)]);
// The host supplies only the names to ask about.
const systems = Intl.supportedValuesOf('numberingSystem');
const endings = ['1996', ...systems.map((system) => `u-nu-${system}`)];
const rowOf = askRows([...tags, ...stems.flatMap((stem) => endings.map((ending) => joinSubtags(stem, ending)))]);

function withListedScript(tag: string): string {
  const { language, region, variant } = parseLocale(tag);
  const script = listed.find((locale) => locale.language === language && locale.script !== '')?.script ?? '';
  return joinSubtags(language, script, region, variant);
}

/** The script that changes nothing when it is spelled out. */
const usualScripts = new Map<string, string>();
for (const tag of notableScripted) {
  const { language, script } = parseLocale(tag);
  const changesNothing = [...regions, ...endings].every(
    (last) => rowOf(joinSubtags(tag, last)) === rowOf(joinSubtags(language, last)),
  );
  if (changesNothing && !usualScripts.has(language)) usualScripts.set(language, script);
}

/** The keys that must be stored for every one of `tags`, which go from general to particular, to get its value. */
function exceptions(tags: readonly string[], valueFor: (tag: string) => string): Map<string, string> {
  const stored = new Map<string, string>();
  for (const tag of tags) {
    const locale = parseLocale(tag);
    const keys = fallbackKeys(locale, usualScripts.get(locale.language) ?? '');
    const inherited = keys.map((key) => stored.get(key)).find((value) => value !== undefined);
    const isListed = listedTags.includes(locale.language);
    if (inherited !== valueFor(tag)) stored.set(keys[isListed ? 1 : 0], valueFor(tag));
  }
  return stored;
}

// Systems that the JDK treats alike share a column.
const withSystem = (tag: string, system: string): string => `${tag}-u-nu-${system}`;
const exceptionalTags = [...exceptions(tags, rowOf).keys()].map((key) => key.replace('=', ''));
const notable = new Set([...listedTags, ...stems, ...exceptionalTags]);
const notableTags = tags.filter((tag) => notable.has(tag));
const rowOfSystem = askRows(notableTags.flatMap((tag) => systems.map((system) => withSystem(tag, system))));
const realTags = listedTags.filter((tag) => tag !== 'und');
const defaultColumn = realTags.map(rowOf).join();
const columns = groupBy(systems, (system) => realTags.map((tag) => rowOfSystem(withSystem(tag, system))).join())
  .filter(([column]) => column !== defaultColumn)
  .map(([, alike]) => alike);

const rows: string[] = [];
function profileOf(tag: string): string {
  // An extension on the bare root makes the JDK leave its locale data altogether, which no fallback does.
  const asked = tag === 'und' ? 'en' : tag;
  const profile = [rowOf(tag), ...columns.map(([system]) => rowOfSystem(withSystem(asked, system)))];
  return profile.map((row) => (rows.includes(row) ? rows.indexOf(row) : rows.push(row) - 1)).join(', ');
}
const profiles = exceptions(notableTags, profileOf);
const storedLanguages = new Set([...profiles.keys()].map((key) => key.split('-')[0]));

const quote = (text: string): string =>
  `'${text.replace(/[^ -~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`)}'`;
const scriptRows = groupBy(
  [...usualScripts.keys()].filter((language) => storedLanguages.has(language)),
  (language) => usualScripts.get(language) as string,
);
const localeRows = groupBy(profiles.keys(), (key) => profiles.get(key) as string);

const target = fileURLToPath(new URL('../../scanner/numbers/locale-table.ts', import.meta.url));
writeFileSync(
  target,
  `/** Generated by scripts/locales/generate.ts from JDK 25's answers, which rest on the Unicode CLDR. Do not edit. */

/** Group separator, decimal separator, positive and negative prefix, NaN and infinity. */
export const SYMBOLS: readonly string[] = [${rows.map(quote)}];

/** The values of \`-u-nu-\` that share each column of \`LOCALES\` after the first. */
export const NUMBERING_SYSTEMS: readonly string[] = [${columns.map((alike) => quote(alike.join(' ')))}];

export const USUAL_SCRIPTS: readonly (readonly [script: string, languages: string])[] = [
${scriptRows.map(([script, users]) => `['${script}', '${users.join(' ')}']`)}];

/** Indices into \`SYMBOLS\`, first for the locale's own numbering system, and the locales that have them. */
export const LOCALES: readonly (readonly [symbolsBySystem: readonly number[], keys: string])[] = [
${localeRows.map(([profile, keys]) => `[[${profile}], '${keys.join(' ')}']`)}];
`,
);
execFileSync('npx', ['biome', 'format', '--write', target]);
console.log(
  `${profiles.size} entries stand for ${jdk.locales.length} listed locales and ${tags.length} tags asked about.`,
);
