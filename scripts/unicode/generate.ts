/** Writes engine/unicode/tables/ and the table of names from JDK 25's answers. Run it as `npm run unicode:generate`. */
import { writeFileSync } from 'node:fs';
import { CodePointSet } from '../../engine/unicode/code-point-set.js';
import type { NameTable } from '../../engine/unicode/names.js';
import { BLOCK_ALIGNMENT, blockSpellings } from '../../engine/unicode/packing.js';
import type { PackedSet } from '../../engine/unicode/tables/packed-set.js';
import { askFacts, type Facts } from './java.js';
import { normalizationTables } from './normalization-tables.js';
import { pack, packAscending, packSet, packSigned, type Runs, select } from './pack.js';

type Tables = Record<string, string | PackedSet>;

const FOLDER = new URL('../../engine/unicode/', import.meta.url);

/** Members of each role in a grapheme cluster. Whatever the JDK treats like one of them has that role. */
const GRAPHEME_ROLES = {
  CONTROL: [0x00, 0x0a, 0x0d],
  EXTEND: [0x301],
  LINKER: [0x94d],
  ZERO_WIDTH_JOINER: [0x200d],
  SPACING_MARK: [0x903],
  PREPEND: [0x600],
  CONSONANT: [0x915],
  REGIONAL_INDICATOR: [0x1f1e6],
  LEADING_JAMO: [0x1100],
  VOWEL_JAMO: [0x1161],
  TRAILING_JAMO: [0x11a8],
  SYLLABLE: [0xac00, 0xac01],
};

/** Each category at the number that `Character.getType` gives it. Java leaves 17 unused. */
const JAVA_CATEGORIES = 'Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf -- Co Cs Pd Ps Pe Pc Po Sm Sc Sk So Pi Pf';

/** Numbers the categories anew, from the one with the most stretches down, because small numbers compress best. */
function rankCategories({ category }: Facts): { names: string[]; runs: Runs<number> } {
  const types = category.map(([, type]) => type);
  const stretchesOf = (type: number): number => types.filter((other) => other === type).length;
  const ranked = [...new Set(types)].sort((a, b) => stretchesOf(b) - stretchesOf(a));
  return {
    names: ranked.map((type) => JAVA_CATEGORIES.split(' ')[type]),
    runs: category.map(([start, type]) => [start, ranked.indexOf(type)]),
  };
}

function categoryTables(names: string[], runs: Runs<number>): Tables {
  return {
    CATEGORY_NAMES: names.join(' '),
    CATEGORY_STARTS: packAscending(runs.map(([start]) => start)),
    CATEGORY_VALUES: pack(runs.map(([, value]) => value)),
  };
}

function mappingTables(name: string, mapping: [number, number][]): Tables {
  return {
    [`${name}_SOURCES`]: packAscending(mapping.map(([source]) => source)),
    [`${name}_OFFSETS`]: packSigned(mapping.map(([source, target]) => target - source)),
  };
}

/** The upper cases that reversing the lower cases gets wrong. A letter that has none after all maps to itself. */
function irregularUpperCases({ upperCase, lowerCase }: Facts): [number, number][] {
  const actual = new Map(upperCase);
  const reversed = new Map(lowerCase.toReversed().map(([upper, lower]) => [lower, upper]));
  return [...new Set([...actual.keys(), ...reversed.keys()])]
    .filter((codePoint) => actual.get(codePoint) !== reversed.get(codePoint))
    .sort((a, b) => a - b)
    .map((codePoint) => [codePoint, actual.get(codePoint) ?? codePoint]);
}

function nameList(entries: string[]): string {
  return entries.join(';').toLowerCase();
}

function spellingsOf(target: string, spellings: Record<string, string>): string[] {
  return Object.keys(spellings).filter((spelling) => spellings[spelling] === target);
}

function scriptEntries(constants: string[], aliases: Record<string, string>, blocks: string[]): string[] {
  let lastBlock = 0;
  return constants.map((constant) => {
    const name = constant.replaceAll('_', ' ');
    const [code = constant, ...others] = spellingsOf(constant, aliases).filter((alias) => alias !== constant);
    if (others.length > 0) throw new Error(`The script ${constant} has more than one code.`);
    const block = blocks.indexOf(name);
    const nameOrStep = block < 0 ? name : String(block - lastBlock);
    if (block >= 0) lastBlock = block;
    return code === name.slice(0, 4) ? nameOrStep : `${nameOrStep},${code}`;
  });
}

function scriptTables({ script, scriptAliases }: Facts, blocks: string[]): Tables {
  const known = script.filter(([, name]) => name !== 'UNKNOWN');
  const throughGaps = known.filter(([, name], i) => name !== known[i - 1]?.[1]);
  const inOrder = throughGaps.map(([, name]) => name);
  const names = ['UNKNOWN', ...new Set(inOrder)];
  return {
    SCRIPT_STARTS: packAscending(throughGaps.map(([start]) => start)),
    SCRIPT_VALUES: pack(inOrder.map((name, i) => (inOrder.indexOf(name) === i ? 0 : names.indexOf(name)))),
    SCRIPT_NAMES: nameList(scriptEntries(names, scriptAliases, blocks)),
  };
}

