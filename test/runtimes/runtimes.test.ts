/** The packed package, installed, on every host that the README names. */
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { format } from 'node:util';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { asSource } from '../jdk/case.js';
import { WRITTEN } from '../jdk/cases/index.js';
import { comparable } from '../jdk/comparable.js';
import { readFixture } from '../jdk/fixtures.js';
import { CONFIGURATIONS, forcesMemo } from '../jdk/run-case.js';
import { examplesIn, linesPrintedBy } from '../project/doc-examples.js';
import { readRecords } from '../scanner/records.js';
import { execute, inFirefox, inJest, inRuntime, inWorkerd, RUNTIMES } from './hosts.js';
import { writeProgram } from './program.js';

const sample = (all) => all.filter((_, index) => index % 5 === 0);
const recordings = sample([...Object.keys(WRITTEN), 'generated'].flatMap(readFixture));
const records = sample(['written', 'generated'].flatMap(readRecords));
const questions = {
  cases: recordings.map(([one]) => one),
  configurations: Object.keys(CONFIGURATIONS).filter((name) => !forcesMemo(name)),
  scripts: records.map(([script]) => script),
};

const examples = ['README.md', 'docs/api.md', 'test/runtimes/examples.md']
  .flatMap(examplesIn)
  .filter(({ language, code }) => language === 'ts' && !/from '(?!kopi-regex|node:)/.test(code))
  .map(({ code }) => code);
const NEEDS_NODE = /'node:|'kopi-regex\/node'|import \{(?! Grok \}).*'kopi-regex\/logs'/;

/** Hosts with Node's API must find the tables by themselves. The others are given them. */
const PROGRAMS = {
  node: { examples, imports: [] },
  portable: {
    examples: examples.filter((code) => !NEEDS_NODE.test(code)),
    imports: ['kopi-regex/unicode-names', 'kopi-regex/charsets'],
  },
};

const cwd = mkdtempSync(join(tmpdir(), 'kopi-runtimes-'));
afterAll(() => rmSync(cwd, { recursive: true, maxRetries: 5 }));
beforeAll(async () => {
  await execute(['npm', 'pack', '--pack-destination', cwd], '.');
  writeFileSync(join(cwd, 'package.json'), '{}');
  const tarball = `./${manifest.name}-${manifest.version}.tgz`;
  await execute(['npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', tarball], cwd);
  cpSync('examples', join(cwd, 'examples'), { recursive: true });
  for (const [name, { examples, imports }] of Object.entries(PROGRAMS)) {
    for (const ending of ['mjs', 'cjs'])
      await writeProgram(join(cwd, `${name}.${ending}`), questions, examples, imports);
  }
});

const HOSTS = [
  ...Object.entries(RUNTIMES).map(([name, runtime]) => [name, 'node.mjs', inRuntime.bind(null, runtime)]),
  ['Jest', 'node.cjs', inJest.bind(null, RUNTIMES['this Node'], 'node')],
  ['Jest on the newest Node', 'node.cjs', inJest.bind(null, RUNTIMES['the newest Node'], 'node')],
  ['Jest with jsdom', 'portable.cjs', inJest.bind(null, RUNTIMES['this Node'], 'jsdom')],
  ['Firefox', 'portable.mjs', inFirefox],
  ['workerd', 'portable.mjs', inWorkerd],
];

test.each(HOSTS)("%s runs the examples, and gives the JDK's answers", async (host, program, run) => {
  const { error, logged, answers, scanned, usedWebAssembly } = JSON.parse(await run(cwd, program));
  expect(error).toBeUndefined();
  const printed = logged.map((calls) => calls.flatMap((values) => format(...values).split('\n')));
  expect(printed).toEqual(PROGRAMS[program.split('.')[0]].examples.map(linesPrintedBy));
  for (const [row, configuration] of questions.configurations.entries()) {
    for (const [index, [one, expected]] of recordings.entries()) {
      const [theirs, ours] = comparable(one, expected, answers[row][index], false);
      expect(ours, `${configuration}: ${asSource(one)}`).toEqual(theirs);
    }
  }
  expect(scanned).toEqual(records.map(([, expected]) => expected));
  // workerd compiles no WebAssembly at run time.
  expect(usedWebAssembly).toBe(host !== 'workerd');
});

describe.each(Object.entries(RUNTIMES))('on %s', (_, runtime) => {
  test('import and require give the same classes', async () => {
    const program = `const required = require('kopi-regex');
      import('kopi-regex').then((imported) => console.log(String(imported.Pattern === required.Pattern)));`;
    writeFileSync(join(cwd, 'both.cjs'), program);
    expect(await execute([...runtime, 'both.cjs'], cwd)).toBe('true\n');
  });

  test('kopi runs', async () => {
    const kopi = [...runtime, join('node_modules/kopi-regex', manifest.bin.kopi)];
    const output = await execute([...kopi, 'extract', 'took=(?<took>\\d++)', 'examples/app.log'], cwd);
    expect(output).toBe('{"took":"42"}\n{"took":"57"}\n');
  });
});
