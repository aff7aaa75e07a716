/** What an engine is given, and where it puts what it finds. Bench.java does the same sums. */
import type { Model } from '../workloads/workload.js';

export interface Job {
  pattern: string;
  flags: string;
  file: string;
  text: string;
}

/** Does a job once and returns its count. */
export type Run = () => number;

/** How an engine prepares, untimed, for each model that it can do. It throws on a pattern that it cannot take. */
export type Engine = Partial<Record<Model, (job: Job) => Run>>;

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

let serial = 0;

/** The pattern with an ending that changes no answer, so that no engine finds it in a cache. */
export const neverSeen = (pattern: string): string => `${pattern}(?:#${serial++})?`;
