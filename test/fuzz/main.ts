/** `npm run fuzz`: hands the command line to the regex fuzzer, or with --scanner or --sets to that one. */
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

const OTHER_FUZZERS: Record<string, string> = { '--scanner': './scanner/main.ts', '--sets': './sets/main.ts' };
const at = process.argv.findIndex((argument) => Object.hasOwn(OTHER_FUZZERS, argument));
await runBundled(at < 0 ? './regex.ts' : OTHER_FUZZERS[process.argv.splice(at, 1)[0]]);
