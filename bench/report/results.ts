/** What a run measured, as it is written to JSON, and the ratios drawn from it. */
import type { Target } from '../workloads/suites.js';

/** The engines in the order of the tables' columns, with their labels. */
export const ENGINE_LABELS = {
  kopi: 'kopi-regex',
  interpreter: 'interpreter alone',
  regexp: 'RegExp',
  'regexp-named': 'RegExp, names kept',
  jdk: 'JDK 25',
  re2js: 're2js',
  rregex: 'rregex',
  memory: 'memory scan',
};

export type EngineName = keyof typeof ENGINE_LABELS;

/** The median time of one run, or why there is none. */
export type Cell =
  | { nanoseconds: number; samples: number }
  | { missing: 'unsupported' | 'absent' | 'differs' | 'timeout' | 'crashed'; detail?: string };

export interface Row {
  name: string;
  characters: number;
  cells: Partial<Record<EngineName, Cell>>;
}

export interface SuiteResult {
  name: string;
  title: string;
  targets: Target[];
  rows: Row[];
  /** For each other engine, our speed over its speed. */
  speedUps: Partial<Record<EngineName, SpeedUp>>;
}

export interface SpeedUp {
  /** The geometric mean over the rows that both engines ran. */
  mean: number;
  worst: number;
  rows: number;
}

export interface Results {
  command: string;
  machine: string;
  data: 'real' | 'synthetic';
  suites: SuiteResult[];
  /** For each package, the milliseconds that importing it adds to a bare node. */
  importMs?: Record<string, number>;
}

/** How many times as fast as the peer we are on this row, if both ran it. */
export function speedUpOn({ cells }: Row, peer: EngineName): number | undefined {
  const [ours, theirs] = [cells.kopi, cells[peer]];
  if (ours && theirs && 'nanoseconds' in ours && 'nanoseconds' in theirs) return theirs.nanoseconds / ours.nanoseconds;
  return undefined;
}

export function speedUpsOver(rows: Row[]): SuiteResult['speedUps'] {
  const speedUps: SuiteResult['speedUps'] = {};
  for (const peer of Object.keys(ENGINE_LABELS) as EngineName[]) {
    const ratios = rows.flatMap((row) => speedUpOn(row, peer) ?? []);
    if (peer === 'kopi' || ratios.length === 0) continue;
    const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
    speedUps[peer] = { mean, worst: Math.min(...ratios), rows: ratios.length };
  }
  return speedUps;
}
