/** Patterns that can read the same text in many ways, so that a backtracker retries, though it does not run away. */
import type { Data } from './data.js';
import { Random } from './random.js';
import type { Workload } from './workload.js';

const { raw } = String;

/** Whole lines from the start of a text, up to about that many characters, and ending in LF. */
const head = (text: string, length: number): string =>
  text.slice(0, text.lastIndexOf('\n', length) + 1).replaceAll('\r', '');

function urlPattern(): string {
  const random = new Random();
  const domains = new Set([...random.several(900, 900, () => random.word()), 'com', 'org', 'net', 'example']);
  const label = raw`[a-z\d](?:[a-z\d-]{0,40}[a-z\d])?`;
  const host = raw`(?:(?:\d{1,3}\.){3}\d{1,3}|(?:${label}\.){1,6}(?:${[...domains].join('|')})\b)`;
  return raw`(?:(?:https?|ftp)://)?(?:[\w%]{1,30}(?::[\w%]{1,30})?@)?${host}(?::\d{2,5})?(?:/[\w.%~-]*){0,12}`;
}

function datePiecesPattern(): string {
  const names = 'january february march april may june july august september october november december';
  const days = 'monday tuesday wednesday thursday friday saturday sunday';
  const words = `${names} ${days}`.split(' ').flatMap((word) => [word, raw`${word.slice(0, 3)}\.?`]);
  const stamps = Array.from({ length: 12 }, (_, month) => raw`20\d\d-?${String(month + 1).padStart(2, '0')}-?[0-3]\d`);
  const clock = raw`\d{1,2}:\d\d(?::\d\d(?:[.,]\d+)?)?\s*(?:[ap]m|utc|z)?`;
  return raw`(?:(?:${[...stamps, clock, raw`\d+(?:st|nd|rd|th)?`, ...words].join('|')})[\s,/.-]*){2,}`;
}

export function ambiguousSearches({ webLog, systemLog, applicationLog, prose, datePattern }: Data): Workload[] {
  const [web, system, story] = [head(webLog, 100_000), head(systemLog, 100_000), head(prose, 200_000)];
  const mixed = [webLog, systemLog, applicationLog, prose].map((text) => head(text, 20_000)).join('');
  const searches: [name: string, pattern: string | undefined, text: string, flags?: string][] = [
    ["rebar's date tokeniser, on logs", datePattern, mixed, 'i'],
    ["rebar's date tokeniser, on prose", datePattern, head(prose, 100_000), 'i'],
    ['runs of date pieces', datePiecesPattern(), mixed, 'i'],
    ['URLs, with a long list of domains', urlPattern(), mixed, 'i'],
    ['two words within a few lines', raw`Mr\.(?:\s*.+\s*){0,2}Dr\.|Dr\.(?:\s*.+\s*){0,2}Mr\.`, story],
    [
      'two common words within a few lines',
      raw`\bthe(?:\s*.+\s*){0,2}tion\b|\bna(?:\s*.+\s*){0,2}tion\b`,
      head(prose, 30_000),
    ],
    ['the last words of a question', raw`(?:\w+\W{1,2}){3,6}\w+\?`, story],
    ['a letter twelve after another', raw`[a-m][^t-z\n]{11}y`, story],
    ['wildcards around keywords', raw`.*\[.*\].*(?:refused|failure).*`, head(systemLog, 40_000)],
    ['lazy fields', raw`(.*?) (.*?): (.*?)=(\d+)`, head(systemLog, 20_000)],
    [
      'a setting, with its context',
      raw`[\w.-]{0,40}(?:user|host|na)[\w.-]{0,20} {0,3}[=:] {0,3}[\w.-]{3,60}`,
      system,
      'i',
    ],
    ['paths, with optional slashes', raw`(?:/?[\w-]+){1,3}\.(?:png|css|js)\b`, head(web, 30_000)],
  ];
  return searches.flatMap(([name, pattern, text, flags]) =>
    pattern === undefined ? [] : [{ name, model: 'count-spans', pattern, text, flags }],
  );
}
