/** What verify.ts records of the JDK, so that `npm test` can check every table without one. */
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { CodePointSet } from '../../../engine/unicode/code-point-set.js';
import type { Facts } from '../java.js';

/** What the checks are made from. It comes from the JDK, so a name that our tables lack is still asked for. */
export interface Vocabulary {
  readonly scripts: readonly string[];
  readonly blocks: readonly string[];
  readonly characterTests: readonly string[];
  /** The bounds of the code points that a case mapping changes or gives. */
  readonly cased: readonly number[];
}

const LISTS = ['upperCase', 'lowerCase', 'digit', 'combiningClass', 'decomposition', 'name'] as const;

export interface JdkRecord {
  readonly vocabulary: Vocabulary;
  /** Digests of the lists in `Facts`. */
  readonly lists: Record<(typeof LISTS)[number], string>;
  /** Digests of the answers to each `TableCheck`. */
  readonly checks: Record<string, string>;
}

const FILE = new URL('../../../test/engine/unicode/fixtures/jdk.json', import.meta.url);

export function digestList(list: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(list)).digest('hex').slice(0, 16);
}

export function vocabularyOf(facts: Facts): Vocabulary {
  return {
    scripts: [...new Set([...Object.values(facts.scriptAliases), ...Object.keys(facts.scriptAliases)])],
    blocks: Object.keys(facts.blockSpellings),
    characterTests: facts.characterTests,
    cased: CodePointSet.of(...facts.upperCase.flat(), ...facts.lowerCase.flat()).bounds,
  };
}

export function readRecord(): JdkRecord {
  return JSON.parse(readFileSync(FILE, 'utf8'));
}

/** Checks that did not run keep the digests they had. */
export function updateRecord(facts: Facts, checks: Record<string, string>): void {
  const record = {
    vocabulary: vocabularyOf(facts),
    lists: Object.fromEntries(LISTS.map((list) => [list, digestList(facts[list])])),
    checks: { ...readRecord().checks, ...checks },
  };
  writeFileSync(FILE, `${JSON.stringify(record, null, 1)}\n`);
}
