import { expect, test } from 'vitest';
import { file, kopi } from './kopi.js';

test('what strangers wrote is escaped, and otherwise shown as it was', () => {
  const log = file('a\x1b[2J\n`scan`.log', '\u009b2J `rm` `encoding` maxSteps\u202e\n\n');
  const name = '"a\\u001b[2J\\n`scan`.log"';
  expect(kopi(['extract', '--type', 'n:int', '(?<n>.+)', log, 'no\x07']).stderr.split('\n')).toEqual([
    'kopi: error: "no\\u0007": No such file or directory',
    `kopi: warning: ${name}:1: 1 value of n did not convert to int and stays a string: "\\u009b2J \`rm\` \`encoding\` maxSteps\\u202e"`,
    expect.stringContaining(`did not match, at ${name}:2 `),
    '',
  ]);
});

test("a word of the user's is not taken for an option", () => {
  expect(kopi(['extract', '--encoding', '`jobs`', 'a']).stderr).toContain("'`jobs`'");
});

test.each([
  ['(?<cup_size>\\d+)', /missing trailing '>' near index 6\n.*\^\nIn Java, .*letters and digits.*--grok/s],
  ['(?<_cup>\\d+)', /Latin letter.*\nIn Java, /s],
  ['(?P<cup>\\d+)', /Unknown inline modifier.*with no P/s],
  ['(?<cup', /missing trailing '>' near index 6\n\(\?<cup\n$/],
])("%s gets Java's message, and a hint if one helps", (pattern, message) => {
  expect(kopi(['extract', pattern]).stderr).toMatch(message);
});
