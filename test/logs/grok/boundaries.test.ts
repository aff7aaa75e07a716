/** The built-in definitions in company: where a value begins, and which values are taken. */
import { describe, expect, it } from 'vitest';
import { builtInExamples } from '../../../logs/grok/examples.js';
import { Grok } from '../../../logs/grok/grok.js';
import { builtInLibrary } from '../../../logs/grok/library.js';
import { cached, hasData, logstashDefinitions, SETS, specLines } from './logstash-data.js';

const ours = cached((expression) => Grok.compile(expression));
const found = (name: string, line: string) => ours(`%{${name}:found}`).parse(line)?.found ?? null;

const COLOURS = ['\x1b[36m', '\x1b[1;31m', '\x1b[m', '\x1b[38;5;196m', '\x1b[01;32m\x1b[K'];
const PUNCTUATION = [...' \t=[(<,;|"/#@*→', 'id:', 'src:', 'eth0:'];
const LETTERS = ['x', 'T', 'ip', 'src', 'é'];
const DIGITS = ['7', '12'];

const VALUES: [name: string, value: string][] = [
  ...builtInExamples(),
  ...Object.entries({
    IP: ['::1', 'fe80::1%eth0', '::ffff:192.0.2.7', '2001:db8:0:1:2:3:4:5', 'fd00::a:b', '10.0.0.1'],
    IPORHOST: ['2001:db8::7', 'localhost', '3m.example.org'],
    LOGLEVEL: ['INF', 'inf', 'Warning', 'WAR', 'err', 'CRI', 'Information', 'EMERG'],
    MAC: ['aa:bb:cc:dd:ee:ff', 'AA-BB-CC-DD-EE-FF'],
    MONTH: ['März', 'Marz', 'october'],
    EMAILADDRESS: ['a..b@example.org', 'ana.@example.org'],
    WINPATH: ['HKLM:\\Software\\Till', '\\\\host\\share'],
    TTY: ['/dev/ttyUSB0', '/dev/ttyXR_0', '/dev/pts0'],
    URI: ['amqp://ana:p/w@example.org/q', 'http://example.org:80/a@b'],
    BASE16FLOAT: ['-1.8'],
    TIME: ['6:07:08'],
    TOMCAT_DATESTAMP: ['2031-04-05 06:07:08,123', '05-Apr-2031 06:07:08.123'],
    SYSLOGLINE: ['Apr  5 06:07:08 till_2 brewd: hot', 'Apr  5 06:07:08 brewd[41]: hot'],
    SYSLOG5424SD: ['[cup size="2]', '[cup [2]]'],
    TOMCATLOG: ['05-Apr-2031 06:07:08.123 INFO [main] shop.Till.open ready', 'Apr 05, 2031 6:07:08 AM shop.Till up'],
  }).flatMap(([name, values]) => values.map((value): [string, string] => [name, value])),
];

it('has an example of each definition, in order, and takes each value whole', () => {
  expect([...builtInExamples().keys()]).toEqual([...builtInLibrary().keys()]);
  expect(VALUES.filter(([name, value]) => ours(`\\A%{${name}}\\z`).parse(value) === null)).toEqual([]);
});

/** Runs of characters, which begin wherever the search meets one of theirs, as in Logstash. */
const RUNS = new Set(
  `INT POSINT NONNEGINT NUMBER BASE10NUM BASE16NUM BASE16FLOAT WORD NOTSPACE SPACE DATA GREEDYDATA HTTPDUSER PROG
  SYSLOGPROG SYSLOG5424PRINTASCII SYSLOG5424SD URIQUERY JAVAFILE JAVALOGMESSAGE
  YEAR MONTHNUM MONTHNUM2 MONTHDAY HOUR MINUTE SECOND ISO8601_SECOND`.split(/\s+/),
);

it('finds every value whole after a colour code', () => {
  const wrong = VALUES.filter(([name]) => !RUNS.has(name)).flatMap(([name, value]) =>
    COLOURS.map((colour) => [name, colour, value, found(name, colour + value)]).filter((row) => row[3] !== value),
  );
  expect(wrong).toEqual([]);
});

it('never gives the tail of a value, whatever comes before it', () => {
  const tails = VALUES.filter(([name]) => !RUNS.has(name)).flatMap(([name, value]) =>
    [...PUNCTUATION, ...LETTERS, ...DIGITS]
      .map((before) => [name, before, value, found(name, before + value)])
      .filter(([, , , got]) => typeof got === 'string' && got !== value && value.endsWith(got)),
  );
  expect(tails).toEqual([]);
});

it.each([
  ['IP', '#033[36m2001:db8::7', '2001:db8::7'],
  ['IP', 'IPv6:2001:db8::7', '2001:db8::7'],
  ['IP', 'peer2001:db8::7', '2001:db8::7'],
  ['IP', 'app.log:12345:2001:db8::7', '2001:db8::7'],
  ['IP', '12345:db8::7', null],
  ['IP', '300.1.2.3.4', null],
  ['IP', 'std::vector and Till::add', null],
  ['MAC', 'mac:00:00:5e:00:53:af', '00:00:5e:00:53:af'],
  ['UUID', '993f2b8c1e-7a4d-4e9b-b6c5-0d1e2f3a4b5c', null],
  ['LOGLEVEL', 'TERROR, terror and TypeError', null],
  ['TIME', '25:10:00 or 123:45:56', null],
  ['TIME', '05/Apr/2023:06:07:08', '06:07:08'],
  ['DATE', '2031-04-05', '2031-04-05'],
  ['DATE_US', '25/12/2031', null],
  ['HTTPDATE', '32/Apr/2031:06:07:08 +0200', null],
  ['TZ', 'LATEST', null],
  ['SYSLOGLINE', '2031-04-05 06:07:08,123 - WARN [main] hot', null],
  ['EMAILADDRESS', 'to müller@example.org', 'müller@example.org'],
  ['HOSTPORT', 'my_till.example.org:80', 'my_till.example.org:80'],
  ['HOSTNAME', 'web1_access.log', 'web1'],
  ['URI', 'http://my_till/menu', 'http://my_till/menu'],
  ['JAVATHREAD', 'HTTP-Processor3', 'HTTP-Processor3'],
])('%s in %j', (name, line, value) => {
  expect(found(name, line)).toBe(value);
});

