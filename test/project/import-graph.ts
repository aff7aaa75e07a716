/** Who imports whom, read from the source files. Imports of types count. */
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';

export interface Import {
  file: string;
  /** A path from the project's root, or the name of a package. */
  target: string;
}

const SPECIFIER = /(?:^(?:import|export|\}).* from |^import |\bimport\()'([^']+)'/gm;

export function importsIn(file: string, code: string): Import[] {
  return [...code.matchAll(SPECIFIER)].map(([, path]) => ({
    file,
    target: path.startsWith('.') ? posix.join(posix.dirname(file), path).replace(/\.js$/, '.ts') : path,
  }));
}

export function sourcesUnder(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => posix.join(folder, ...name.split(/[\\/]/)));
}

export function importsUnder(folder: string): Import[] {
  return sourcesUnder(folder).flatMap((file) => importsIn(file, readFileSync(file, 'utf8')));
}

/** The two neighbours in one folder that an import joins. Each is a file, or a folder with all that is under it. */
function neighboursOf({ file, target }: Import): [string, string] {
  const [from, to] = [file.split('/'), target.split('/')];
  const depth = from.findIndex((part, index) => part !== to[index]) + 1;
  return [from.slice(0, depth).join('/'), to.slice(0, depth).join('/')];
}

/**
 * The imports that lie on a circle through a folder. A folder's loose files count one by one, so an entry point may
 * import a subfolder that imports a helper beside that entry point.
 */
export function importsInCircles(imports: Import[]): Import[] {
  const edges = new Map<string, Set<string>>();
  for (const [from, to] of imports.map(neighboursOf)) edges.set(from, (edges.get(from) ?? new Set()).add(to));
  const reachedFrom = (start: string) => {
    const reached = new Set([start]);
    for (const node of reached) for (const next of edges.get(node) ?? []) reached.add(next);
    return reached;
  };
  return imports.filter((each) => {
    const [from, to] = neighboursOf(each);
    return !(from.endsWith('.ts') && to.endsWith('.ts')) && reachedFrom(to).has(from);
  });
}