/** The fewest names from which the accepted spellings, and no others, follow. */
function blockEntry(accepted: string[]): string {
  const names: string[] = [];
  const covered = new Set<string>();
  const variety = (name: string): number => new Set(blockSpellings(name)).size;
  for (const name of accepted.toSorted((a, b) => variety(b) - variety(a))) {
    if (covered.has(name)) continue;
    const isRegular = blockSpellings(name).every((spelling) => accepted.includes(spelling));
    names.push(isRegular ? name : `=${name}`);
    if (isRegular) for (const spelling of blockSpellings(name)) covered.add(spelling);
  }
  return names.join(',');
}

/** In the order of their code points, and then those that Java has retired. */
function blockEntries({ block, blockSpellings: spellings }: Facts): string[] {
  const names = new Set([...block.map(([, name]) => name), ...Object.values(spellings)]);
  names.delete('');
  return [...names].map((name) => blockEntry(spellingsOf(name, spellings)));
}

function blockTables({ block }: Facts, entries: string[]): Tables {
  const inUse = block.map(([, name]) => name).filter((name) => name !== '');
  const bounds = inUse.flatMap((name) => select(block, (value) => value === name).bounds);
  return {
    BLOCK_BOUNDS: packAscending(bounds.map((bound) => bound / BLOCK_ALIGNMENT)),
    BLOCK_NAMES: nameList(entries),
  };
}

function propertyTables({ properties }: Facts, category: Runs<number>): Tables {
  return Object.fromEntries(
    Object.entries(properties).map(([name, runs]) => [
      name.replace(/([a-z])([A-Z])/g, '$1_$2').toUpperCase(),
      packSet(select(runs, Boolean), category),
    ]),
  );
}

function graphemeTables({ graphemeBehaviour }: Facts, category: Runs<number>): Tables {
  const behaviourOf = (codePoint: number): number | undefined =>
    graphemeBehaviour.findLast(([start]) => start <= codePoint)?.[1];
  return Object.fromEntries(
    Object.entries(GRAPHEME_ROLES).map(([role, members]) => {
      const behaviours = members.map(behaviourOf);
      const set = select(graphemeBehaviour, (behaviour) => behaviours.includes(behaviour));
      return [role, packSet(set, category)];
    }),
  );
}

function nameTable(facts: Facts): NameTable {
  const own: [codePoint: number, sharedLength: number, ending: string][] = [];
  const numbered: Record<string, [number, number][]> = {};
  let previous = '';
  for (const [codePoint, name] of facts.name) {
    const number = ` ${codePoint.toString(16).toUpperCase()}`;
    if (name.endsWith(number)) {
      const block = name.slice(0, -number.length);
      numbered[block] ??= [];
      numbered[block].push([codePoint, codePoint]);
      continue;
    }
    let shared = 0;
    while (shared < name.length && name[shared] === previous[shared]) shared++;
    own.push([codePoint, shared, name.slice(shared)]);
    previous = name;
  }
  return {
    codePoints: packAscending(own.map(([codePoint]) => codePoint)),
    sharedLengths: pack(own.map(([, shared]) => shared)),
    endings: own.map(([, , ending]) => ending).join(';'),
    numbered: Object.fromEntries(
      Object.entries(numbered).map(([block, ranges]) => [block, packAscending(CodePointSet.fromRanges(ranges).bounds)]),
    ),
  };
}

function writeTables(file: string, tables: Tables): void {
  const hasSets = Object.values(tables).some((table) => typeof table !== 'string');
  const lines = [
    '// Generated by scripts/unicode/generate.ts. Do not edit. Unicode 16 data, under LICENSE-UNICODE.',
    '// biome-ignore-all format: generated',
    ...(hasSets ? ["import type { PackedSet } from './packed-set.js';"] : []),
    '',
    ...Object.entries(tables).map(([name, table]) =>
      typeof table === 'string'
        ? `export const ${name}: string = '${table}';`
        : `export const ${name}: PackedSet = [0x${table[0].toString(16)}, '${table[1]}'];`,
    ),
  ];
  writeFileSync(new URL(`tables/${file}.ts`, FOLDER), `${lines.join('\n')}\n`);
}

const facts = askFacts();
const categories = rankCategories(facts);
const blocks = blockEntries(facts);
writeTables('categories', categoryTables(categories.names, categories.runs));
writeTables('properties', propertyTables(facts, categories.runs));
writeTables('scripts', scriptTables(facts, blocks));
writeTables('blocks', blockTables(facts, blocks));
writeTables('case', {
  ...mappingTables('LOWER_CASE', facts.lowerCase),
  ...mappingTables('IRREGULAR_UPPER_CASE', irregularUpperCases(facts)),
});
writeTables('graphemes', graphemeTables(facts, categories.runs));
writeTables('normalization', normalizationTables(facts));
writeFileSync(new URL('unicode-names.json', FOLDER), `${JSON.stringify(nameTable(facts), null, 2)}\n`);
