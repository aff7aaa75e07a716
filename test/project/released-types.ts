/**
 * Turns a release's recorded surface into a program that compiles only while every part of it can still be used.
 *
 * A user's program holds instances of today's classes, but its options and its view of results have the release's
 * shapes. So the program imports the classes and functions, declares the release's interfaces and aliases, and assigns
 * each member of today to its released type. An addition passes; a narrower parameter or a wider result does not.
 */
import { DECLARATION } from './declarations.js';

interface Released {
  /** The entry point that exports it, if any does. */
  entry: string | undefined;
  kind: string;
  name: string;
  parent: string | undefined;
  text: string;
}

export function releasedDeclarations(surface: string): Released[] {
  return surface.split(/^(?=\/\/ )/m).flatMap((section) =>
    [...section.matchAll(DECLARATION)].map(([text, name]) => ({
      entry: section.match(/^\/\/ (kopi-regex.*)/)?.[1],
      kind: text.match(/class|interface|type|function/)[0],
      name,
      parent: text.match(/^export .*?class \w+ extends (\w+)/)?.[1],
      text,
    })),
  );
}

/** TypeScript checks the parameters of a method loosely, and those of a function type strictly. */
const functionType = (signature: string) => signature.replace(/^(.*\)): (.*);$/, '$1 => $2');

function memberCheck(owner: string, member: string): string {
  if (member.startsWith('constructor')) return `${owner} satisfies new ${member.slice(11, -1)} => ${owner};`;
  const [, isStatic, key, rest] = member.match(/^(static )?(?:readonly )?([\w[\].]+)(.*)/);
  const type = rest.startsWith(':') ? rest.slice(1, -1) : functionType(rest).replace(/\bthis\b/, owner);
  return `(it: ${isStatic ? 'typeof ' : ''}${owner}): { ${key}: ${type} } => it;`;
}

export function programUsing(declarations: Released[]): string {
  const membersOf = (name: string) => declarations.find((each) => each.name === name).text.match(/(?<=^ {4})\S.*/gm);
  const isHidden = (name: string) => declarations.some((each) => each.name === name && each.entry === undefined);

  const checksOf = ({ entry, kind, name, parent, text }: Released): string[] => {
    if (entry === undefined) return kind === 'class' ? [] : [text];
    const imported = `import { ${name} } from '${entry}';`;
    if (kind === 'function') return [imported, `${name} satisfies ${functionType(text.match(/\(.*/)[0])};`];
    if (kind === 'class') {
      const members = [...membersOf(name), ...(isHidden(parent) ? membersOf(parent) : [])];
      return [
        imported,
        ...members.filter((each) => !each.startsWith('private')).map((each) => memberCheck(name, each)),
      ];
    }
    const today = `import('${entry}').${name}`;
    // An object may be passed with keys that its type has lost, so keys are checked by themselves.
    return [text, kind === 'type' ? `(it: ${name}): ${today} => it;` : `(it: keyof ${name}): keyof ${today} => it;`];
  };
  return declarations.flatMap(checksOf).join('\n');
}
