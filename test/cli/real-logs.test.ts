/** Runs only where the real logs lie beside the checkout. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { findJdk25 } from '../../scripts/jdk.js';
import { kopi, parseLines, ROOT, run } from './kopi.js';

const DATA = join(ROOT, '../shared/data');
const log = (name: string) => join(DATA, 'logs', name);

describe.skipIf(!existsSync(log('formats.json')))('real logs', () => {
  test('every format gives the fields that JDK 25 does', ({ skip }) => {
    const java = findJdk25();
    if (java === null) return skip('JDK 25 is not installed');
    const formats = JSON.parse(readFileSync(log('formats.json'), 'utf8'));
    const pairs = formats.map(({ pattern, file }) => [pattern, log(file)]);
    const answers = run(java, [join(ROOT, 'test/cli/Fields.java'), ...pairs.flat()]).stdout.split('\f');
    formats.forEach(({ matched }, index) => {
      const records = parseLines(kopi(['extract', ...pairs[index]]).stdout);
      const lines = records.map((record) =>
        Object.values(record).reduce((all, each) => `${all}${each ?? '\x01'}\0`, ''),
      );
      expect(lines.length).toBe(matched);
      expect(lines).toEqual(answers[index].split('\n').slice(0, -1));
    });
  });

  test("the built-in grok library and Logstash's agree on the access log", () => {
    const parse = (...args: string[]) =>
      parseLines(kopi(['extract', '--grok', ...args, '%{COMBINEDAPACHELOG}', log('access.log')]).stdout);
    const builtIn = parse();
    expect(builtIn.length).toBe(9999);
    expect(builtIn).toEqual(parse('--patterns', join(DATA, 'grok/legacy')));
  });
});
