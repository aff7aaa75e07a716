/**
 * The README's examples, and how to run one in a folder where the package is installed.
 *
 * - A `ts` block is a whole program. Its `// prints: …` comments are the lines that it must print.
 * - A `console` block is commands after `$ `, each followed by all that it shows on a terminal.
 */
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { expect } from 'vitest';

export interface Example {
  language: 'ts' | 'console';
  line: number;
  code: string;
}

export function readmeExamples(): Example[] {
  const readme = readFileSync('README.md', 'utf8');
  return [...readme.matchAll(/^```(ts|console)\n(.*?)^```$/gms)].map((block) => ({
    language: block[1],
    line: readme.slice(0, block.index).split('\n').length,
    code: block[2],
  }));
}

function checkProgram(code: string, cwd: string) {
  writeFileSync(join(cwd, 'example.mjs'), transformSync(code, { loader: 'ts', target: 'node20' }).code);
  const { stdout, stderr, status } = spawnSync(process.execPath, ['example.mjs'], { cwd, encoding: 'utf8' });
  const printed = [...code.matchAll(/\/\/ prints: ?(.*)/g)].map(([, line]) => `${line}\n`).join('');
  expect({ stdout, stderr, status }).toEqual({ stdout: printed, stderr: '', status: 0 });
}

function checkCommands(code: string, cwd: string) {
  // Were `kopi` not installed here, npx must not fetch a package of that name.
  const env = { ...process.env, npm_config_yes: 'false', npm_config_offline: 'true' };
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
