import { isIPv4, isIPv6 } from 'node:net';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Grok } from '../../../logs/grok/grok.js';
import { builtInLibrary } from '../../../logs/grok/library.js';
import { hasData, logstashDefinitions, readData, SETS } from './logstash-data.js';

const whole = (name: string) => Grok.compile(`\\A%{${name}}\\z`);

/** Texts that a definition takes whole, and one that it does not. */
const SAMPLES: Record<string, [string[], string]> = {
  INT: [['0', '-12', '+7'], '1.5'],
  POSINT: [['10'], '0'],
  NONNEGINT: [['0', '007'], '-1'],
  NUMBER: [['1', '-1.5', '.5'], '1.'],
  BASE16NUM: [['0xFF', '-a0'], '0x'],
  BASE16FLOAT: [['0x1.8', 'a.b'], '1.2.3'],
  WORD: [['a_1'], 'a-b'],
  NOTSPACE: [['a-é'], 'a b'],
  SPACE: [['', ' \t'], 'a'],
  QS: [['""', '"a \\" b"', "'a'", '`a`'], '"a\\"'],
  UUID: [['123e4567-e89b-12d3-A456-426614174000'], '123e4567-e89b-12d3-a456'],
  USER: [['j.doe-1_x'], 'j doe'],
  LOGLEVEL: [['INFO', 'Warning', 'err', 'EMERGENCY', 'FINEST'], 'INFORM'],
  IP: [['10.0.0.255', '::1', 'fe80::1%eth0', '::ffff:1.2.3.4'], '10.0.0.256'],
  HOSTPORT: [['example.org:80', '10.0.0.1:8080'], 'example.org:0'],
  EMAILADDRESS: [['first.last+tag@example.org'], 'a b@example.org'],
  MAC: [['00:1a:2B:3c:4d:5e', '00-1a-2b-3c-4d-5e', '001a.2b3c.4d5e'], '00:1a-2b:3c:4d:5e'],
  PATH: [['/', '/var/log/café.log', 'C:\\Program Files\\a.exe', '\\\\host\\share'], 'var/log'],
  TTY: [['/dev/pts/0', '/dev/ttyS1'], '/dev/null'],
  URI: [['https://u:p@example.org:8443/a/b%20c?d=e&f[]=1#g', 'file:///etc/hosts', 'http://[::1]:80/'], 'example.org'],
  URIPATHPARAM: [['/a/b.html', '/?q=1'], '/a b'],
  URN: [['urn:isbn:0451450523'], 'urn:isbn'],
  MONTH: [['Jan', 'september', 'May', 'Dez'], 'Janu'],
  DAY: [['Mon', 'Wednesday'], 'Wedn'],
  TIME: [['23:59:60', '1:02:03,456'], '24:00:00'],
  DATESTAMP: [['12/31/2024 10:00:00', '31.12.24-10:00:00'], '13/13/2024 10:00:00'],
  TIMESTAMP_ISO8601: [['2024-02-29T10:11:12.123Z', '2024-02-29 10:11+05:30', '2024-02-29 10:11:12-08'], '2024-02-29'],
  DATESTAMP_RFC822: [['Thu Feb 29 2024 10:11:12 PST'], 'Thu Feb 29 2024 10:11:12'],
  DATESTAMP_RFC2822: [['Thu, 29 Feb 2024 10:11:12 +0100'], 'Thu 29 Feb 2024 10:11:12 +0100'],
  DATESTAMP_OTHER: [['Thu Feb  1 10:11:12 UTC 2024'], 'Thu Feb 1 10:11:12 2024'],
  DATESTAMP_EVENTLOG: [['20240229101112'], '2024'],
  JAVACLASS: [['Main', 'a.b.C$1'], 'a..B'],
  JAVATHREAD: [['TP-Processor3'], 'main'],
};

it.each(Object.entries(SAMPLES))('%s', (name, [taken, refused]) => {
  const grok = whole(name);
  expect([...taken, refused].filter((text) => grok.parse(text) !== null)).toEqual(taken);
});

