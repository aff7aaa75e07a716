import { spawnSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';

/** What a user's bundler makes of a program and dist/ for a browser. It fails on any import from `node:`. */
function bundle(contents) {
  const options = { bundle: true, minify: true, format: 'esm', platform: 'browser', tsconfigRaw: {}, write: false };
  return buildSync({ ...options, logLevel: 'error', stdin: { contents, resolveDir: '.' } }).outputFiles[0].text;
}

const run = (input) => spawnSync(process.execPath, ['--input-type=module'], { input, encoding: 'utf8' });

const PATTERN_ALONE = "export { Pattern } from 'kopi-regex';";
const EVERYTHING = "export * from 'kopi-regex'; export * from 'kopi-regex/logs'; import 'kopi-regex/unicode-names';";

test('Pattern alone is at most 85 KB, minified and gzipped', () => {
  const { length } = gzipSync(bundle(PATTERN_ALONE));
  console.log(`Pattern alone: ${length} bytes, minified and gzipped`);
  expect(length).toBeLessThanOrEqual(85_000);
});

test.each([
  ['sets', 'patternIndex'],
  ['scanner', 'findWithinHorizon'],
  ['charsets', 'windows-1252'],
  ['locale table', 'de-CH'],
  ['grok library', 'COMBINEDAPACHELOG'],
  ['character names', 'SNOWMAN'],
])('Pattern alone brings no %s', (_, trace) => {
  expect(bundle(EVERYTHING).includes(trace)).toBe(true);
  expect(bundle(PATTERN_ALONE).includes(trace)).toBe(false);
});

test('a bundle has character names when it imports them, and says how when it does not', () => {
  const program = String.raw`import { Pattern } from 'kopi-regex'; console.log(Pattern.matches('\\N{SNOWMAN}', '☃'));`;
  const catching = (code) => `process.on('uncaughtException', (error) => console.log(error.message)); ${code}`;
  expect(run(bundle(`import 'kopi-regex/unicode-names'; ${program}`)).stdout).toBe('true\n');
  expect(run(bundle(catching(program))).stdout).toContain('kopi-regex/unicode-names');
});

test('a bundle that both imports and requires the package has one set of classes', () => {
  const program = "import { Pattern } from 'kopi-regex'; console.log(Pattern === require('kopi-regex').Pattern);";
  expect(run(bundle(program)).stdout).toBe('true\n');
});

test('the build leaves exported classes and functions their names', async () => {
  const exported = Object.entries({ ...(await import('kopi-regex')), ...(await import('kopi-regex/logs')) });
  const functions = exported.filter(([, value]) => typeof value === 'function');
  expect(functions.length).toBeGreaterThan(15);
  for (const [name, value] of functions) expect(value.name).toContain(name);
});
