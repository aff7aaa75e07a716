import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

/** Every import under a folder, of types too, as its file and what it names: a top-level folder or a package. */
function importsUnder(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.ts'));
  return files.flatMap((name) => {
    const file = join(folder, name);
    const code = readFileSync(file, 'utf8');
    return [...code.matchAll(/(?:^(?:import|export|\}).* from |^import |\bimport\()'([^']+)'/gm)].map(([, path]) => ({
      file,
      target: (path.startsWith('.') ? join(dirname(file), path) : path).split(/[/:]/)[0],
    }));
  });
}

test.each([
  ['engine', ['engine']],
  ['scanner', ['scanner', 'engine', 'node']],
  ['cli', ['cli', 'scanner', 'engine', 'node', 'commander', 'package.json']],
])('%s imports only from %j', (folder, allowed) => {
  const imports = importsUnder(folder);
  expect(imports).not.toEqual([]);
  expect(imports.filter(({ target }) => !allowed.includes(target))).toEqual([]);
});
