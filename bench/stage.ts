/**
 * A private copy of the built package for one run. Programs under measurement are bundled into it and run on a plain
 * `node`, so they import dist/ as a user would, with no loader in the way, and a build during the run changes nothing.
 */
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Several programs are called worker.ts, so the folders are part of the name. */
const nameOf = (source: string): string => source.replace(/\.ts$/, '').replaceAll('/', '-');

export class Stage {
  private readonly folder: string;

  /** `dist` may be another build of this library. */
  constructor(dist = join(ROOT, 'dist')) {
    // Under node_modules, so that the peers resolve.
    const cache = join(ROOT, 'node_modules/.cache');
    mkdirSync(cache, { recursive: true });
    this.folder = mkdtempSync(join(cache, 'bench-'));
    process.on('exit', () => this.remove());
    for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));
    cpSync(dist, join(this.folder, 'dist'), { recursive: true });
    cpSync(join(ROOT, 'package.json'), join(this.folder, 'package.json'));
  }

  /** This also happens by itself when the process exits. */
  remove(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }

  /** Writes a file and returns its path. */
  write(name: string, content: string): string {
    const path = join(this.folder, name);
    writeFileSync(path, content);
    return path;
  }

  /** Bundles a TypeScript program, given by its path from the root, and returns the path to run. */
  program(source: string): string {
    const outfile = join(this.folder, `${nameOf(source)}.js`);
    buildSync({
      entryPoints: [join(ROOT, source)],
      outfile,
      bundle: true,
      format: 'esm',
      platform: 'node',
      packages: 'external',
      // Without this, the project's path aliases would point the package's name at its source.
      tsconfigRaw: {},
    });
    return outfile;
  }

  /** The same for a browser, with the packages that it imports bundled in. */
  browserProgram(source: string): string {
    const outfile = join(this.folder, `${nameOf(source)}.browser.js`);
    buildSync({ entryPoints: [this.program(source)], outfile, bundle: true, format: 'esm', tsconfigRaw: {} });
    return outfile;
  }
}
