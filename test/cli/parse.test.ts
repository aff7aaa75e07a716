/** `kopi parse` and `kopi formats` as processes. What they make of logs is tested in test/logs/formats. */
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BUILT_IN_FORMATS } from '../../logs/formats/built-in/index.js';
import { file, folder, kopi, parseLines, ROOT, Running, shell } from './kopi.js';

const manual = readFileSync(join(ROOT, 'docs/parse.md'), 'utf8');
symlinkSync(join(ROOT, 'examples'), join(folder, 'examples'));

test.each([...manual.matchAll(/```console\n\$ (.*)\n([^`]*)```/g)].map(([, ...example]) => example))(
  'the manual: %s',
  (command, shown) => expect(shell(`{ ${command}; } 2>&1`).stdout).toBe(shown),
);

test("the README's first command accounts for every line", () => {
  const { stdout, stderr, status } = kopi(['parse', 'examples/app.log']);
  expect([stderr, status]).toEqual(['kopi: examples/app.log has the format general\n', 0]);
  expect(parseLines(stdout).flatMap(({ message }) => message.split('\n'))).toHaveLength(10);
  expect(readFileSync(join(ROOT, 'README.md'), 'utf8')).toContain(stdout.split('\n')[0]);
});

test('formats lists every format, as the manual does, and the grok definitions', () => {
  const { stdout } = kopi(['formats']);
  for (const { name } of BUILT_IN_FORMATS)
    expect([stdout.includes(`\n${name}`), manual.includes(`\`${name}\``)], name).toEqual([true, true]);
  expect(stdout).toMatch(/^COMBINEDAPACHELOG +\S/m);
  expect(kopi(['formats', 'klog']).stdout).toContain('"source_file":"stock.go","source_line":41');
  expect(kopi(['formats', 'nosuch'])).toMatchObject({ status: 2, stdout: '' });
});

test('workers know the header, the year and the lines of the whole file', () => {
  const rows = (header: string, row: string) => `#Fields: ${header}\n${`${row} ${'x'.repeat(400)}\n`.repeat(4000)}`;
  const w3c =
    rows('date time sc-status x', '2025-03-14 09:26:53 200') + rows('date time c-ip x', '2025-03-14 09:26:54 ::1');
  const syslog = ['Dec 31', 'Jan  1']
    .map((day) => `${day} 12:00:00 till shop: ${'x'.repeat(400)}\n`.repeat(4000))
    .join('');
  const args = ['parse', '--with-source', '--year', '2011', file('w3c.log', w3c), file('syslog', syslog)];
  const { stdout } = kopi([...args, '--jobs', '3']);
  expect(stdout === kopi(args).stdout).toBe(true);
  const records = parseLines(stdout);
  expect([records[7999], records[15999]]).toMatchObject([
    { 'c-ip': '::1', file: 'w3c.log', line: 8002 },
    { time: '2012-01-01T12:00:00', file: 'syslog', line: 8000 },
  ]);
});

test('a followed file is read before it has filled a sample', async () => {
  const running = new Running(['parse', '--follow', file('growing.log', '{"level":30,"msg":"ready"}\n')]);
  await running.printed('{"time":null,"level":"INFO","message":"ready"}\n');
  running.child.kill('SIGTERM');
  expect([await running.status, running.stderr]).toEqual([0, 'kopi: growing.log has the format json\n']);
});
