/** BCP 47 tags, read without the host's ICU, which would rename some languages that the JDK leaves alone. */
import { IllegalArgumentException } from '../../engine/internal.js';

export interface LocaleParts {
  readonly language: string;
  /** Empty when absent, as are the rest. */
  readonly script: string;
  readonly region: string;
  readonly variant: string;
  /** All from the first singleton on, in lower case: `u-nu-latn`. */
  readonly extensions: string;
}

const RENAMED_LANGUAGES: Readonly<Record<string, string>> = { iw: 'he', in: 'id', ji: 'yi' };

const isLetter = (char: string): boolean => (char >= 'a' && char <= 'z') || (char >= 'A' && char <= 'Z');
const isDigit = (char: string): boolean => char >= '0' && char <= '9';
const isLetterOrDigit = (char: string): boolean => isLetter(char) || isDigit(char);

function consistsOf(subtag: string | undefined, test: (char: string) => boolean, min: number, max = min): boolean {
  return subtag !== undefined && subtag.length >= min && subtag.length <= max && [...subtag].every(test);
}

function isVariant(subtag: string | undefined): boolean {
  return consistsOf(subtag, isLetterOrDigit, isDigit(subtag?.[0] ?? '') ? 4 : 5, 8);
}

/** Also takes `de_DE`, as Java prints a locale, and the empty string for the root locale. */
export function parseLocale(tag: string): LocaleParts {
  const rest = (tag || 'und').replaceAll('_', '-').split('-');
  const take = (present: boolean): string => (present ? (rest.shift() as string) : '');
  const primary = take(consistsOf(rest[0], isLetter, 2, 8));
  const language = (take(consistsOf(rest[0], isLetter, 3)) || primary).toLowerCase();
  const script = take(consistsOf(rest[0], isLetter, 4));
  const region = take(consistsOf(rest[0], isLetter, 2) || consistsOf(rest[0], isDigit, 3));
  const variants: string[] = [];
  while (isVariant(rest[0])) variants.push(take(true));
  const extensionsAreWellFormed =
    rest.length > 1 && rest[0].length === 1 && rest.every((subtag) => consistsOf(subtag, isLetterOrDigit, 1, 8));
  if (primary === '' || (rest.length > 0 && !extensionsAreWellFormed)) {
    throw new IllegalArgumentException(`"${tag}" is not a locale. Give a BCP 47 language tag, such as "de-DE".`);
  }
  return {
    language: language.length === 2 ? (RENAMED_LANGUAGES[language] ?? language) : language,
    script: script.slice(0, 1).toUpperCase() + script.slice(1).toLowerCase(),
    region: region.toUpperCase(),
    variant: variants.join('-'),
    extensions: rest.join('-').toLowerCase(),
  };
}

/** The value of a key of the Unicode extension: `latn` for `nu` in `ar-u-nu-latn`. Empty when absent. */
export function unicodeKeyword({ extensions }: LocaleParts, key: string): string {
  const subtags = extensions.split('-');
  let singleton = '';
  for (let i = 0; i < subtags.length && singleton !== 'x'; i++) {
    if (subtags[i].length === 1) singleton = subtags[i];
    else if (singleton === 'u' && subtags[i] === key) return subtags[i + 1] ?? '';
  }
  return '';
}

export function joinSubtags(...subtags: string[]): string {
  return subtags.filter((subtag) => subtag !== '').join('-');
}

/** A program that makes a scanner for each line gives the same tag each time. */
let latest = { given: 'en-US', tag: 'en-US' };

/** The tag as Java spells it: `de-DE` for `DE-de`, and `he` for `iw`. */
export function languageTag(locale: string | Intl.Locale): string {
  const given = String(locale);
  if (given !== latest.given) {
    const { language, script, region, variant, extensions } = parseLocale(given);
    latest = { given, tag: joinSubtags(language, script, region, variant, extensions) };
  }
  return latest.tag;
}

let host: string | undefined;

/** Only the tag comes from the host, never its symbols. The first call loads ICU data, which takes milliseconds. */
export function hostLocale(): string {
  host ??= typeof Intl === 'undefined' ? 'en-US' : languageTag(new Intl.NumberFormat().resolvedOptions().locale);
  return host;
}
