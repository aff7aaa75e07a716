/** Every console example in the manual prints what it shows. */
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder, ROOT, shell } from './kopi.js';

const manual = readFileSync(join(ROOT, 'docs/command-line.md'), 'utf8');
const examples = [...manual.matchAll(/```console\n\$ (.*)\n([^`]*)```/g)].map(([, command, shown]) => ({
  command,
  shown,
}));
symlinkSync(join(ROOT, 'examples'), join(folder, 'examples'));

test('there are examples', () => expect(examples).not.toEqual([]));

test.each(examples)('$command', ({ command, shown }) => {
  expect(shell(`{ ${command}; } 2>&1`).stdout).toBe(shown);
});
