/** Calls on short strings, each with a new matcher. In every row some strings match and some do not. */
import { lines, type Random } from './random.js';
import type { Model, Workload } from './workload.js';

const { raw } = String;

export const EMAIL = raw`[\w.+-]+@[a-z\d-]+(?:\.[a-z\d-]+)+`;
export const INSTANT = raw`(\d{4})-(\d\d)-(\d\d)T(\d\d):(\d\d):(\d\d)(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)`;

type Maker = (random: Random) => string;

/** About one string in five has a character spoilt. */
const spoilt =
  (make: Maker): Maker =>
  (r) => {
    const text = make(r);
    const at = r.below(5 * text.length);
    return at < text.length ? `${text.slice(0, at)}!${text.slice(at + 1)}` : text;
  };

const email: Maker = (r) => `${r.words(1, 3, '.')}@${r.words(1, 2, '.')}.example`;
const uuid: Maker = (r) => [8, 4, 4, 4, 12].map((length) => r.hex(length)).join('-');
const url: Maker = (r) => `https://${r.word()}.example/${r.words(1, 11, '/')}`;
const version: Maker = (r) => `${r.below(20)}.${r.below(40)}.${r.below(200)}${r.pick(['', '', '-rc.1', '-beta'])}`;
const fileName: Maker = (r) => `${r.words(1, 4, '/')}.${r.pick(['png', 'JPG', 'html', 'ts', 'tar.gz', 'jpeg'])}`;
const sentence: Maker = (r) =>
  `${r.words(2, 6, ' ')} ${r.pick([r.word(), `#${r.below(9999)}`, 'Timeout'])} ${r.word()}`;
const camelCase: Maker = (r) => r.word() + r.several(0, 3, () => r.pick('BCDLMN') + r.word()).join('');
const cyrillic: Maker = (r) => r.characters('абвгдеиклмнопрстуя', 3 + r.below(7));
const personName: Maker = (r) =>
  r.several(2, 3, () => r.pick([`É${r.word()}`, `M${r.word()}ø`, `Д${cyrillic(r)}`])).join(r.pick('  -'));
const chat: Maker = (r) =>
  r.several(2, 7, () => r.pick([r.word(), cyrillic(r), '咖啡', '😀', `@${r.word()}`])).join(' ');

const ROWS: [name: string, model: Model, pattern: string, make: Maker, more?: Partial<Workload>][] = [
  ['matches: e-mail', 'validate', EMAIL, spoilt(email)],
  ['matches: UUID', 'validate', raw`[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}`, spoilt(uuid)],
  ['matches: timestamp', 'validate', INSTANT, spoilt((r) => r.instant())],
  ['matches: URL', 'validate', raw`https?://[\w.-]+(?::\d+)?(?:/[\w.%-]*)*`, spoilt(url)],
  [
    'matches: names, not ASCII',
    'validate',
    raw`\p{Lu}\p{Ll}+(?:[ -]\p{Lu}\p{Ll}+)*`,
    spoilt(personName),
    { flags: 'u' },
  ],
  [
    'matches: password rules, by lookahead',
    'validate',
    raw`(?=.*\d)(?=.*[a-z])(?=.*[A-Z])\S{8,}`,
    (r) => camelCase(r) + r.pick(['', '7', '42!']),
  ],
  ['Pattern.matches: number', 'validate-static', raw`-?\d+(?:\.\d+)?`, spoilt((r) => String(r.below(1e6) / 100))],
  ['asMatchPredicate: version', 'validate-predicate', raw`\d+\.\d+\.\d+(?:-[\w.]+)?`, spoilt(version)],
  ['asPredicate: file type', 'contains-predicate', raw`\.(?:png|jpe?g|gif)$`, fileName, { flags: 'i' }],
  ['find: ticket number', 'contains', raw`#\d+\b`, sentence],
  ['find: one of three words', 'contains', 'error|timeout|refused', sentence, { flags: 'i' }],
  ['find: mention, not ASCII', 'contains', raw`@\w{3,}`, chat],
  ['groups: version', 'parse', raw`(\d+)\.(\d+)\.(\d+)(?:-([\w.]+))?`, spoilt(version)],
  ['groups: URL', 'parse', raw`(\w+)://([\w.-]+)(/[\w/]*)`, spoilt(url)],
  [
    'replaceAll: runs of space',
    'replace',
    raw`\s{2,}`,
    (r) => r.words(2, 7, r.pick([' ', '  ', ' \t'])),
    { replacement: ' ' },
  ],
  ['replaceAll: with groups', 'replace', '([a-z])([A-Z])', camelCase, { replacement: '$1_$2' }],
  ['replaceAll: not ASCII', 'replace', '[а-я]+', chat, { replacement: '…' }],
  ['split: commas', 'split', raw`\s*,\s*`, (r) => r.words(1, 8, r.pick([',', ', ', ' , ']))],
  ['split: words, not ASCII', 'split', raw`\s+`, chat],
];

export const shortStrings = (): Workload[] =>
  ROWS.map(([name, model, pattern, make, more]) => ({ name, model, pattern, text: lines(4000, make), ...more }));
