/** Scripts and blocks, under the names that `UnicodeScript.forName` and `UnicodeBlock.forName` accept. */
import { categories } from './categories.js';
import { CodePointSet } from './code-point-set.js';
import { BLOCK_ALIGNMENT, blockSpellings, lazy, unpack, unpackAscending } from './packing.js';
import { type Partition, select } from './partition.js';
import { BLOCK_BOUNDS, BLOCK_NAMES } from './tables/blocks.js';
import { SCRIPT_NAMES, SCRIPT_STARTS, SCRIPT_VALUES } from './tables/scripts.js';
import { upperCaseName } from './upper-case-name.js';

/**
 * In a table of names, semicolons part the entries and commas part the names of one entry.
 * It is ASCII in lower case, which compresses better beside code.
 */
function entriesOf(table: string): string[] {
  return table.toUpperCase().split(';');
}

function indexByName(table: string, spellings: (names: string[]) => string[]): Map<string, number> {
  const indexes = new Map<string, number>();
  entriesOf(table).forEach((entry, index) => {
    for (const spelling of spellings(entry.split(','))) indexes.set(spelling, index);
  });
  return indexes;
}

/** The first entry in the table of names. */
const UNKNOWN_SCRIPT = 0;

/**
 * A script has a name and an ISO 15924 code, which is stored only if the name starts otherwise. Most are named like a
 * block. In place of such a name stands a number: how many blocks that one lies after the last one so used.
 */
const scriptIndexes = /* @__PURE__ */ lazy(() => {
  const blocks = entriesOf(BLOCK_NAMES);
  let block = 0;
  return indexByName(SCRIPT_NAMES, ([nameOrStep, code]) => {
    const step = Number(nameOrStep) || 0;
    block += step;
    const name = step === 0 ? nameOrStep : blocks[block];
    return [name.replaceAll(' ', '_'), code ?? name.slice(0, 4)];
  });
});

/**
 * Most stretches of a script end only at a gap in the assigned code points, which the categories already record.
 * So here each script runs on through the gaps, and they are taken out afterwards. They make up the script Unknown.
 */
const scripts = /* @__PURE__ */ lazy((): Partition => {
  // Scripts are numbered from 1 as they first appear, so a first appearance needs no number and is stored as 0.
  let newest = 0;
  const values = unpack(SCRIPT_VALUES).map((script) => script || ++newest);
  return [unpackAscending(SCRIPT_STARTS), values];
});
const unknownScript = /* @__PURE__ */ lazy(() => categories('Cn', 'Co', 'Cs'));

/** A name after `=` is exact: it has no other spellings. */
const blockIndexes = /* @__PURE__ */ lazy(() =>
  indexByName(BLOCK_NAMES, (names) =>
    names.flatMap((name) => (name.startsWith('=') ? [name.slice(1)] : blockSpellings(name))),
  ),
);
const blockBounds = /* @__PURE__ */ lazy(() => unpackAscending(BLOCK_BOUNDS));

export function scriptNamed(name: string): CodePointSet | null {
  const index = scriptIndexes().get(upperCaseName(name));
  if (index === undefined) return null;
  if (index === UNKNOWN_SCRIPT) return unknownScript();
  return select(scripts(), (script) => script === index).subtract(unknownScript());
}

export function blockNamed(name: string): CodePointSet | null {
  const index = blockIndexes().get(upperCaseName(name));
  if (index === undefined) return null;
  // A block that Java has retired, such as SURROGATES_AREA, keeps its name and has no bounds.
  const bounds = blockBounds().slice(2 * index, 2 * index + 2);
  return new CodePointSet(bounds.map((bound) => bound * BLOCK_ALIGNMENT));
}
