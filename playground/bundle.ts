/** How the playground is built: into static files that need nothing from their server. */
import { fileURLToPath } from 'node:url';
import type { BuildOptions } from 'esbuild';

export function playgroundBundle(outdir: string): BuildOptions {
  return {
    absWorkingDir: fileURLToPath(new URL('.', import.meta.url)),
    entryPoints: ['index.html', 'style.css', 'main.ts', 'worker.ts'],
    loader: { '.html': 'copy' },
    outdir,
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    minify: true,
  };
}
