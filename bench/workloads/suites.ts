/** The suites: what each runs, where, and beside whom. */
import type { EngineName, Host } from '../engines/names.js';
import { RUNAWAY_CASES, textOf } from '../runaway/cases.js';
import { ambiguousSearches } from './ambiguous.js';
import type { Data } from './data.js';
import { everydaySearches } from './everyday.js';
import { coldSets, lukewarmPatterns, setMemberships, setSearches } from './many-patterns.js';
import { EMAIL, INSTANT, shortStrings } from './short.js';
import { csv, decimals, integers } from './synthetic.js';
import type { Workload } from './workload.js';

export interface Suite {
  name: string;
  title: string;
  /** The first is the one that the summary compares with, and the only one in a quick run. */
  peers: EngineName[];
  host?: Host;
  /** Times the first run in a new process, rather than a warm one. */
  cold?: true;
  /** The least time for a row, even in a quick run. */
  leastMilliseconds?: number;
  workloads(data: Data): Workload[];
}

export const ALL_PEERS: EngineName[] = ['regexp', 'jdk', 're2js', 'rregex', 'pcre2', 're2', 'hyperscan'];
const LOG_PEERS: EngineName[] = [...ALL_PEERS, 'regexp-named'];
const SET_PEERS: EngineName[] = ['regexp', 'kopi-loop', 'jdk', 're2js', 'rregex', 'pcre2', 're2'];

/** A lookahead, an atomic group, a possessive group or a backreference. */
const NEEDS_BACKTRACKING = /\(\?[=!>]|\)[*+?]\+|\\[1-9]/;

const runawaySearches = (): Workload[] =>
  RUNAWAY_CASES.filter(({ pattern }) => !NEEDS_BACKTRACKING.test(pattern)).map((each) => ({
    name: each.kind,
    model: 'exists',
    pattern: each.pattern,
    text: textOf(each, 100_000),
    count: Number(each.found),
  }));

export const SUITES: Suite[] = [
  { name: 'everyday', title: 'Everyday searches', peers: ALL_PEERS, workloads: everydaySearches },
  {
    name: 'chromium',
    title: 'Everyday searches in a browser',
    peers: ['regexp'],
    host: 'chromium',
    workloads: everydaySearches,
  },
  {
    name: 'no-wasm',
    title: 'Everyday searches with no WebAssembly',
    peers: ['regexp'],
    host: 'no-wasm',
    workloads: everydaySearches,
  },
  { name: 'rebar', title: "rebar's workloads", peers: ALL_PEERS, workloads: (data) => data.rebar },
  { name: 'ambiguous', title: 'Ambiguous patterns', peers: ALL_PEERS, workloads: ambiguousSearches },
  {
    name: 'logs-whole',
    title: 'Log fields, whole text',
    peers: LOG_PEERS,
    // A negated class can run over the end of a line here, so the count by line does not hold.
    workloads: (data) => data.logs.map((log) => ({ ...log, model: 'fields', flags: 'm', count: undefined })),
  },
  {
    name: 'logs',
    title: 'Log fields, line by line',
    peers: LOG_PEERS,
    workloads: (data) => data.logs.map((log) => ({ ...log, model: 'fields-by-line' })),
  },
  { name: 'short', title: 'Short strings', peers: ALL_PEERS, workloads: shortStrings },
  { name: 'sets', title: 'Rule lists: first and findAll', peers: SET_PEERS, workloads: setSearches },
  {
    name: 'sets-matching',
    title: 'Rule lists: which rules match',
    peers: [...SET_PEERS, 'hyperscan'],
    workloads: setMemberships,
  },
  { name: 'sets-cold', title: 'Rule lists from cold', peers: ['regexp', 'kopi-loop'], cold: true, workloads: coldSets },
  {
    name: 'lukewarm',
    title: 'Hundreds of patterns from cold',
    peers: ['regexp'],
    cold: true,
    workloads: lukewarmPatterns,
  },
  {
    name: 'compile',
    title: 'Compile and match one line',
    peers: ['regexp', 'jdk', 're2js', 'rregex'],
    // A compiler is much code, and the host takes about a second to optimise it all.
    leastMilliseconds: 600,
    workloads: ({ logs: [log] }) => [
      { name: 'e-mail', model: 'compile', pattern: EMAIL, text: 'Write to first.last@mail.example for a copy.' },
      { name: 'timestamp', model: 'compile', pattern: INSTANT, text: 'job 17 ended at 2025-03-09T14:02:55.120Z' },
      { name: log.name, model: 'compile', pattern: log.pattern, text: log.text.split(/\r?\n/, 1)[0] },
    ],
  },
  // The backtracking peers would only time out here. `npm run bench:runaway` shows that.
  { name: 'runaway', title: 'Runaway patterns', peers: ['char-scan', 're2'], workloads: runawaySearches },
  {
    name: 'scanner',
    title: 'Scanner from a file',
    peers: ['jdk'],
    workloads: (data) => [
      { name: 'next', model: 'next', pattern: '', text: data.prose },
      { name: 'nextLine', model: 'nextLine', pattern: '', text: data.webLog },
      { name: 'nextInt (synthetic)', model: 'nextInt', pattern: '', text: integers() },
      { name: 'nextDouble (synthetic)', model: 'nextDouble', pattern: '', text: decimals() },
      { name: 'CSV delimiter (synthetic)', model: 'next', pattern: String.raw`,|\r\n`, text: csv() },
    ],
  },
];
