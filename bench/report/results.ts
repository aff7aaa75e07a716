/** What a run measured, as it is written to JSON, and the ratios drawn from it. */
import type { EngineName } from '../engines/names.js';

export type Missing = 'unsupported' | 'absent' | 'differs' | 'timeout' | 'failed' | 'crashed';

/** The median time of one run, or why there is none. */
export type Cell = { nanoseconds: number; samples: number } | { missing: Missing; detail?: string };

export interface Row {
  name: string;
  characters: number;
  /** The right answer's count, if anyone gave it. */
  count?: number;
  cells: Partial<Record<EngineName, Cell>>;
}

/** How and where something was measured. Each section has its own, since runs can be merged. */
export interface Conditions {
  machine: string;
  /** The peers' names and versions. */
  peers: string[];
  data: 'real' | 'synthetic';
}

interface Heading {
  name: string;
  title: string;
  runtime: string;
  conditions: Conditions;
}

export interface SuiteResult extends Heading {
  /** The engine that the summary compares with. */
  peer: EngineName;
  rows: Row[];
}

export interface Table {
  header: string[];
  body: string[][];
}

/** A measurement that is not a race between engines, and brings its own table. */
export interface TableResult extends Heading, Table {}

export type Section = SuiteResult | TableResult;

export const suitesOf = (sections: Section[]): SuiteResult[] => sections.filter((section) => 'rows' in section);

/** Our speed over a peer's, on the rows that both ran. */
export interface SpeedUp {
  /** The geometric mean. */
  mean: number;
  median: number;
  worst: number;
  rows: number;
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** How many times as fast as the peer we are on this row, if both ran it. */
export function speedUpOn({ cells }: Row, peer: EngineName): number | undefined {
  const [ours, theirs] = [cells.kopi, cells[peer]];
  if (ours && theirs && 'nanoseconds' in ours && 'nanoseconds' in theirs) return theirs.nanoseconds / ours.nanoseconds;
  return undefined;
}

export function speedUpOver(rows: Row[], peer: EngineName): SpeedUp | undefined {
  const ratios = rows.flatMap((row) => speedUpOn(row, peer) ?? []);
  if (peer === 'kopi' || ratios.length === 0) return undefined;
  const worst = Math.min(...ratios);
  return {
    mean: Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length),
    median: median(ratios),
    worst,
    rows: ratios.length,
  };
}

/** Every row on which this library should have given the right answer, and did not. */
export function faultsIn(sections: Section[]): string[] {
  return suitesOf(sections).flatMap(({ name, rows }) =>
    rows.flatMap((row) =>
      (['kopi', 'kopi-loop'] as const).flatMap((engine) => {
        const cell = row.cells[engine];
        if (!cell || !('missing' in cell) || cell.missing === 'absent') return [];
        return [`${name}, ${row.name}, ${engine}: ${cell.missing} ${cell.detail ?? ''}`];
      }),
    ),
  );
}
