/** What an engine is given, and where it puts what it finds. Bench.java and native/sink.h do the same sums. */
import type { Model } from '../workloads/workload.js';

export interface Job {
  model: Model;
  pattern: string;
  flags: string;
  file: string;
  text: string;
  replacement: string;
}

/** Does a job once and returns its count. */
export type Run = () => number;

/** How an engine prepares, untimed, for each model that it can do. It throws on a pattern that it cannot take. */
export type Engine = Partial<Record<Model, (job: Job) => Run>>;

/** Thrown for work that needs a part which this build of an engine lacks. */
export class Absent extends Error {}

const float = new Float64Array(1);
const floatHalves = new Int32Array(float.buffer);

/** Keeps each result, so that no compiler can skip making it. While answers are being compared it hashes them too. */
class Sink {
  hashing = false;
  hash = 0;
  lastString: string | null | undefined = null;
  lastNumber = 0.5;

  string(value: string | null | undefined): void {
    this.lastString = value;
    if (!this.hashing || value == null) return;
    this.mix(value.length);
    for (let i = 0; i < value.length; i++) this.mix(value.charCodeAt(i));
  }

  /** A string that was put together. Reading a character makes the host join its parts, as any later use would. */
  joined(value: string): void {
    this.lastNumber = value.charCodeAt(0);
    this.string(value);
  }

  /** A rule's match. Engines find these in different orders, so their hashes are added up. */
  hit(rule: number, match: string | null): void {
    this.lastString = match;
    if (!this.hashing) return;
    const sum = this.hash;
    this.hash = rule + 1;
    this.string(match);
    this.hash = (sum + this.hash) | 0;
  }

  number(value: number): void {
    this.lastNumber = value;
    if (!this.hashing) return;
    float[0] = value;
    this.mix(floatHalves[0] ^ floatHalves[1]);
  }

  private mix(value: number): void {
    this.hash = (Math.imul(this.hash, 31) + value) | 0;
  }
}

export const sink = new Sink();

export function linesOf(text: string): string[] {
  const lines = text.split(/\r?\n/);
  if (lines.at(-1) === '') lines.pop();
  return lines;
}

/** The lines as strings of their own, as fields of parsed JSON are, rather than as slices of the text. */
export const separateStringsOf = (text: string): string[] => JSON.parse(JSON.stringify(linesOf(text)));

export const rulesOf = ({ pattern }: Job): string[] => pattern.split('\n');

/** A model that does something with each line, as a string of its own, and adds up the counts. */
export const eachString =
  (prepare: (job: Job) => (text: string) => number | boolean) =>
  (job: Job): Run => {
    const visit = prepare(job);
    const strings = separateStringsOf(job.text);
    return () => {
      let count = 0;
      for (const text of strings) count += Number(visit(text));
      return count;
    };
  };

/** For a peer, whose one cheapest call stands in for each of Java's ways to ask for a yes or no. */
export const yesOrNoModels = (validate: Engine['validate'], contains: Engine['contains']): Engine => ({
  validate,
  'validate-static': validate,
  'validate-predicate': validate,
  contains,
  'contains-predicate': contains,
});

export function takePieces(pieces: string[]): number {
  for (const piece of pieces) sink.string(piece);
  return pieces.length;
}

export function takeReplaced(text: string): number {
  sink.joined(text);
  return text.length;
}

let serial = 0;

/** The pattern with an ending that changes no answer, so that no engine finds it in a cache. */
export const neverSeen = (pattern: string): string => `${pattern}(?:#${serial++})?`;
