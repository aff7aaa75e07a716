/** Measures one PatternSet in a process of its own: `node --expose-gc worker LIST SIZE` prints a `Costs`, or null. */
import { patternSetCompiler } from '../engines/kopi.js';
import { median } from '../report/results.js';
import { agentRules, messageRules } from '../workloads/rule-lists.js';

export interface Costs {
  /** With the first line, since a set may put off work until it is used. */
  compileNs: number;
  bytes: number;
  lineNs: number;
}

const LINES = 1000;
const PASSES = 21;

function bytesInUse(): number {
  globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

function nanosecondsOf(work: () => void): number {
  const start = performance.now();
  work();
  return (performance.now() - start) * 1e6;
}

async function measure(list: string, size: number): Promise<Costs | null> {
  const compile = await patternSetCompiler();
  if (compile === undefined) return null;
  const { rules, lines } = (list === 'agents' ? agentRules : messageRules)(size, LINES);

  const before = bytesInUse();
  const start = performance.now();
  const set = compile(rules);
  set.first(lines[0]);
  const compileNs = (performance.now() - start) * 1e6;
  const bytes = bytesInUse() - before;

  const pass = (): void => {
    for (const line of lines) set.first(line);
  };
  return { compileNs, bytes, lineNs: median(Array.from({ length: PASSES }, () => nanosecondsOf(pass))) / LINES };
}

console.log(JSON.stringify(await measure(process.argv[2], Number(process.argv[3]))));
