/** `npm run fuzz`: hands the command line to the regex fuzzer, or with --scanner to Scanner's. */
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build, type Plugin } from 'esbuild';

/** So that modules still find the files that lie beside them. */
const keepModuleUrls: Plugin = {
  name: 'keep-module-urls',
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replaceAll('import.meta.url', JSON.stringify(pathToFileURL(path).href)),
      loader: 'ts',
    }));
  },
};

/** The engine runs bundled, as it ships. Module by module, with enums not inlined, it is far slower. */
async function runBundled(entry: string): Promise<void> {
  const cache = fileURLToPath(new URL('../../node_modules/.cache/', import.meta.url));
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, 'fuzz-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  const outfile = join(folder, 'fuzz.mjs');
  const entryPoints = [fileURLToPath(new URL(entry, import.meta.url))];
  await build({
    entryPoints,
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
    packages: 'external',
    plugins: [keepModuleUrls],
  });
  await import(pathToFileURL(outfile).href);
}

const scanner = process.argv.indexOf('--scanner');
if (scanner >= 0) process.argv.splice(scanner, 1);
await runBundled(scanner >= 0 ? './scanner/main.ts' : './regex.ts');
