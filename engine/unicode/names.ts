/**
 * Character names for `\N{…}`. No import leads from here to the table, so no bundle holds it unasked: Node reads it
 * from disk at the first use, and elsewhere `kopi-regex/unicode-names` hands it over.
 */
import { lazy, unpack, unpackAscending } from './packing.js';
import { upperCaseName } from './upper-case-name.js';

export interface NameTable {
  /** The code points with a name of their own, ascending. */
  readonly codePoints: string;
  /** For each, how many characters its name shares with the one before. */
  readonly sharedLengths: string;
  /** For each, the rest of its name, with semicolons between. */
  readonly endings: string;
  /** For each block, the bounds of the code points that Java names by block and number. */
  readonly numbered: Readonly<Record<string, string>>;
}

/** Lies beside this module in the source, and beside the bundled code in the package. */
const TABLE_FILE = './unicode-names.json';

let providedTable: NameTable | undefined;

export function provideNameTable(table: NameTable): void {
  providedTable = table;
}

function readTableFromDisk(): NameTable {
  try {
    return globalThis.process.getBuiltinModule('module').createRequire(import.meta.url)(TABLE_FILE);
  } catch (cause) {
    throw new Error(
      "\\N{…} needs the table of character names, which browsers and bundles do not load by themselves. Add: import 'kopi-regex/unicode-names';",
      { cause },
    );
  }
}

const names = /* @__PURE__ */ lazy(() => {
  const table = providedTable ?? readTableFromDisk();
  const codePoints = unpackAscending(table.codePoints);
  const sharedLengths = unpack(table.sharedLengths);
  const own = new Map<string, number>();
  let name = '';
  table.endings.split(';').forEach((ending, i) => {
    name = name.slice(0, sharedLengths[i]) + ending;
    own.set(name, codePoints[i]);
  });
  return { own, numbered: new Map(Object.entries(table.numbered)) };
});

/** For a name such as `CJK UNIFIED IDEOGRAPHS 4E00`. */
function numberedCodePoint(name: string): number {
  const space = name.lastIndexOf(' ');
  const bounds = names().numbered.get(name.slice(0, space));
  const digits = name.slice(space + 1);
  const codePoint = Number.parseInt(digits, 16);
  if (bounds === undefined || upperCaseName(codePoint.toString(16)) !== digits) return -1;
  return unpackAscending(bounds).findIndex((bound) => bound > codePoint) % 2 === 1 ? codePoint : -1;
}

/** Java's `trim`, which takes controls and the space but no other white space. */
function trim(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && text[start] <= ' ') start++;
  while (start < end && text[end - 1] <= ' ') end--;
  return text.slice(start, end);
}

/** `Character.codePointOf`, but -1 for an unknown name. Throws where the table cannot be had. */
export function codePointOfName(name: string): number {
  const key = upperCaseName(trim(name));
  return names().own.get(key) ?? numberedCodePoint(key);
}