it.each([
  ['%{DATE}%{TIME:v}', '12/25/203106:07:08', '06:07:08'],
  ['%{INT}:%{IP:v}', '12:2001:db8::7', '2001:db8::7'],
  ['(?:a|b)%{LOGLEVEL:v}', 'binfo', 'info'],
  ['%{MAC}:%{MAC:v}', '00:00:5e:00:53:af:00:00:5e:00:53:01', '00:00:5e:00:53:01'],
  ['^%{GREEDYDATA}%{TIME:v}', 'at 16:07:08', '16:07:08'],
  ['^%{GREEDYDATA}%{IP:v}', 'from 2001:db8::7', '2001:db8::7'],
  ['^%{GREEDYDATA}%{HOSTNAME:v}$', 'from till.example.org', 'till.example.org'],
  ['(?:at |)%{TIME:v}', '25:10:00', undefined],
  ['x?(?=.)\\B%{TIME:v}', '25:10:00', undefined],
])('guards a start only where %s leaves it open', (expression, line, value) => {
  expect(ours(expression).parse(line)?.v).toBe(value);
});

const REQUEST = '[05/Apr/2031:06:07:08 +0200] "GET / HTTP/1.1" 200 5';

it.each([
  ['192.0.2.7 - night shift crew', 'night shift crew'],
  ['192.0.2.7 ana night shift crew', 'night shift crew'],
  ['\x1b[36m192.0.2.7 - -', '-'],
  ['Apr  5 06:07:08 till2 nginx: 192.0.2.7 - ana', 'ana'],
  ['till2 - 192.0.2.7 - night shift', 'night shift'],
  ['198.51.100.4 198.51.100.5 192.0.2.7 id ana', 'ana'],
])('finds the client and the user in %j', (start, auth) => {
  expect(ours('%{COMMONAPACHELOG}').parse(`${start} ${REQUEST}`)).toMatchObject({ clientip: '192.0.2.7', auth });
});

it('reads a host with an underscore, and the layout of Tomcat 8', () => {
  const line = '05-Apr-2031 06:07:08.123 INFO [main] shop.Till.open ready';
  const fields = { timestamp: '05-Apr-2031 06:07:08.123', class: 'shop.Till', logmessage: 'ready' };
  expect(ours('%{CATALINALOG}').parse(line)).toEqual(fields);
  expect(ours('%{CATALINA8_LOG}').parse(line)).toEqual({ ...fields, level: 'INFO', thread: 'main', method: 'open' });
  expect(ours('%{SYSLOGLINE}').parse('Apr  5 06:07:08 till_2 brewd: hot')).toMatchObject({
    logsource: 'till_2',
    program: 'brewd',
  });
});

describe.skipIf(!hasData).each(SETS)("beside Logstash's %s files", (set) => {
  const definitionsOf = cached(logstashDefinitions);
  const theirs = cached((expression) => Grok.compile(expression, { definitions: definitionsOf(set) }));
  const inBoth = (name: string) => name in definitionsOf(set) && builtInLibrary().has(name);

  const missed = (prefixes: string[], expressionOf: (name: string, before: string) => string) =>
    VALUES.filter(([name]) => inBoth(name)).flatMap(([name, value]) =>
      prefixes
        .filter((before) => {
          const takes = (grokOf) => grokOf(expressionOf(name, before)).parse(before + value)?.found === value;
          return !takes(ours) && takes(theirs);
        })
        .map((before) => [name, before, value]),
    );

  it('finds each value that they find after a colour code, punctuation or a label', () => {
    const rows = missed(['', ...COLOURS, ...PUNCTUATION], (name) => `%{${name}:found}`);
    // Our HTTPDUSER takes any name that the server logs, so it takes the punctuation along.
    const isWider = ([name, before, value]) => name === 'HTTPDUSER' && found(name, before + value) === before + value;
    expect(rows.filter((row) => !isWider(row as never))).toEqual([]);
  });

  it('takes each value that they take after a letter or a digit that the pattern names', () => {
    expect(
      missed([...LETTERS, ...DIGITS], (name) => `^(?:${[...LETTERS, ...DIGITS].join('|')})%{${name}:found}$`),
    ).toEqual([]);
  });

  it('matches each line of their specs that they match', () => {
    const names = (pattern: string) => [...pattern.matchAll(/%\{(\w+)/g)].map((match) => match[1]);
    const lines = specLines().filter((line) => line.set === set && line.fields && names(line.pattern).every(inBoth));
    expect(lines.length).toBeGreaterThan(40);
    expect(lines.filter(({ pattern, text }) => ours(pattern).parse(text) === null)).toEqual([]);
  });
});
