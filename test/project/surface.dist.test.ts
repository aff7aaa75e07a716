/** Every export is a promise. After a deliberate addition, update the snapshot with `npx vitest run surface -u`. */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { privateNames } from '../../scripts/private-names.js';
import { surfaceOf, undocumented, withoutComments } from './declarations.js';

const entries = Object.entries(manifest.exports)
  .filter(([, { types }]) => types !== undefined)
  .map(([path, { types }]) => ({ specifier: manifest.name + path.slice(1), types }));

const byName = (a, b) => (a.name < b.name ? -1 : 1);

test('the public surface is as recorded', async () => {
  const surfaces = entries.map(({ specifier, types }) => ({ specifier, ...surfaceOf(types) }));
  const exported = new Set(surfaces.flatMap((surface) => surface.exported.map(({ text }) => text)));
  const mentioned = new Map(surfaces.flatMap((surface) => surface.mentioned.map((each) => [each.text, each])));
  const section = (title, declarations) =>
    `// ${title}\n${declarations
      .sort(byName)
      .map(({ text }) => withoutComments(text))
      .join('')}`;
  const sections = [
    ...surfaces.map((surface) => section(surface.specifier, surface.exported)),
    section(
      'Mentioned above, and exported by no entry point',
      [...mentioned.values()].filter(({ text }) => !exported.has(text)),
    ),
  ];
  await expect(sections.join('\n')).toMatchFileSnapshot('fixtures/public-surface.txt');
});

test('the build renames no member that the surface has', () => {
  const renamed = privateNames('.');
  const surface = readFileSync('test/project/fixtures/public-surface.txt', 'utf8').replace(/^ *private .*/gm, '');
  expect(renamed.test('captureRegisters')).toBe(true);
  expect(surface.match(/\w+(?=\??[:(<])/g).filter((name) => renamed.test(name))).toEqual([]);
});

describe.each(entries)('$specifier', ({ specifier, types }) => {
  test('exports at run time just the values that it declares', () => {
    const program = `import('${specifier}').then((all) => console.log(JSON.stringify(Object.keys(all))))`;
    const values = surfaceOf(types).exported.filter(({ text }) => /^export declare /m.test(text));
    const atRunTime = JSON.parse(execFileSync(process.execPath, ['-e', program], { encoding: 'utf8' }));
    expect(atRunTime).toEqual(values.map(({ name }) => name).sort());
  });

  test('has a doc comment on every export and every member', () => {
    const { exported, mentioned } = surfaceOf(types);
    expect(undocumented([...exported, ...mentioned])).toEqual([]);
  });
});

test('the check for doc comments finds one that is missing', () => {
  const text = 'export declare class A {\n    /** Fine. */\n    b(): void;\n    b(x: 1): void;\n    static c: 1;\n}\n';
  expect(undocumented([{ name: 'A', text }])).toEqual(['A', 'A.c']);
});
