/** One run of the fuzzer: generates cases, has a judge try them, and shrinks and reports what fails. */
import { asSource, type Case } from '../jdk/case.js';
import type { Configuration } from '../jdk/run-case.js';
import { finishes } from './deadline.js';
import { type Family, someCases } from './generators/index.js';
import { Random } from './random.js';
import { shrink } from './shrink.js';
import { smallerCases } from './smaller-cases.js';

export interface Settings {
  readonly seed: number;
  readonly cases: number;
  readonly families: readonly Family[];
  readonly configurations: readonly Configuration[];
  /** Multiplies the number of inputs for each pattern. */
  readonly reuse: number;
  /** How many failures to shrink and print. The rest are only counted. */
  readonly reports: number;
}

export interface Fault {
  /** What went wrong, in few words. A case keeps its kind while it shrinks. */
  readonly kind: string;
  /** The call that showed it, which may change while it shrinks. */
  readonly call?: string;
  readonly details: string;
}

/** Adds one to a line of the summary. */
export type Count = (what: string) => void;

/** Judges cases against what it learns of each beforehand, its `Reference`. */
export interface Judge<Reference> {
  /** What it wants to try of the cases that share a pattern, if not all of them as they are. */
  select?(cases: Case[]): Case[];
  consult(cases: readonly Case[]): Promise<Reference[]>;
  /** Counts what sort of case this is, and says whether it can be judged. */
  admit(tried: Case, reference: Reference, count: Count): boolean;
  fault(tried: Case, reference: Reference, configuration: Configuration, count: Count): Fault | null;
}

interface Failure extends Fault {
  readonly tried: Case;
  readonly configuration: Configuration;
}

const BATCH = 1000;
/** Setting a deadline costs more than a case does. */
const CASES_PER_DEADLINE = 100;
/** In milliseconds. Many slow cases in a row are no hang. */
const DEADLINE_RENEWED_AFTER = 1000;
/** So that one common fault does not use up the reports. */
const SHRINKS_PER_KIND = 4;

const uncounted: Count = () => {};

export class Campaign<Reference> {
  private readonly counts = new Map<string, number>();
  private readonly shrinks = new Map<string, number>();
  private readonly reported = new Set<string>();
  private readonly random: Random;
  private generated = 0;
  private failed = 0;

  constructor(
    private readonly judge: Judge<Reference>,
    private readonly settings: Settings,
  ) {
    this.random = new Random(settings.seed);
  }

  /** Resolves to whether every case passed. */
  async run(): Promise<boolean> {
    const started = performance.now();
    for (let batch = this.nextBatch(); batch.cases.length > 0; ) {
      const { cases, references } = batch;
      // The judge works on the next batch while our engine works on this one.
      batch = this.nextBatch();
      for (const failure of this.failures(cases, await references)) await this.report(failure);
    }
    const { seed, configurations } = this.settings;
    const seconds = ((performance.now() - started) / 1000).toFixed(0);
    console.log(`Seed ${seed}: ${this.generated} cases on ${configurations.join(', ')} in ${seconds} s`);
    const line = (count: number, what: string): void => console.log(`${String(count).padStart(10)}  ${what}`);
    for (const what of [...this.counts.keys()].sort()) line(this.counts.get(what) ?? 0, what);
    line(this.failed, 'failed');
    return this.failed === 0;
  }

  private readonly count: Count = (what) => {
    this.counts.set(what, (this.counts.get(what) ?? 0) + 1);
  };

  private nextBatch(): { cases: Case[]; references: Promise<Reference[]> } {
    const { cases: wanted, families, reuse } = this.settings;
    const cases: Case[] = [];
    while (cases.length < BATCH && this.generated < wanted) {
      const drawn = someCases(this.random, families, reuse);
      const more = (this.judge.select?.(drawn) ?? drawn).slice(0, wanted - this.generated);
      if (more.length === 0) continue;
      cases.push(...more);
      this.generated += more.length;
      this.count('patterns');
    }
    return { cases, references: this.judge.consult(cases) };
  }

  /** The first failure of each pattern. */
  private failures(cases: readonly Case[], references: readonly Reference[]): Failure[] {
    const failures = new Map<string, Failure>();
    this.each(cases, (tried, index) => {
      if (!this.judge.admit(tried, references[index], this.count)) return false;
      const faults = this.settings.configurations.flatMap((configuration) => {
        const fault = this.judge.fault(tried, references[index], configuration, this.count);
        return fault ? [{ ...fault, tried, configuration }] : [];
      });
      for (const { configuration } of faults) this.count(`failed on ${configuration}`);
      if (faults.length > 0) this.failed++;
      if (faults.length > 0 && !failures.has(tried[0])) failures.set(tried[0], faults[0]);
      return false;
    });
    return [...failures.values()];
  }

  /** Visits cases until one gives true, and returns its index or -1. A hang ends the run, as it leaves the engine broken. */
  private each(cases: readonly Case[], visit: (tried: Case, index: number) => boolean): number {
    let index = 0;
    while (index < cases.length) {
      const end = Math.min(index + CASES_PER_DEADLINE, cases.length);
      const renewAt = performance.now() + DEADLINE_RENEWED_AFTER;
      let isFound = false;
      const finished = finishes(() => {
        while (index < end && !isFound && performance.now() < renewAt) {
          isFound = visit(cases[index], index);
          if (!isFound) index++;
        }
      });
      if (!finished) throw new Error(`Our engine hangs on\n  ${asSource(cases[index])}`);
      if (isFound) return index;
    }
    return -1;
  }

  private async report(failure: Failure): Promise<void> {
    const { kind, configuration } = failure;
    const title = `${configuration}: ${kind}`;
    const sort = `${title} ${failure.call}`;
    const shrinks = this.shrinks.get(sort) ?? 0;
    if (this.reported.size >= this.settings.reports || shrinks >= SHRINKS_PER_KIND) return;
    this.shrinks.set(sort, shrinks + 1);

    let { details } = failure;
    const smallest = await shrink(failure.tried, smallerCases, async (candidates) => {
      const references = await this.judge.consult(candidates);
      return this.each(candidates, (tried, index) => {
        if (!this.judge.admit(tried, references[index], uncounted)) return false;
        const fault = this.judge.fault(tried, references[index], configuration, uncounted);
        if (fault?.kind === kind) details = fault.details;
        return fault?.kind === kind;
      });
    });
    const key = `${title} ${smallest[1]} ${smallest[0].replace(/(?<!\\)\w/g, 'a')}`;
    if (this.reported.has(key)) return;
    this.reported.add(key);
    console.log(`${title}\n  ${asSource(smallest)},\n  ${details.replaceAll('\n', '\n  ')}`);
  }
}