it.each([
  [
    'NGINXACCESS',
    '::1 - al [02/Jan/2024:03:04:05 -0700] "GET /a?b HTTP/2.0" 304 - "-" "curl \\"8\\"" "10.0.0.1"',
    'clientip=::1|ident=-|auth=al|timestamp=02/Jan/2024:03:04:05 -0700|verb=GET|request=/a?b|httpversion=2.0|' +
      'response=304|referrer="-"|agent="curl \\"8\\""|x_forwarded_for="10.0.0.1"',
  ],
  [
    'COMMONAPACHELOG',
    'example.org - - [02/Jan/2024:03:04:05 +0000] "\\x16\\x03" 400 0',
    'clientip=example.org|ident=-|auth=-|timestamp=02/Jan/2024:03:04:05 +0000|rawrequest=\\x16\\x03|response=400|bytes=0',
  ],
  [
    'HTTPD_ERRORLOG',
    '[Tue Jan 02 03:04:05.678 2024] [core:error] [pid 1:tid 2] [client 10.0.0.1:5] AH00128: gone',
    'timestamp=Tue Jan 02 03:04:05.678 2024|loglevel=error|clientip=10.0.0.1|message=gone|module=core|pid=1|tid=2|' +
      'clientport=5|errorcode=AH00128',
  ],
  [
    'SYSLOGLINE',
    'Jan  2 03:04:05 web1 postfix/smtpd[42]: lost: again',
    'timestamp=Jan  2 03:04:05|logsource=web1|program=postfix/smtpd|pid=42|message=lost: again',
  ],
  [
    'SYSLOG5424LINE',
    '<165>1 2024-01-02T03:04:05Z web1 app - ID47 [a@1 b="]"][c@1] hello',
    'syslog5424_pri=165|syslog5424_ver=1|syslog5424_ts=2024-01-02T03:04:05Z|syslog5424_host=web1|syslog5424_app=app|' +
      'syslog5424_msgid=ID47|syslog5424_sd=[a@1 b="]"][c@1]|syslog5424_msg=hello',
  ],
  [
    'JAVASTACKTRACEPART',
    '\tat java.base/java.util.Map$Entry.<init>(Map.java:12)',
    'class=java.util.Map$Entry|method=<init>|file=Map.java|line=12',
  ],
  ['JAVASTACKTRACEPART', '  at a.B.c(Native Method)', 'class=a.B|method=c|file=Native Method'],
  ['CATALINALOG', 'Jan 2, 2024 3:04:05 PM a.B up', 'timestamp=Jan 2, 2024 3:04:05 PM|class=a.B|logmessage=up'],
  [
    'TOMCATLOG',
    '2024-01-02 03:04:05,678 -0800 | ERROR | a.B - down',
    'timestamp=2024-01-02 03:04:05,678 -0800|level=ERROR|class=a.B|logmessage=down',
  ],
])('gives the fields of %s', (name, line, expected) => {
  const present = Object.entries(Grok.compile(`%{${name}}`).parse(line)).filter(([, value]) => value !== null);
  expect(present.map((entry) => entry.join('=')).join('|')).toBe(expected);
});

it('takes the addresses that node:net takes, and takes them whole', () => {
  const grok = Grok.compile('%{IP:ip}');
  const pieces = fc.array(fc.constantFrom('', '0', 'aB', 'ffff', '1', '12345', '1.2.3.4'), { maxLength: 9 });
  const octets = fc.array(fc.nat(300), { minLength: 3, maxLength: 5 });
  const texts = fc.oneof(
    fc.ipV6(),
    pieces.map((parts) => parts.join(':')),
    octets.map((parts) => parts.join('.')),
  );
  fc.assert(
    fc.property(texts, (text) => (grok.parse(text)?.ip === text) === (isIPv4(text) || isIPv6(text))),
    { seed: 1, numRuns: 5000 },
  );
});

it('has the linear-time guarantee for every definition', () => {
  const isLinear = (name: string) => Grok.compile(`%{${name}}`).pattern.explain().linear;
  expect([...builtInLibrary().keys()].filter((name) => !isLinear(name))).toEqual([]);
});

describe.skipIf(!hasData)("Logstash's pattern files", () => {
  it.each(SETS)('compiles every definition of %s', (set) => {
    const definitions = logstashDefinitions(set);
    expect(Object.keys(definitions).length).toBeGreaterThan(300);
    for (const name of Object.keys(definitions))
      expect(() => Grok.compile(`%{${name}}`, { definitions })).not.toThrow();
  });

  it.each([
    ['%{COMBINEDAPACHELOG}', 'access.log', 9999],
    ['%{HTTPD_ERRORLOG}', 'Apache_2k.log', 2000],
    ['%{SYSLOGLINE}', 'OpenSSH_2k.log', 2000],
    ['%{SYSLOGBASE} %{GREEDYDATA:message}', 'Linux_2k.log', 1992],
    ['^%{TIMESTAMP_ISO8601:time} %{LOGLEVEL:level} \\[%{DATA:thread}\\] %{JAVACLASS:class}:', 'Hadoop_2k.log', 2000],
  ])('agrees with the built-in %s on %s', (expression, log, count) => {
    const ours = Grok.compile(expression);
    const theirs = Grok.compile(expression, { definitions: logstashDefinitions('legacy') });
    const lines = readData(`logs/${log}`).split(/\r?\n/);
    const differing = lines.filter((line) => JSON.stringify(ours.parse(line)) !== JSON.stringify(theirs.parse(line)));
    expect(differing.slice(0, 3)).toEqual([]);
    expect(lines.filter((line) => ours.parse(line) !== null)).toHaveLength(count);
  });
});
