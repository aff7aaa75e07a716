/** Has Log4j 2, Logback, java.util.logging and Python's logging write the events, in each of these layouts. */
import { execFileSync } from 'node:child_process';
import { delimiter } from 'node:path';
import { fileURLToPath } from 'node:url';
import { requireJdk25 } from '../../../../scripts/jdk.js';
import { EVENTS } from './events.js';

const JARS = ['log4j-api', 'log4j-core', 'logback-classic', 'logback-core', 'slf4j-api'];

/**
 * A layout, where '' is the default; the part of an ISO timestamp that it shows, with its zone; the fields that it shows
 * beside the level and the message; and whether its message is the last thing on its line and its date has one reading,
 * without which it cannot be read unless it is given.
 */
type Layout = readonly [layout: string, time: string, fields: string, isFindable?: false];

const MS = 'date clock ms';
const LAYOUTS: Record<string, readonly Layout[]> = {
  log4j: [
    ['', 'clock ms', 'logger thread'],
    ['%d{ISO8601} [%t] %-5p %c - %m%n', MS, 'logger thread'],
    ['%d %5p [%-20.20t] %c (%F:%L) - %m%n', MS, 'logger thread'],
    ['[%-5level] %d{yyyy-MM-dd HH:mm:ss.SSS} [%t] %logger{36} - %msg%n', MS, 'logger thread'],
    ["%d{yyyy-MM-dd'T'HH:mm:ss.SSSXXX}|%p|%t|%c|%X{user_id}|%m%n", `${MS} Z`, 'logger thread user_id'],
    ['%style{%d{DATE}}{dim} %highlight{%-5p} %notEmpty{[%marker] }%C.%M: %m%n%throwable', MS, ''],
    ['%d{UNIX_MILLIS} %p %c: %m%n', `${MS} Z`, 'logger'],
    ['%d{dd/MM/yy} %-5p %d{HH:mm:ss} %m [%t]%n', 'date clock', 'thread', false],
  ],
  logback: [
    ['', 'clock ms', 'logger thread'],
    ['%date %level [%thread] %logger{40} [%file:%line] %msg%n', MS, 'logger thread'],
    ['%d{yyyy-MM-dd HH:mm:ss.SSSZ, UTC} %highlight(%-5level) %cyan(%logger) : %m%n%ex', `${MS} +00:00`, 'logger'],
    ['%-45(%d{"HH:mm:ss,SSS"} [%thread]) %-5le %lo [%X{user_id:-nobody}] - %m%n', 'clock ms', 'logger thread user_id'],
    ['%d{MMM dd HH:mm:ss} %.-1level \\(%t\\) %m%n', 'date clock', 'thread'],
  ],
  jul: [
    ['', 'date clock', 'logger'],
    ['%1$tF %1$tT.%1$tL %4$-7s [%3$s] %5$s%6$s%n', MS, 'logger'],
    ['[%1$tc] %4$s: %5$s%6$s%n', 'date clock Z', ''],
    ['%1$tb %1$td, %1$tY %1$tl:%1$tM:%1$tS %1$Tp %3$s%n%4$s: %5$s%6$s%n', 'date clock', 'logger'],
  ],
  python: [
    ['', '', 'logger'],
    ['%(asctime)s - %(name)s - %(levelname)s - %(message)s', MS, 'logger'],
    ['%(asctime)s %(levelname)-8s [%(threadName)s] %(filename)s:%(lineno)d %(message)s', MS, 'thread'],
    ['[{asctime}] {levelname:>8} {name}: {message}', MS, 'logger'],
    ['%(levelname)s %(asctime)s.%(msecs)03d %(process)d %(name)s: %(message)s\t%d-%b-%Y %H:%M:%S', MS, 'logger'],
  ],
};

export function recordLibraries() {
  const here = (name: string) => fileURLToPath(new URL(name, import.meta.url));
  const events = EVENTS.flatMap(({ time, ...rest }) => [String(Date.parse(time)), ...Object.values(rest)]);
  const classPath = JARS.map((jar) => `/usr/share/java/${jar}.jar`).join(delimiter);
  const options = { encoding: 'utf8', env: { ...process.env, TZ: 'UTC', LC_ALL: 'C.UTF-8' } } as const;
  const java = [requireJdk25(), '-cp', classPath, '-Duser.language=en', here('WriteLogs.java')];
  return Object.entries(LAYOUTS).flatMap(([program, layouts]) =>
    layouts.map(([setting, time, fields, isFindable = true]) => {
      const [layout, dateFormat = ''] = setting.split('\t');
      const [command, ...args] =
        program === 'python' ? ['python3', here('write_logs.py'), layout, dateFormat] : [...java, program, layout];
      const log = execFileSync(command, [...args, ...events], options);
      return { program, layout, time, fields, isFindable, log };
    }),
  );
}
