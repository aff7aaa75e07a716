/**
 * Builds dist/. The entry points share one copy of the engine, and so one WebAssembly memory and one set of classes.
 * Everything is written to a staging folder and swapped in whole, so dist/ is never half-written.
 * With a folder as its argument, it writes only the ES modules, and writes them there.
 */
import { execFileSync } from 'node:child_process';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type BuildOptions, build, type Plugin, type TransformOptions, transform } from 'esbuild';
import { INLINE_CONSTANTS } from './inline-constants.js';
import { privateNames } from './private-names.js';
import { shortenLocals } from './shorten-locals.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Each file in dist/ that something outside names, and its source. */
const ENTRY_POINTS: Record<string, string> = {
  index: 'index.ts',
  node: 'scanner/sources/node.ts',
  logs: 'logs/index.ts',
  'logs-portable': 'logs/portable.ts',
  'logs-worker': 'logs/run/worker.ts',
  'unicode-names': 'engine/unicode/unicode-names.ts',
  charsets: 'scanner/charsets/charset-tables.ts',
  kopi: 'cli/main.ts',
};

/** These run only as ES modules, in a process or a thread of their own. */
const PROGRAMS = ['kopi', 'logs-worker'];

/** Large tables, which lie beside the code so that Node can read one at its first use. */
const TABLES = ['engine/unicode/unicode-names.json', 'scanner/charsets/charset-tables.json'];

/**
 * gzip picks one code for each long stretch of a file, and packed numbers want another code than JavaScript does.
 * Strewn through the engine, the Unicode tables make a user's bundle 2 KB larger than they do side by side at its start.
 */
const UNICODE_TABLES = ['categories', 'properties', 'graphemes', 'case', 'normalization', 'scripts', 'blocks'];
/** gzip looks back only 32 KB. With these first, each folder's code stays together, and not where a chance import pulls it. */
const FIRST_MODULES = ['text/text', 'search/strategy', 'syntax/parse', 'backends/wasm/opcodes'];

const BUNDLE_OPTIONS: BuildOptions = {
  absWorkingDir: ROOT,
  // dist/ is flat, because code in any chunk finds the worker and the tables beside itself.
  chunkNames: 'chunk-[hash]',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'neutral',
  target: 'es2022',
  packages: 'external',
  // Inlines numeric constants across files.
  minifySyntax: true,
  plugins: [INLINE_CONSTANTS],
  // Injected files come before all others.
  inject: [...UNICODE_TABLES.map((name) => `unicode/tables/${name}`), ...FIRST_MODULES].map(
    (path) => `./engine/${path}.ts`,
  ),
  logLevel: 'warning',
};

/** For a profile, `KEEP_NAMES=1` leaves every name as it is in the source. */
const KEEPS_NAMES = process.env.KEEP_NAMES === '1';

async function bundle(outdir: string): Promise<void> {
  const mangleProps = KEEPS_NAMES ? undefined : privateNames(ROOT);
  const { metafile } = await build({
    ...BUNDLE_OPTIONS,
    entryPoints: ENTRY_POINTS,
    outdir,
    mangleProps,
    metafile: true,
  });
  for (const name of KEEPS_NAMES ? [] : Object.keys(metafile.outputs)) {
    const file = resolve(ROOT, name);
    writeFileSync(file, await shortenLocals(readFileSync(file, 'utf8')));
  }
  for (const table of TABLES) copyFileSync(join(ROOT, table), join(outdir, basename(table)));
}

/** The CommonJS copy uses the tables and the worker of the folder above it. */
const TABLES_ABOVE: Plugin = {
  name: 'tables-above',
  setup: ({ onResolve }) =>
    onResolve({ filter: /\.json$/ }, ({ path }) => ({ path: `../${basename(path)}`, external: true })),
};
const TO_COMMON_JS: TransformOptions = { format: 'cjs', supported: { 'dynamic-import': false } };
const IMPORT_META_ABOVE: TransformOptions = {
  define: { 'import.meta.url': 'importMeta.url' },
  banner: `"use strict";
const importMeta = { get url() { return process.getBuiltinModule("url").pathToFileURL(__dirname).href; } };`,
};

