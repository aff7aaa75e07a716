/** The package as a new user gets it. These tests reach the npm registry, and the git URL installs what is committed. */
import { execFile, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { publint } from 'publint';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { checkExample, examplesIn } from '../project/doc-examples.js';

const scratch = mkdtempSync(join(tmpdir(), 'kopi-package-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const npm = (cwd, ...parts) => promisify(execFile)('npm', parts, { cwd });

async function pack() {
  await npm('.', 'pack', '--pack-destination', scratch);
  return join(scratch, `${manifest.name}-${manifest.version}.tgz`);
}

const USE_EVERY_ENTRY = String.raw`
  const scanner = new Scanner(fileSource('input.txt'));
  console.log(scanner.nextInt(), scanner.next(Pattern.compile('\\N{SNOWMAN}')), Grok.compile('%{WORD:w}').parse(scanner.next()));`;
const IMPORTS = `import { Pattern, Scanner } from 'kopi-regex';
  import { Grok } from 'kopi-regex/logs';
  import { fileSource } from 'kopi-regex/node';`;
const REQUIRES = IMPORTS.replace(/import (.*) from (.*);/g, 'const $1 = require($2);');

describe.each([
  ['tarball', pack],
  ['git-url', () => `git+${pathToFileURL('.')}`],
])('installed from the %s', (name, source) => {
  const cwd = join(scratch, name);
  const installed = join(cwd, 'node_modules/kopi-regex');
  const write = (file, content) => writeFileSync(join(cwd, file), content);
  const run = (command, parts) => {
    const { stdout, stderr, status } = spawnSync(command, parts, { cwd, encoding: 'utf8' });
    return { stdout, stderr, status };
  };
  const printing = (stdout) => ({ stdout, stderr: '', status: 0 });

  beforeAll(async () => {
    mkdirSync(cwd);
    write('package.json', '{}');
    await npm(cwd, 'install', '--no-audit', '--no-fund', '--prefer-offline', await source());
    write('input.txt', '66 ☃ tea\n');
  });

  test('only dist, the README and the licences ship', () => {
    expect(readdirSync(installed).sort()).toEqual(['LICENSE', 'LICENSE-UNICODE', 'README.md', 'dist', 'package.json']);
  });

  test('publint has nothing to say', async () => {
    expect((await publint({ pkgDir: installed, pack: false, strict: true })).messages).toEqual([]);
  });

  test.each([
    ['import', 'main.mjs', IMPORTS],
    ['require', 'main.cjs', REQUIRES],
  ])('every entry point works by %s, on one shared engine', (_, file, header) => {
    write(file, header + USE_EVERY_ENTRY);
    expect(run(process.execPath, [file])).toEqual(printing("66 ☃ { w: 'tea' }\n"));
  });

  test('kopi runs, on worker threads too', () => {
    const kopi = (...parts) => run(join(cwd, 'node_modules/.bin/kopi'), parts);
    expect(kopi('--version').stdout).toContain(manifest.version);
    for (const jobs of ['1', '2']) {
      const { stdout, status } = kopi('extract', '--jobs', jobs, '(?<id>\\d++) \\N{SNOWMAN}', 'input.txt');
      expect({ stdout, status }).toEqual({ stdout: '{"id":"66"}\n', status: 0 });
    }
  });

  // Those that read examples/ are for a checkout, and `npm test` runs them.
  const examples = examplesIn('README.md').filter(({ code }) => !code.includes('examples/'));
  test.each(examples)("the README's $language example at line $line runs as written", (example) =>
    checkExample(example, cwd),
  );

  test.each([
    ['node16', 'node16', { lib: ['es2022'], types: ['node'], typeRoots: [resolve('node_modules/@types')] }],
    ['bundler', 'esnext', { lib: ['es2022', 'dom'], types: [] }],
  ])('types resolve under %s', (moduleResolution, module, host) => {
    const misuse =
      "\n// @ts-expect-error: this would pass if the types were `any`\nPattern.compile('a').matcher('a').group().length.length;";
    const programs = examplesIn('README.md').filter(
      ({ language, code }) => language === 'ts' && (module === 'node16' || !/node:|process\./.test(code)),
    );
    const sources = [
      `${IMPORTS} import 'kopi-regex/unicode-names'; ${USE_EVERY_ENTRY}${misuse}`,
      ...programs.map(({ code }) => code),
    ];
    const files = sources.map((_, index) => `typed-${index}.mts`);
    for (const [index, file] of files.entries()) write(file, sources[index]);
    const compilerOptions = {
      ...host,
      module,
      moduleResolution,
      target: 'es2022',
      strict: true,
      noEmit: true,
      skipLibCheck: false,
    };
    write('tsconfig.json', JSON.stringify({ compilerOptions, files }));
    expect(run(resolve('node_modules/.bin/tsc'), [])).toEqual(printing(''));
  });
});
