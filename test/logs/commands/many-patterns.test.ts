import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { Pattern, PatternSyntaxException } from '../../../index.js';
import { GrokError, readFields } from '../../../logs/index.js';
import { extracted, file, messagesOf, read } from '../run-in-process.js';

const log = file('orders.log', 'paid 12\nzoë left\nother\n');
const RULES = 'paid (?<sum>\\d+)\n\n(?<user>zoë) left\n';
const RECORDS = '{"pattern":1,"sum":"12"}\n{"pattern":3,"user":"zoë"}\n';

describe('regexpFile', () => {
  test.each([
    ['UTF-8', RULES],
    ['no last line end', RULES.trimEnd()],
    ['a mark and CRLF', `\ufeff${RULES.replaceAll('\n', '\r\n')}`],
    ['CR', RULES.replaceAll('\n', '\r')],
    ['blank lines with spaces', RULES.replace('\n\n', '\n \t\n')],
    ['the mark of a second file', RULES.replace('\n\n', '\n\n\ufeff')],
    ['UTF-16', Buffer.from(`\ufeff${RULES}`, 'utf16le')],
    ['windows-1252', Buffer.from(RULES, 'latin1')],
    ['gzip', gzipSync(RULES)],
  ])('reads %s', async (_, content) => {
    const { text } = await extracted([], log, { regexpFile: file('rules', content), withPattern: true });
    expect(text).toBe(RECORDS);
  });

  test('follows the patterns that are given, and numbers go on through the files', async () => {
    const regexpFile = [file('first', RULES), file('second', '(?<pattern>oth)er\n')];
    const records = [];
    for await (const each of readFields('paid', log, { regexpFile, withPattern: true })) records.push(each);
    expect(records).toEqual([
      { pattern: 1, 0: 'paid' },
      { pattern: 4, user: 'zoë' },
      { pattern: 5, _pattern: 'oth' },
    ]);
  });

  test.each([
    [{}, 'a\n\nb(\n', PatternSyntaxException, /broken"?:3: Unclosed group near index 2\nb\(/],
    [{ grok: true }, '%{INT}\n%{NO_SUCH}\n', GrokError, /broken"?:2: .*NO_SUCH/],
    [{}, '\n \n', Error, /broken"?: There is no pattern in it/],
  ])('an error names its place', async (options, content, kind, message) => {
    const run = extracted([], log, { ...options, regexpFile: file('broken', content) });
    await expect(run).rejects.toThrow(message);
    await expect(run).rejects.toBeInstanceOf(kind);
  });

  test('so does a search that passes its limit', async () => {
    const regexpFile = file('slow', 'paid\n(a+)+\\1b\n');
    const run = await extracted([], file('a.log', 'a'.repeat(40)), { regexpFile, maxSteps: 1000 });
    expect(messagesOf(run)).toEqual([expect.stringMatching(/the pattern at .*slow"?:2: Limit exceeded/)]);
  });

  test('is not standard input', async () => {
    await expect(extracted([], log, { regexpFile: '-' })).rejects.toThrow('takes a file, not -');
  });

  test('must exist, and is never overwritten', async () => {
    await expect(extracted([], log, { regexpFile: 'no-such-rules' })).rejects.toThrow('no-such-rules');
    const rules = file('kept', RULES);
    await expect(extracted([], log, { regexpFile: rules, unmatched: rules })).rejects.toThrow('the pattern file');
    expect(read(rules)).toBe(RULES);
  });
});

test.each([
  [{ format: 'csv' }, 'pattern,sum,user\r\n1,12,\r\n2,,zoë\r\n'],
  [{ shape: 'logstash', grok: true }, '{"pattern":1,"sum":"12"}\n{"pattern":2,"user":"zoë"}\n'],
])('withPattern under %j', async (options, expected) => {
  const { text } = await extracted(['paid (?<sum>\\d+)', '(?<user>zoë) left'], log, { ...options, withPattern: true });
  expect(text).toBe(expected);
});

test('a long list gives what its patterns give one by one, each record standing alone', async () => {
  const numbered = Array.from({ length: 40 }, (_, n) => `event ${n} took \\d+`);
  const patterns = [...numbered, '^start', 'end$', '(?i)ZOË|\\bzoë', '(\\w)\\1!', '\\d\\s+start', '\\b[A-Z]{2}\\d\\b'];
  const samples = [
    'start',
    'no start 1',
    'start of the end',
    'the end',
    'end.',
    'zoë',
    'aa!',
    'ab!',
    'AB1',
    '',
    '😀 AB12',
  ];
  // The second thousand match the first pattern, so the list stops filtering and begins again.
  const line = (n) => (n % 3 === 0 ? samples[(n / 3) % samples.length] : `event ${n % 50} took ${n}`);
  const lines = Array.from({ length: 3000 }, (_, n) => (n >= 1000 && n < 2000 ? 'event 0 took 1' : line(n)));
  const compiled = patterns.map((pattern) => Pattern.compile(pattern).asPredicate());
  const expected = lines.map((text) => compiled.findIndex((isIn) => isIn(text)) + 1).filter((number) => number > 0);
  const found = [];
  for await (const { pattern } of readFields(patterns, file('long.log', lines.join('\n')), { withPattern: true })) {
    found.push(pattern);
  }
  expect(found).toEqual(expected);
});