/**
 * A second copy, for loaders whose `require` cannot load an ES module, such as Jest's. Node and bundlers can, and
 * package.json's `exports` send them to the first copy, so that a program never holds two sets of classes.
 * esbuild shares chunks only among ES modules, so they are made as such and then converted one by one.
 */
async function bundleCommonJs(outdir: string): Promise<void> {
  const entryPoints = Object.fromEntries(Object.entries(ENTRY_POINTS).filter(([name]) => !PROGRAMS.includes(name)));
  const { outputFiles } = await build({
    ...BUNDLE_OPTIONS,
    entryPoints,
    outdir,
    plugins: [INLINE_CONSTANTS, TABLES_ABOVE],
    write: false,
  });
  mkdirSync(outdir);
  writeFileSync(join(outdir, 'package.json'), '{ "type": "commonjs" }\n');
  for (const { path, text } of outputFiles) {
    const { code } = await transform(text, { ...TO_COMMON_JS, ...(text.includes('import.meta') && IMPORT_META_ABOVE) });
    writeFileSync(path, code);
  }
}

function declareTypes(outDir: string): void {
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json', '--outDir', outDir], {
    cwd: ROOT,
    stdio: 'inherit',
  });
}

const declarationOf = (path: string): string => path.replace(/\.[jt]s$/, '.d.ts');

/** These declaration files, and all that they lead to other than through `skipped`. */
function reachedFrom(files: string[], skipped?: string): Set<string> {
  const reached = new Set(files);
  for (const file of reached) {
    for (const [, path] of readFileSync(file, 'utf8').matchAll(/(?:from |import\()['"](\.[^'"]+\.js)['"]/g)) {
      const target = declarationOf(join(dirname(file), path));
      if (target !== skipped) reached.add(target);
    }
  }
  return reached;
}

/**
 * The engine's inner door exports names that are stripped as internal, and leads to types that a user's project may
 * lack, such as WebAssembly's. This keeps only the names that these declarations take from it.
 */
function narrowDoor(door: string, users: Set<string>): void {
  const TAKEN = /\{[^{}]*\} from '[./]*engine\/internal\.js'|engine\/internal\.js['"]\)\.\w+/g;
  const taken = new Set([...users].flatMap((file) => readFileSync(file, 'utf8').match(TAKEN)?.join().split(/\W+/)));
  const exports = [...readFileSync(door, 'utf8').matchAll(/^(export (?:type )?)\{(.*)\}( from .*)/gm)];
  const lines = exports.flatMap(([, keyword, list, from]) => {
    const names = list.split(',').filter((item) => taken.has(item.match(/(\w+)\s*$/)?.[1] ?? '*'));
    return names.length > 0 ? [`${keyword}{${names} }${from}\n`] : [];
  });
  writeFileSync(door, lines.join(''));
}

/** tsc declares every source file. This keeps those that the entry points' declarations lead to. */
function pruneDeclarations(folder: string): void {
  const entries = Object.values(ENTRY_POINTS)
    .map((source) => declarationOf(join(folder, source)))
    .filter(existsSync);
  const door = join(folder, 'engine/internal.d.ts');
  narrowDoor(door, reachedFrom(entries, door));
  const kept = reachedFrom(entries);
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    if (name.endsWith('.d.ts') && !kept.has(join(folder, name))) rmSync(join(folder, name));
  }
}

function swapIn(built: string, dist: string, retired: string): void {
  if (existsSync(dist)) renameSync(dist, retired);
  renameSync(built, dist);
}

async function buildDist(): Promise<void> {
  const cache = join(ROOT, 'node_modules/.cache');
  mkdirSync(cache, { recursive: true });
  const staging = mkdtempSync(join(cache, 'build-'));
  try {
    const built = join(staging, 'new');
    await bundle(built);
    await bundleCommonJs(join(built, 'cjs'));
    declareTypes(join(built, 'types'));
    pruneDeclarations(join(built, 'types'));
    swapIn(built, join(ROOT, 'dist'), join(staging, 'old'));
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}

const [otherFolder] = process.argv.slice(2);
if (otherFolder === undefined) await buildDist();
else await bundle(resolve(otherFolder));
