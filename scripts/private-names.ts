/**
 * No user's minifier can tell that a property is ours alone, so each name would stay in every bundle. This lists those
 * that esbuild may rename. It renames by spelling, so a name counts only if it is sure to mean nothing else. It is no
 * property of the host's and no export, is no string by itself, and is either
 *
 * - a private member of the engine's, of two words or more, that stands in one file, or
 * - a member that the engine's inner folders declare, that is public nowhere else, and that only the engine and the
 *   scanner use.
 *
 * test/project/surface.dist.test.ts checks that none is a name of the published types.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { transformSync } from 'esbuild';

const PRIVATE_MEMBER = /\bprivate (?:readonly |get )?([a-z]+[A-Z]\w*)/g;
const MEMBER = /^ {2}(?:private )?(?:readonly |get )?([a-z]+[A-Z]\w*)(?:\??:| =|\(.*\): )/gm;
const ONE_WORD_MEMBER = /^ +(?:private (?:readonly |get )?|readonly )([a-z]{3,})\b/gm;
/** A method or a field. The key of a table has a comma at the end of its line. */
const ONE_WORD_OF_CLASS = /^ {2}(?:get )?([a-z]{3,})(?:(?: =|:) .*;|\(.*\): .* \{)$/gm;
/** `import * as` makes a property of an export, which esbuild would rename only where it is read. */
const EXPORTED = /^export (?:const|function) (\w+)/gm;
const QUOTED = /['"`](\w+)['"`]/g;
const PRIVATE_LINE = /^ *private .*/gm;
const COMMENT = /\/\*\*[\s\S]*?\*\/|^ *\/\/.*/gm;
/** All of the engine that users see. */
const OUTER_PARTS = ['api', 'errors.ts'];
/** The tests on other runtimes ask the build which back ends have answered. */
const READ_BY_TESTS = ['answered'];

interface Source {
  readonly folders: string[];
  readonly code: string;
  readonly properties: Set<string>;
}

/** Every name that the code reads, writes or defines as a property, which esbuild lists when asked to rename them all. */
function propertiesIn(code: string): Set<string> {
  return new Set(Object.keys(transformSync(code, { loader: 'ts', mangleProps: /./, mangleCache: {} }).mangleCache));
}

function sourcesIn(root: string, folder: string): Source[] {
  const names = readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' });
  return names
    .filter((name) => name.endsWith('.ts') || name.endsWith('.json'))
    .map((name) => {
      const code = readFileSync(join(root, folder, name), 'utf8').replace(COMMENT, '');
      return {
        folders: [folder, ...name.split(sep)],
        code,
        properties: name.endsWith('.ts') ? propertiesIn(code) : new Set(code.match(/\w+/g)),
      };
    });
}

const namesIn = (sources: Source[], pattern: RegExp): string[] =>
  sources.flatMap(({ code }) => Array.from(code.matchAll(pattern), ([, name]) => name));

/** Those of the global objects and classes, and of what these inherit. */
function hostProperties(): Set<string> {
  const globals = Object.values(Object.getOwnPropertyDescriptors(globalThis)).map(({ value }) => value);
  const objects = new Set([...globals, Buffer, /./, process].flatMap((value) => [value, value?.prototype]));
  for (const object of objects) if (object) objects.add(Object.getPrototypeOf(object));
  return new Set([...objects].flatMap((object) => (object ? Object.getOwnPropertyNames(object) : [])));
}

export function privateNames(root: string): RegExp {
  const all = ['engine', 'scanner', 'logs', 'cli'].flatMap((folder) => sourcesIn(root, folder));
  const engine = all.filter(({ folders }) => folders[0] === 'engine');
  const inner = engine.filter(
    ({ folders }) => folders.length > 2 && !folders.some((part) => OUTER_PARTS.includes(part)),
  );
  const usersOf = (name: string): Source[] => all.filter(({ properties }) => properties.has(name));
  const ofOneFile = namesIn(engine, PRIVATE_MEMBER).filter((name) => usersOf(name).length === 1);
  const library = all.filter(({ folders }) => folders[0] === 'engine' || folders[0] === 'scanner');
  const outer = library.filter((source) => !inner.includes(source));
  const membersOf = (sources: Source[]): string[] => [
    ...namesIn(sources, MEMBER),
    ...namesIn(sources, ONE_WORD_MEMBER),
    ...namesIn(sources, ONE_WORD_OF_CLASS),
  ];
  const declaredOutside = new Set(
    membersOf(outer.map((source) => ({ ...source, code: source.code.replace(PRIVATE_LINE, '') }))),
  );
  const ofInnerFolders = membersOf(inner).filter(
    (name) => !declaredOutside.has(name) && usersOf(name).every((user) => library.includes(user)),
  );
  const reserved = new Set([...READ_BY_TESTS, ...hostProperties(), ...namesIn(all, QUOTED), ...namesIn(all, EXPORTED)]);
  const names = new Set([...ofOneFile, ...ofInnerFolders].filter((name) => !reserved.has(name)));
  return new RegExp(`^(?:${[...names].join('|')})$`);
}
