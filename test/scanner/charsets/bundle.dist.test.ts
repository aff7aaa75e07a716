import { spawnSync } from 'node:child_process';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';

const READ = `import { Scanner } from 'kopi-regex';
  for (const [charset, ...bytes] of [['Shift_JIS', 0x83, 0x52], ['SJIS', 0x83, 0x52], ['KOI8-R', 0xc1], ['IBM850', 0x82]]) {
    try { console.log(new Scanner(Uint8Array.from(bytes), charset).next()); } catch (error) { console.log(error.message); }
  }`;

function bundle(contents) {
  const options = { bundle: true, format: 'esm', platform: 'browser', tsconfigRaw: {}, write: false };
  return buildSync({ ...options, logLevel: 'error', stdin: { contents, resolveDir: '.' } }).outputFiles[0].text;
}

const run = (input) => spawnSync(process.execPath, ['--input-type=module'], { input, encoding: 'utf8' });

test.each([
  ['Node finds the tables by itself', () => READ],
  ['a bundle has the tables when it imports them', () => bundle(`import 'kopi-regex/charsets'; ${READ}`)],
])('%s', (_, program) => {
  expect(run(program())).toMatchObject({ stdout: 'コ\nコ\nа\né\n', stderr: '' });
});

test('a bundle without them falls back on the host, and says how to add them', () => {
  const { stdout, stderr } = run(bundle(READ));
  expect(stdout).toMatch(/^コ\nコ\nа\nUnsupported charset: 'IBM850'\. .*import 'kopi-regex\/charsets'/);
  expect(stderr.match(/Warning: .*kopi-regex\/charsets/g)).toHaveLength(1);
});
