/**
 * Builds dist/. The entry points share one copy of the engine, and so one WebAssembly memory and one set of classes.
 * Everything is written to a staging folder and swapped in whole, so dist/ is never half-written.
 */
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Each file in dist/ that something outside names, and its source. */
const ENTRY_POINTS: Record<string, string> = {
  index: 'index.ts',
  node: 'scanner/sources/node.ts',
  logs: 'scanner/logs/index.ts',
  kopi: 'cli/main.ts',
};

function bundle(outdir: string): void {
  buildSync({
    absWorkingDir: ROOT,
    entryPoints: Object.fromEntries(Object.entries(ENTRY_POINTS).filter(([, file]) => existsSync(join(ROOT, file)))),
    outdir,
    chunkNames: 'chunks/[hash]',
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
}

function declareTypes(outDir: string): void {
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json', '--outDir', outDir], {
    cwd: ROOT,
    stdio: 'inherit',
  });
}

function swapIn(built: string, dist: string, retired: string): void {
  if (existsSync(dist)) renameSync(dist, retired);
  renameSync(built, dist);
}

const cache = join(ROOT, 'node_modules/.cache');
mkdirSync(cache, { recursive: true });
const staging = mkdtempSync(join(cache, 'build-'));
try {
  const built = join(staging, 'new');
  bundle(built);
  declareTypes(join(built, 'types'));
  swapIn(built, join(ROOT, 'dist'), join(staging, 'old'));
} finally {
  rmSync(staging, { recursive: true, force: true });
}
