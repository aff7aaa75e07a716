/**
 * The examples in a Markdown file, and how to run one in a folder where the package is installed.
 *
 * - A `ts` block is a whole program. Its `// prints: …` comments are the lines that it must print.
 * - A `console` block is commands after `$ `, each followed by all that it shows on a terminal.
 */
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { transformSync } from 'esbuild';
import { expect } from 'vitest';

export interface Example {
  language: 'ts' | 'console';
  line: number;
  code: string;
}

export function examplesIn(file: string): Example[] {
  const markdown = readFileSync(file, 'utf8');
  return [...markdown.matchAll(/^```(ts|console)\n(.*?)^```$/gms)].map((block) => ({
    language: block[1],
    line: markdown.slice(0, block.index).split('\n').length,
    code: block[2],
  }));
}

export function linesPrintedBy(code: string): string[] {
  return [...code.matchAll(/\/\/ prints: ?(.*)/g)].map(([, line]) => line);
}

function checkProgram(code: string, cwd: string) {
  writeFileSync(join(cwd, 'example.mjs'), transformSync(code, { loader: 'ts', target: 'node20' }).code);
  const { stdout, stderr, status } = spawnSync(process.execPath, ['example.mjs'], { cwd, encoding: 'utf8' });
  const printed = linesPrintedBy(code).map((line) => `${line}\n`);
  expect({ stdout, stderr, status }).toEqual({ stdout: printed.join(''), stderr: '', status: 0 });
}

function checkCommands(code: string, cwd: string) {
  const PATH = join(cwd, 'node_modules/.bin') + delimiter + process.env.PATH;
  // Were `kopi` not installed here, npx must not fetch a package of that name.
  const env = { ...process.env, PATH, npm_config_yes: 'false', npm_config_offline: 'true' };
  for (const step of code.split(/^\$ /m).slice(1)) {
    // A command goes on after a line that ends in a backslash or a pipe.
    const [, command, output] = step.match(/^((?:.*[\\|]\n)*.*)\n([\s\S]*)$/);
    const { stdout } = spawnSync('bash', ['-c', `exec 2>&1\n${command}`], { cwd, env, encoding: 'utf8' });
    expect(stdout.replaceAll('\r\n', '\n').trimEnd(), command).toBe(output.trimEnd());
  }
}

export function checkExample({ language, code }: Example, cwd: string) {
  (language === 'ts' ? checkProgram : checkCommands)(code, cwd);
}
