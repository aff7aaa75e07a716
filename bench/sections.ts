/** Everything that `npm run bench` can measure, by name, and the running of one such section. */
import { commandOf, type Launcher, runtimeOf } from './engines/launcher.js';
import type { EngineName } from './engines/names.js';
import { measureImports } from './import-time.js';
import type { Conditions, Section, Table } from './report/results.js';
import { runSuite } from './run-suite.js';
import { measureSetGrowth } from './set-growth/measure.js';
import type { Data } from './workloads/data.js';
import { SUITES, type Suite } from './workloads/suites.js';

export interface Plan {
  launcher: Launcher;
  milliseconds: number;
  quick: boolean;
  /** The engines to run, of those that a suite has. */
  engines?: EngineName[];
  filter?: RegExp;
}

/** A plan for the suites, which need data. */
export interface SuitePlan extends Plan {
  data: Data;
  conditions: Conditions;
}

interface Measurement {
  name: string;
  title: string;
  measure(launcher: Launcher): Table;
}

const MEASUREMENTS: Measurement[] = [
  { name: 'sets-growth', title: 'Ten times the rules', measure: measureSetGrowth },
  { name: 'import', title: 'Importing', measure: measureImports },
];

export const SECTION_NAMES = [...SUITES, ...MEASUREMENTS].map(({ name }) => name);

export function enginesOf(peers: EngineName[], { launcher, engines, quick }: Plan): EngineName[] {
  const chosen = engines ? peers.filter((peer) => engines.includes(peer)) : quick ? peers.slice(0, 1) : peers;
  return ['kopi', ...(launcher.baseline ? ['baseline' as const] : []), ...chosen];
}

async function race(suite: Suite, plan: SuitePlan): Promise<Section | undefined> {
  const { name, title, peers, host = 'node', cold, leastMilliseconds = 0 } = suite;
  const { launcher, data, conditions, quick, filter } = plan;
  const milliseconds = Math.max(plan.milliseconds, leastMilliseconds);
  const workloads = suite.workloads(data).filter((workload) => filter?.test(workload.name) ?? true);
  if (workloads.length === 0) return undefined;
  const commands = new Map(enginesOf(peers, plan).map((engine) => [engine, commandOf(engine, host, launcher)]));
  const coldProcesses = cold && (quick ? 1 : 3);
  const rows = await runSuite(workloads, { stage: launcher.stage, commands, milliseconds, coldProcesses });
  return { name, title, runtime: runtimeOf(host), conditions, peer: peers[0], rows };
}

/** Undefined if the data or the filter leaves nothing to run. */
export async function runSection(name: string, plan: SuitePlan): Promise<Section | undefined> {
  const suite = SUITES.find((each) => each.name === name);
  if (suite) return race(suite, plan);
  const measurement = MEASUREMENTS.find((each) => each.name === name);
  if (!measurement || plan.filter?.test(name) === false) return undefined;
  const { title, measure } = measurement;
  return { name, title, runtime: runtimeOf('node'), conditions: plan.conditions, ...measure(plan.launcher) };
}
