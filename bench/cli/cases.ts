/** The cases of `npm run bench:cli`: who reads which log, and the ratios that sum each case up. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../stage.js';
import { ACCESS_REGEX } from './access-log.js';
import type { LogKind } from './logs.js';
import type { Program, Programs } from './programs.js';

export const CASE_NAMES = ['ascii', 'accented', 'grok', 'parse', 'sparse', 'gzip', 'jobs'] as const;
export type CaseName = (typeof CASE_NAMES)[number];

const LOGSTASH_PATTERNS = join(ROOT, '../shared/data/grok/legacy');
const ACCESS_GROUPS = 11;
const SPARSE_REGEX = String.raw`" 500 (\d+)`;

export interface Entry {
  readonly program: Program;
  readonly log: LogKind;
}

/** Seconds, which are NaN for a program that is absent. */
export interface Clock {
  whole(entry: Entry): number;
  /** Less what the program takes on an empty log. */
  net(entry: Entry): number;
}

export interface Case {
  readonly title: string;
  /** These must give the same fields. */
  readonly rivals: readonly Entry[];
  /** Timed beside them, for the ratios. */
  readonly references: readonly Entry[];
  ratios(clock: Clock): [label: string, value: number][];
}

/** @param isBrief Leaves out the peers where every line matches, which take most of the time. */
export function casesFor(programs: Programs, isBrief: boolean): Record<CaseName, Case> {
  const peers = (...some: Program[]) => (isBrief ? [] : some);
  const on = (log: LogKind) => (program: Program) => ({ program, log });
  const ascii = on('ascii');
  const kopi = programs.kopi('kopi', ACCESS_REGEX);
  const baseline = ascii({ ...kopi, name: 'kopi, plain regex on ASCII' });
  const ripgreps = peers(...programs.ripgreps(ACCESS_REGEX, ACCESS_GROUPS));
  const against = (time: Clock['whole'], [ours, ...others]: readonly Entry[], note = ''): [string, number][] =>
    others.map((other) => [`time over that of ${other.program.name}${note}`, time(ours) / time(other)]);

  const plain = [kopi, ...peers(programs.script('regex')), ...ripgreps].map(ascii);
  const accented = [kopi, ...ripgreps].map(on('accented'));
  const builtIn = programs.kopi('kopi, built-in definitions', '--grok', '%{COMBINEDAPACHELOG}');
  const logstash = programs.kopi(
    "kopi, Logstash's definitions",
    '--patterns',
    LOGSTASH_PATTERNS,
    '%{COMBINEDAPACHELOG}',
  );
  const grok = [
    builtIn,
    existsSync(LOGSTASH_PATTERNS) ? logstash : { ...logstash, command: null },
    ...peers(programs.script('grok')),
  ].map(ascii);
  const parse = ascii(programs.parse());
  const sparse = [programs.kopi('kopi', SPARSE_REGEX), ...programs.ripgreps(SPARSE_REGEX, 1)].map(ascii);
  const gzip = [kopi, ...peers(...programs.ripgreps(ACCESS_REGEX, ACCESS_GROUPS, '--search-zip'))].map(on('gzip'));
  const inflating = on('gzip')(programs.inflate());
  const jobs = [kopi, programs.kopi('kopi --jobs 2', '--jobs', '2', ACCESS_REGEX)].map(ascii);

  return {
    ascii: { title: 'ASCII', rivals: plain, references: [], ratios: ({ whole }) => against(whole, plain) },
    accented: {
      title: 'é on every line',
      rivals: accented,
      references: [baseline],
      ratios: ({ whole }) => against(whole, [...accented, baseline]),
    },
    grok: {
      title: 'COMBINEDAPACHELOG',
      rivals: grok,
      references: [baseline],
      ratios: ({ whole }) => [
        ['built-in: time over that of the plain regex', whole(grok[0]) / whole(baseline)],
        ["Logstash's: time over that of the plain regex", whole(grok[1]) / whole(baseline)],
      ],
    },
    parse: {
      title: 'no pattern',
      rivals: [parse],
      references: [baseline],
      ratios: ({ whole }) => against(whole, [parse, baseline]),
    },
    sparse: {
      title: 'few lines match',
      rivals: sparse,
      references: [],
      ratios: ({ net }) => against(net, sparse, ', start-up aside'),
    },
    gzip: {
      title: 'gzip',
      rivals: gzip,
      references: [inflating, baseline],
      ratios: ({ whole }) => [
        [
          'time over the longer of inflating and matching',
          whole(gzip[0]) / Math.max(whole(inflating), whole(baseline)),
        ],
        ...against(whole, gzip),
      ],
    },
    jobs: {
      title: 'two jobs',
      rivals: jobs,
      references: [],
      ratios: ({ whole }) => [['speed over that of one job', whole(jobs[0]) / whole(jobs[1])]],
    },
  };
}
