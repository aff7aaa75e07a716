import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const cwd = fileURLToPath(new URL('../../..', import.meta.url));

const node = (program: string) => [
  '--input-type=module',
  '--eval',
  `import { AsyncScanner, Scanner } from 'kopi-regex';
   import { stdinSource } from 'kopi-regex/node';
   import { writeSync } from 'node:fs';
   const say = (answer) => writeSync(1, answer + '\\n');
   ${program}`,
];

const CONVERSATION = String.raw`
  say(await scanner.nextLine());
  say(await scanner.nextInt() + await scanner.nextInt());
  say(await scanner.next('\\w+\\b'));
  await scanner.nextLine();
  say(await scanner.findInLine('\\d+(?= kg)'));
  say(await scanner.findWithinHorizon('<\\w+>', 0));
  say(await scanner.useDelimiter('\\s*;\\s*|\\s+').next());
  say(await scanner.hasNext());`;

test.each([
  ['stdinSource', 'new Scanner(stdinSource())'],
  // Node makes the pipe non-blocking when process.stdin is first touched.
  ['stdinSource on a non-blocking pipe', '(process.stdin, new Scanner(stdinSource()))'],
  ['AsyncScanner', 'new AsyncScanner(process.stdin)'],
])('%s answers each line of a pipe before the next is sent', async (_, open) => {
  const child = spawn(process.execPath, node(`const scanner = ${open}; ${CONVERSATION}`), {
    cwd,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const exit = once(child, 'exit');
  const answers = createInterface(child.stdout)[Symbol.asyncIterator]();
  for (const [line, answer] of [
    ['héllo there\r\n', 'héllo there'],
    ['40 2\n', '42'],
    ['word\n', 'word'],
    ['3 bags, 60 kg\n', '60'],
    ['a <tag>\n', '<tag>'],
    ['last\n', 'last'],
  ]) {
    child.stdin.write(line);
    expect((await answers.next()).value).toBe(answer);
  }
  child.stdin.end();
  expect((await answers.next()).value).toBe('false');
  expect((await exit)[0]).toBe(0);
});

test('stdinSource reads a file', () => {
  const path = fileURLToPath(import.meta.url);
  const file = openSync(path, 'r');
  const program = node('for (const line of new Scanner(stdinSource()).lines()) say(line);');
  const { stdout } = spawnSync(process.execPath, program, { cwd, stdio: [file, 'pipe', 'inherit'], encoding: 'utf8' });
  closeSync(file);
  expect(stdout).toBe(readFileSync(path, 'utf8'));
});
