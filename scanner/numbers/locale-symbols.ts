/** A locale's number symbols, as the JDK has them. The host's ICU has no say, so answers are the same everywhere. */
import { parseLocale, unicodeKeyword } from './language-tag.js';
import { fallbackKeys } from './locale-keys.js';
import { LOCALES, NUMBERING_SYSTEMS, SYMBOLS, USUAL_SCRIPTS } from './locale-table.js';

export interface NumberSymbols {
  /** One UTF-16 unit, as is `decimal`. */
  readonly group: string;
  readonly decimal: string;
  readonly positivePrefix: string;
  readonly positiveSuffix: string;
  readonly negativePrefix: string;
  readonly negativeSuffix: string;
  readonly nan: string;
  readonly infinity: string;
}

function lists(words: string, word: string): boolean {
  return ` ${words} `.includes(` ${word} `);
}

export function symbolsOf(tag: string): NumberSymbols {
  let locale = parseLocale(tag);
  const regionOverride = unicodeKeyword(locale, 'rg');
  const system = unicodeKeyword(locale, 'nu');
  // A numbering system makes the JDK ignore the override: "en-u-nu-latn-rg-rozzzz" is plain English.
  if (system === '' && regionOverride.length === 6 && regionOverride.endsWith('zzzz')) {
    locale = { ...locale, region: regionOverride.slice(0, 2).toUpperCase() };
  }
  const usualScript = USUAL_SCRIPTS.find(([, languages]) => lists(languages, locale.language))?.[0] ?? '';
  const [[symbolsBySystem]] = fallbackKeys(locale, usualScript).flatMap((key) =>
    LOCALES.filter(([, keys]) => lists(keys, key)),
  );
  const column = NUMBERING_SYSTEMS.findIndex((systems) => lists(systems, system)) + 1;
  const [group, decimal, positivePrefix, negativePrefix, nan, infinity] = SYMBOLS[symbolsBySystem[column]].split('|');
  // No locale of the JDK has a suffix. The generator stops if one ever does.
  return { group, decimal, positivePrefix, positiveSuffix: '', negativePrefix, negativeSuffix: '', nan, infinity };
}
