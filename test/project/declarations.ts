/**
 * Reads the public surface from the declaration files in dist/. It relies on their layout as tsc writes them: a
 * statement starts in the first column, and each member has a line of its own.
 */
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export interface Declaration {
  name: string;
  file: string;
  /** With its doc comments, without its private members. Overloads of a function are one declaration. */
  text: string;
}

export const DECLARATION =
  /^(?:\/\*\*(?:[^*]|\*(?!\/))*\*\/\n)?(?:export )?(?:declare )?(?:abstract )?(?:class|interface|type|function|const|enum) (\w+).*\n(?:[ })\]].*\n)*/gm;
const PRIVATE_MEMBER = /(?:^ +\/\*\*(?:[^*]|\*(?!\/))*\*\/\n)?^ +(?:private (?!constructor)|#private).*\n/gm;
const NAMES_FROM = /^(import|export) (?:type )?(?:\*|\{(.*)\}) from '(\..*)\.js';/gm;

export const withoutComments = (text: string) => text.replace(/^ *\/\*\*.*?\*\/\n/gms, '');

/** Every name that a file exports, or with `imports`, every name that its declarations can use. */
function namesIn(file: string, imports = false): Map<string, () => Declaration> {
  const source = readFileSync(file, 'utf8');
  const names = new Map<string, () => Declaration>();
  for (const [found, name] of source.matchAll(DECLARATION)) {
    const text = (names.get(name)?.().text ?? '') + found.replace(PRIVATE_MEMBER, '');
    if (imports || /^export /m.test(found)) names.set(name, () => ({ name, file, text }));
  }
  for (const [, keyword, list, path] of source.matchAll(NAMES_FROM)) {
    if (keyword === 'import' && !imports) continue;
    const theirs = () => namesIn(join(dirname(file), `${path}.d.ts`));
    for (const item of list?.match(/\w[^,]*/g) ?? theirs().keys()) {
      const [name, alias = name] = item
        .replace(/^type /, '')
        .trim()
        .split(' as ');
      names.set(alias, () => theirs().get(name)());
    }
  }
  if (imports) return names;
  for (const [, list] of source.matchAll(/^export (?:type )?\{(.*)\};/gm)) {
    for (const name of list.match(/\w+/g) ?? []) names.set(name, namesIn(file, true).get(name));
  }
  return names;
}

/** What an entry point exports, and the declarations that those mention without being exported themselves. */
export function surfaceOf(entry: string): { exported: Declaration[]; mentioned: Declaration[] } {
  const exported = [...namesIn(entry).values()].map((declaration) => declaration());
  const all = [...exported];
  for (const { file, text } of all) {
    const inScope = namesIn(file, true);
    for (const word of new Set(withoutComments(text).match(/\b[A-Z]\w*/g))) {
      const found = inScope.get(word)?.();
      if (found && !all.some((known) => known.name === found.name && known.file === found.file)) all.push(found);
    }
  }
  return { exported, mentioned: all.slice(exported.length) };
}

const MEMBER = /(\*\/)?\n {4}(?:(?:static|readonly|abstract|private|get|set) )*([\w[\].]+)/g;

/** The declarations and members that would show nothing on hover. */
export function undocumented(declarations: Declaration[]): string[] {
  return declarations.flatMap(({ name, text }) => {
    const missing = text.startsWith('/**') ? [] : [name];
    const heading = text.match(/^(?:export )?(?:declare )?(?:abstract )?(?:class|interface) .*/m)?.[0];
    if (heading === undefined) return missing;
    // An inherited member shows its parent's comment, a later overload the first one's, and a constructor its class's.
    const parents = declarations.filter((other) => other.name !== name && heading.split(/\W/).includes(other.name));
    const covered = new Set(
      parents.flatMap((parent) => [...parent.text.matchAll(MEMBER)].map(([, , member]) => member)),
    );
    covered.add('constructor');
    if (heading.includes('extends Error')) covered.add('name');
    for (const [, comment, member] of text.matchAll(MEMBER)) {
      if (comment === undefined && !covered.has(member)) missing.push(`${name}.${member}`);
      covered.add(member);
    }
    return missing;
  });
}
