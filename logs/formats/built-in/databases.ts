/** Databases. */
import type { BuiltInFormat } from '../format.js';
import { ISO_TIME, MESSAGE } from '../fragments.js';

const r = String.raw;

const POSTGRES_TIME = r`(?<time>\d{4}-\d\d-\d\d \d\d:\d\d:\d\d(?:\.\d++)?(?: (?:[A-Z]{3,5}|[+-]\d\d(?:\d\d)?))?)`;
const POSTGRES_PREFIX = r`${POSTGRES_TIME}(?: \[(?<pid:int>\d++)(?:-\d++)?\]:?)?[ :](?:(?<user>[^\s:]*)@(?<database>[^\s@:]*+) |(?<prefix>[^\n]{1,200}?) ?)??`;
const MYSQL_TIME = r`(?<time>\d{4}-\d\d-\d\d  ?\d\d?:\d\d:\d\d|${ISO_TIME}|\d{6} [ \d]\d:\d\d:\d\d)`;
const MYSQL_COMMAND = r` *+(?<thread:int>\d++) (?<command>[A-Z][a-z]++(?: [A-Za-z]++)?)(?:\t|\z)${MESSAGE}`;
const SLOW_QUERY = r`# User@Host: (?<user>[^\[\n]*+)\[[^\]\n]*+\] @ ++(?<client>[^\n]*?)(?: ++Id: ++(?<thread:int>\d++))?\n(?:(?<details>#[^\n]*+)\n)??# Query_time: (?<query_seconds:float>[\d.]++) ++Lock_time: (?<lock_seconds:float>[\d.]++) ++Rows_sent: (?<rows_sent:int>\d++) ++Rows_examined: (?<rows_examined:int>\d++) *+(?<statistics>(?:[^\n]++|\n(?=#))++)?\n(?:use (?<database>[^;\n]++);\n)?`;

export const DATABASE_FORMATS: readonly BuiltInFormat[] = [
  {
    name: 'postgresql',
    aliases: ['postgres'],
    description: 'PostgreSQL, with any log_line_prefix that begins with the time',
    example: '2025-03-14 09:26:53.104 UTC [812] ada@shop ERROR:  relation "cups" does not exist',
    clue: r`[A-Z\d]:  `,
    patterns: [
      r`(?=\S++ \S++ [A-Z+-])${POSTGRES_PREFIX}(?:(?<level>DEBUG\d?|INFO|NOTICE|WARNING|ERROR|LOG|FATAL|PANIC)|(?<part>DETAIL|HINT|QUERY|CONTEXT|STATEMENT|LOCATION)):  ${MESSAGE}`,
    ],
  },
  {
    name: 'mysql',
    aliases: ['mariadb'],
    description: "MySQL's and MariaDB's error log",
    example: '2025-03-14T09:26:53.104210Z 0 [Warning] [MY-010068] [Server] CA certificate is self signed.',
    clue: r`\[(?:Note|Warning|E[rR]|System)`,
    patterns: [
      r`${MYSQL_TIME} (?:(?<thread:int>\d++) )?\[(?<level>Note|Warning|ERROR|Error|System)\] (?:\[(?<code>MY-\d++)\] \[(?<subsystem>\w++)\] )?${MESSAGE}`,
    ],
    // InnoDB and mysqld_safe write no level.
    fallbacks: [r`(?<time>\d{6} [ \d]\d:\d\d:\d\d|\d{4}-\d\d-\d\d  \d:\d\d:\d\d) ++${MESSAGE}`],
  },
  {
    name: 'mysql-general',
    description: "MySQL's general query log",
    example: '2025-03-14T09:26:53.104210Z\t   12 Query\tSELECT * FROM cups',
    clue: r`\d [A-Z][a-z]++(?: \w++)?(?:\t|\z)`,
    patterns: [r`(?:${MYSQL_TIME}|\t)\t${MYSQL_COMMAND}`],
  },
  {
    name: 'mysql-slow',
    description: "MySQL's slow query log",
    example:
      '# Time: 2025-03-14T09:26:53.104210Z\n# User@Host: ada[ada] @ localhost []  Id:    12\n# Query_time: 2.000210  Lock_time: 0.000004 Rows_sent: 1  Rows_examined: 1041\nSET timestamp=1741944411;\nSELECT count(*) FROM cups;',
    isCertain: true,
    start: r`# Time: \d{4}-`,
    patterns: [r`# Time: (?<time>${ISO_TIME})\n${SLOW_QUERY}(?:SET timestamp=(?<started:int>\d++);\n)?${MESSAGE}`],
  },
  {
    name: 'mariadb-slow',
    description: 'the slow query log of MariaDB and of MySQL before 5.7, where not every record has a # Time line',
    example:
      '# Time: 250314  9:26:51\n# User@Host: ada[ada] @ localhost []\n# Query_time: 2.000210  Lock_time: 0.000004  Rows_sent: 1  Rows_examined: 1041\nSET timestamp=1741944411;\nSELECT count(*) FROM cups;',
    isCertain: true,
    start: '# User@Host: ',
    remark: '# Time: ',
    patterns: [r`${SLOW_QUERY}SET (?:(?<settings>[^;\n]+),)?timestamp=(?<time>\d++);\n${MESSAGE}`],
  },
  {
    name: 'redis',
    aliases: ['valkey'],
    description: 'Redis and Valkey',
    example: '812:M 14 Mar 2025 09:26:53.104 * Ready to accept connections',
    levels: 'redis',
    clue: r` [.*#-] `,
    patterns: [
      r`(?:(?<pid:int>\d++):(?<role>[MSCX])|\[(?<pid:int>\d++)\]) (?<time>\d\d? \w{3} (?:\d{4} )?[\d:.]++) (?<level>[.*#-]) ${MESSAGE}`,
    ],
    fallbacks: [r`(?<pid:int>\d++):(?<role>signal-handler) \((?<time>\d++)\) ${MESSAGE}`],
  },
];
