/** The six levels, and the words, letters and numbers that programs write for them. */
import { WordTable } from './word-table.js';

export type Level = 'TRACE' | 'DEBUG' | 'INFO' | 'WARN' | 'ERROR' | 'FATAL';

/** Words that mean a level wherever they stand by themselves. */
const WORDS: Readonly<Record<Level, string>> = {
  TRACE: 'trace trc trce trac finest finer verbose verb vrb silly trivia',
  DEBUG: 'debug dbg dbug debu fine config debug1 debug2 debug3 debug4 debug5',
  INFO: 'info inf information informational notice noti note',
  WARN: 'warn warning wrn wrng',
  ERROR: 'error err erro eror severe',
  FATAL: 'fatal ftl fata critical crit crt alert emerg emergency panic',
};

/** Words that mean a level only in a place where the format has one. */
const WORDS_IN_PLACE: Readonly<Record<Level, string>> = {
  TRACE: 't v trace1 trace2 trace3 trace4 trace5 trace6 trace7 trace8 feinsten',
  DEBUG: 'd d1 d2 d3 d4 d5 db deb ddebug subdebug timing fein',
  INFO: 'i n in no log system default success ok http informationen',
  WARN: 'w wa war warnung deprecated',
  ERROR: 'e er fail failed failure exception schwerwiegend',
  FATAL: 'f c a x cr al em fat fault assert dpanic pani',
};

/** By syslog's severity, from 0 to 7. */
const SEVERITIES: readonly Level[] = ['FATAL', 'FATAL', 'FATAL', 'ERROR', 'WARN', 'INFO', 'INFO', 'DEBUG'];
const LEVELS = Object.keys(WORDS) as Level[];

export const LEVEL_WORDS: readonly string[] = Object.values(WORDS).flatMap((words) => words.split(' '));
export const LEVEL_WORDS_IN_PLACE: readonly string[] = Object.values(WORDS_IN_PLACE).flatMap((words) =>
  words.split(' '),
);

/** How a format spells its levels: by `word`, or also by syslog's `priority` or the marks of `redis`. */
export type LevelSpelling = 'word' | 'priority' | 'redis';

const MAX_PRIORITY = 191;

const MEANINGS: Readonly<Record<LevelSpelling, () => (readonly [string, Level])[]>> = {
  word: () => LEVELS.map((level) => [`${WORDS[level]} ${WORDS_IN_PLACE[level]}`, level]),
  priority: () => Array.from({ length: MAX_PRIORITY + 1 }, (_, priority) => [`${priority}`, SEVERITIES[priority % 8]]),
  redis: () => [
    ['. -', 'DEBUG'],
    ['*', 'INFO'],
    ['#', 'WARN'],
  ],
};

const tables: Partial<Record<LevelSpelling, WordTable<Level>>> = {};

export function levelTable(spelling: LevelSpelling): WordTable<Level> {
  tables[spelling] ??= new WordTable([...MEANINGS.word(), ...MEANINGS[spelling]()]);
  return tables[spelling];
}

/** What the numbers of a structured log mean: tens from 10 to 60 in pino and bunyan, and so on. */
export type LevelScale = 'pino' | 'python' | 'syslog' | 'nextcloud' | 'opentelemetry';

const MONOLOG_DEBUG = 100;
/** The least numbers of INFO, WARN, ERROR and FATAL in PHP's Monolog, whose range no other scale shares. */
const MONOLOG_STEPS = [200, 300, 400, 500];

export function levelOfNumber(number: number, scale: LevelScale): Level | undefined {
  if (!Number.isInteger(number) || number < 0) return undefined;
  if (number >= MONOLOG_DEBUG) return LEVELS[1 + MONOLOG_STEPS.filter((step) => number >= step).length];
  switch (scale) {
    case 'pino':
      return LEVELS[Math.floor(number / 10) - 1];
    case 'python':
      return LEVELS[Math.floor(number / 10)];
    case 'syslog':
      return SEVERITIES[number];
    case 'nextcloud':
      return LEVELS[number + 1];
    case 'opentelemetry':
      return LEVELS[Math.floor((number - 1) / 4)];
  }
}
