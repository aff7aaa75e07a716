/** The suites, each with the speed that the project aims for on it. */
import type { Data } from './data.js';
import { csv, decimals, emails, instants, integers, urls, uuids } from './synthetic.js';
import type { Workload } from './workload.js';

export interface Target {
  peer: 'regexp' | 'jdk';
  /** The least geometric mean of our speed over the peer's. */
  mean?: number;
  /** The least such ratio on any one row. */
  worst?: number;
}

export interface Suite {
  name: string;
  title: string;
  targets: Target[];
  workloads(data: Data): Workload[];
}

const { raw } = String;

const LOG_TARGETS: Target[] = [
  { peer: 'regexp', mean: 2 },
  { peer: 'jdk', mean: 5 },
];

function everydaySearches({ webLog, systemLog, applicationLog, prose }: Data): Workload[] {
  const searches: [name: string, model: 'strings' | 'fields', pattern: string, text: string, flags?: string][] = [
    ['IPv4 addresses', 'strings', raw`\b\d{1,3}(?:\.\d{1,3}){3}\b`, systemLog],
    ['e-mail addresses', 'strings', raw`[\w.+-]+@[\w-]+(?:\.[\w-]+)+`, webLog],
    ['URLs', 'strings', raw`https?://[^\s"]+`, webLog],
    ['job ids', 'strings', raw`\b[a-z]+_\d+_\d+\w*`, applicationLog],
    ['key=value pairs', 'fields', raw`(\w+)=(\S*)`, systemLog],
    ['times of day', 'fields', raw`(\d\d):(\d\d):(\d\d)`, applicationLog],
    ['lines that report trouble', 'strings', '^.*(?:fail|refused|timeout).*$', systemLog, 'im'],
    ['word suffixes', 'strings', raw`\b[a-z]+(?:ing|tion|ly)\b`, prose],
    ['capitalised pairs', 'strings', '[A-Z][a-z]+ [A-Z][a-z]+', prose],
    ['lookbehind: error statuses', 'strings', raw`(?<=" )[45]\d\d(?= )`, webLog],
    ['lookahead: last words of questions', 'strings', raw`[A-Za-z]+(?=\?)`, prose],
    ['backreference: doubled words', 'strings', raw`\b([A-Za-z]+) \1\b`, prose],
  ];
  return searches.map(([name, model, pattern, text, flags]) => ({ name, model, pattern, text, flags }));
}

const EMAIL = raw`[\w.+-]+@[a-z\d-]+(?:\.[a-z\d-]+)+`;
const INSTANT = raw`(\d{4})-(\d\d)-(\d\d)T(\d\d):(\d\d):(\d\d)(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)`;

export const SUITES: Suite[] = [
  {
    name: 'logs',
    title: 'Log fields, line by line',
    targets: LOG_TARGETS,
    workloads: (data) => data.logs.map((log) => ({ ...log, model: 'fields-by-line' })),
  },
  {
    name: 'logs-whole',
    title: 'Log fields, whole text',
    targets: LOG_TARGETS,
    // A negated class can run over the end of a line here, so the count by line does not hold.
    workloads: (data) => data.logs.map((log) => ({ ...log, model: 'fields', flags: 'm', count: undefined })),
  },
  {
    name: 'rebar',
    title: 'rebar workloads',
    targets: [
      { peer: 'regexp', mean: 2 },
      { peer: 'jdk', mean: 14, worst: 1 },
    ],
    workloads: (data) => data.rebar,
  },
  {
    name: 'everyday',
    title: 'Everyday searches',
    targets: [
      { peer: 'regexp', mean: 1.5 },
      { peer: 'jdk', worst: 1 },
    ],
    workloads: everydaySearches,
  },
  {
    name: 'scanner',
    title: 'Scanner from a file',
    targets: [{ peer: 'jdk', mean: 10 }],
    workloads: (data) => [
      { name: 'next', model: 'next', pattern: '', text: data.prose },
      { name: 'nextLine', model: 'nextLine', pattern: '', text: data.webLog },
      { name: 'nextInt (synthetic)', model: 'nextInt', pattern: '', text: integers() },
      { name: 'nextDouble (synthetic)', model: 'nextDouble', pattern: '', text: decimals() },
      { name: 'CSV delimiter (synthetic)', model: 'next', pattern: raw`,|\r\n`, text: csv() },
    ],
  },
  {
    name: 'short',
    title: 'matches() on short strings',
    targets: [{ peer: 'regexp', mean: 1 / 2 }],
    workloads: () => [
      { name: 'e-mail (synthetic)', model: 'validate', pattern: EMAIL, text: emails() },
      {
        name: 'UUID (synthetic)',
        model: 'validate',
        pattern: raw`[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}`,
        text: uuids(),
      },
      { name: 'timestamp (synthetic)', model: 'validate', pattern: INSTANT, text: instants() },
      {
        name: 'URL (synthetic)',
        model: 'validate',
        pattern: raw`https?://[\w.-]+(?::\d+)?(?:/[\w.%-]*)*`,
        text: urls(),
      },
    ],
  },
  {
    name: 'compile',
    title: 'Compile and match one line',
    targets: [{ peer: 'regexp', mean: 1 / 3 }],
    workloads: ({ logs: [log] }) => [
      { name: 'e-mail', model: 'compile', pattern: EMAIL, text: 'Write to first.last@mail.example for a copy.' },
      { name: 'timestamp', model: 'compile', pattern: INSTANT, text: 'job 17 ended at 2025-03-09T14:02:55.120Z' },
      { name: log.name, model: 'compile', pattern: log.pattern, text: log.text.split(/\r?\n/, 1)[0] },
    ],
  },
];
