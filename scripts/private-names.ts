/**
 * No user's minifier can tell that a member is private, so each name would stay in every bundle. This lists the engine's
 * private members that esbuild may rename. It renames by spelling alone, so a name counts only if it is sure to mean
 * nothing else: it has two words or more, stands in one file, and there never follows a quote, nor any dot but `this.`.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const MEMBER = /\bprivate (?:readonly |get )?([a-z]+[A-Z]\w*)/g;
const COMMENT = /\/\*\*[\s\S]*?\*\/|^ *\/\/.*/gm;

function sourcesIn(folder: string): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.ts'));
  return names.map((name) => readFileSync(join(folder, name), 'utf8').replace(COMMENT, ''));
}

export function privateNames(root: string): RegExp {
  const engine = sourcesIn(join(root, 'engine'));
  const all = [...engine, ...['scanner', 'logs', 'cli'].flatMap((folder) => sourcesIn(join(root, folder)))];
  const wordSets = all.map((source) => new Set(source.match(/\w+/g)));
  const names = engine.flatMap((source) =>
    Array.from(source.matchAll(MEMBER), ([, name]) => name).filter(
      (name) =>
        wordSets.filter((words) => words.has(name)).length === 1 &&
        !new RegExp(`(?:['"\`]|(?<!this)\\.)${name}\\b`).test(source),
    ),
  );
  return new RegExp(`^(?:${names.join('|')})$`);
}
