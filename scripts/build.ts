/**
 * Builds dist/. The entry points share one copy of the engine, and so one WebAssembly memory and one set of classes.
 * Everything is written to a staging folder and swapped in whole, so dist/ is never half-written.
 * With a folder as its argument, it writes only the JavaScript, and writes it there.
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
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Each file in dist/ that something outside names, and its source. */
const ENTRY_POINTS: Record<string, string> = {
  index: 'index.ts',
  node: 'scanner/sources/node.ts',
  logs: 'logs/index.ts',
  'logs-portable': 'logs/portable.ts',
  'logs-worker': 'logs/run/worker.ts',
  'unicode-names': 'engine/unicode/unicode-names.ts',
  kopi: 'cli/main.ts',
};

function bundle(outdir: string): void {
  buildSync({
    absWorkingDir: ROOT,
    entryPoints: ENTRY_POINTS,
    outdir,
    // dist/ is flat, because code in any chunk finds the worker and the character names beside itself.
    chunkNames: 'chunk-[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'neutral',
    target: 'es2022',
    packages: 'external',
    // Inlines numeric constants across files. Names stay, for stack traces and profiles.
    minifySyntax: true,
    logLevel: 'warning',
  });
  copyFileSync(join(ROOT, 'engine/unicode/unicode-names.json'), join(outdir, 'unicode-names.json'));
}

function declareTypes(outDir: string): void {
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json', '--outDir', outDir], {
    cwd: ROOT,
    stdio: 'inherit',
  });
}

/** tsc declares every source file. This keeps those that the entry points' declarations lead to. */
function pruneDeclarations(folder: string): void {
  const declarationOf = (path: string): string => path.replace(/\.[jt]s$/, '.d.ts');
  const entries = Object.values(ENTRY_POINTS).map((source) => declarationOf(join(folder, source)));
  const kept = new Set(entries.filter(existsSync));
  for (const file of kept) {
    for (const [, path] of readFileSync(file, 'utf8').matchAll(/(?:from |import\()['"](\.[^'"]+\.js)['"]/g)) {
      kept.add(declarationOf(join(dirname(file), path)));
    }
  }
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    if (name.endsWith('.d.ts') && !kept.has(join(folder, name))) rmSync(join(folder, name));
  }
}

function swapIn(built: string, dist: string, retired: string): void {
  if (existsSync(dist)) renameSync(dist, retired);
  renameSync(built, dist);
}

function buildDist(): void {
  const cache = join(ROOT, 'node_modules/.cache');
  mkdirSync(cache, { recursive: true });
  const staging = mkdtempSync(join(cache, 'build-'));
  try {
    const built = join(staging, 'new');
    bundle(built);
    declareTypes(join(built, 'types'));
    pruneDeclarations(join(built, 'types'));
    swapIn(built, join(ROOT, 'dist'), join(staging, 'old'));
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}

const [otherFolder] = process.argv.slice(2);
if (otherFolder === undefined) buildDist();
else bundle(resolve(otherFolder));
