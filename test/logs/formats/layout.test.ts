import { expect, test } from 'vitest';
import { parsedText } from './parsed.js';

test.each([
  [
    String.raw`LogFormat "%v:%p %h %l %u %t \"%r\" %>s %O \"%{Referer}i\" \"%{User-Agent}i\" %D" timed`,
    String.raw`shop.example:443 192.0.2.7 - ada [14/Mar/2025:09:26:53 +0100] "GET /menu HTTP/2.0" 200 512 "-" "a \"b\"" 4100`,
    { time: '2025-03-14T09:26:53+01:00', port: 443, path: '/menu', agent: 'a \\"b\\"', microseconds: 4100 },
  ],
  [
    '%a [%{%d/%b/%Y %T}t.%{msec_frac}t %{%z}t] %m %U%q %s %b',
    '192.0.2.7 [14/Mar/2025 09:26:53.104 -0500] GET /menu?size=2 304 -',
    { time: '2025-03-14T09:26:53.104-05:00', path: '/menu', query: '?size=2', status: 304, bytes: null },
  ],
  [
    'log4j.appender.out.layout.ConversionPattern=%r\\t%p\\t%x\\t%m%n',
    '812\tWARN\ttill 2\tOnly 3 left',
    { time: null, level: 'WARN', elapsed_ms: 812, context: 'till 2', message: 'Only 3 left' },
  ],
  ['<pattern>%d{HH:mm, Asia/Tokyo} 100%% %m%n</pattern>', '09:26 100% done', { time: '09:26', message: 'done' }],
  [
    '<PatternLayout pattern="%d{yyyy-MM-dd HH:mm}{Asia/Tokyo} %X{time} %X{__proto__} %m%n"/>',
    '2025-03-14 09:26 soon x done',
    { time: '2025-03-14T09:26+09:00', _time: 'soon', message: 'done' },
  ],
  [
    // biome-ignore lint/suspicious/noTemplateCurlyInString: Spring Boot's variables
    '%clr(%d{${LOG_DATEFORMAT_PATTERN:-yyyy-MM-dd HH:mm:ss.SSS}}){faint} %clr(${LOG_LEVEL_PATTERN:-%5p}) ${PID:- } : %m%n${LOG_EXCEPTION_CONVERSION_WORD:-%wEx}',
    '2025-03-14 09:26:53.104  INFO 812 : Started',
    { time: '2025-03-14T09:26:53.104', level: 'INFO', pid: '812', message: 'Started' },
  ],
  ['%p %m%n', 'AUDIT Paid', { level: null, _level: 'AUDIT', message: 'Paid' }],
])('%s', async (layout, line, fields) => {
  expect((await parsedText(line, { layout })).records).toMatchObject([fields]);
});

test.each([
  ['%d %colour %m%n', 'Unknown conversion %colour in the layout\n%d %colour %m%n\n   ^'],
  ['%h %>s %J', 'Unknown conversion %J in the layout\n%h %>s %J\n       ^'],
  ['%d{HH:mm %m', 'The layout has a { that is not closed\n%d{HH:mm %m\n  ^'],
  ['%p %highlight(%m%n', 'The layout has a ( that is not closed\n%p %highlight(%m%n\n             ^'],
  ['%d{HH:mm:jj} %m', 'The time format cannot read jj'],
  ['%(message)s %d', 'Unknown conversion %d'],
  ['plain words', 'has no conversion in it'],
])('%s is refused', async (layout, message) => {
  await expect(parsedText('', { layout })).rejects.toThrow(message);
});
