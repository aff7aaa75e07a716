/**
 * esbuild inlines a numeric constant only from a file that imports nothing. Any other stays a variable, which costs
 * a declaration in every user's bundle and a load at every use. So this plugin splits each of the engine's files in
 * two: its numeric constants become a module without imports, `file.ts?constants`, from which the rest imports them.
 */
import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import type { Plugin } from 'esbuild';

const SUFFIX = '?constants';

/** A top-level constant whose value is arithmetic on number literals alone. */
const CONSTANT = /^(export )?const ([A-Z][A-Z\d_]*)(?:: number)? = ((?:0x[\da-f]+\b|0b|[-+*/<(). \d_])+);$/gm;

function constantsOf(source: string): string {
  return Array.from(source.matchAll(CONSTANT), ([, , name, value]) => `export const ${name} = ${value};`).join('\n');
}

function importingConstants(source: string, file: string): string {
  return source.replace(CONSTANT, (_, exported, name) => {
    const imported = `import { ${name} } from './${file}${SUFFIX}';`;
    return exported ? `${imported} export { ${name} };` : imported;
  });
}

export const INLINE_CONSTANTS: Plugin = {
  name: 'inline-constants',
  setup: ({ onLoad }) =>
    onLoad({ filter: /[\\/]engine[\\/].*\.ts$/ }, async ({ path, suffix }) => {
      const source = await readFile(path, 'utf8');
      const contents = suffix === SUFFIX ? constantsOf(source) : importingConstants(source, basename(path));
      return { contents, loader: 'ts' };
    }),
};
