/** Symbols that no step tells apart can share a column of a DFA's table. */
import { type Factor, STAR, type Steps } from './steps.js';
import { SYMBOL_COUNT } from './symbols.js';

/** For each symbol, its class among the sought factors. The classes are numbered from 0 with no gap. */
export function symbolClasses(factors: readonly Factor[], sought: readonly number[], steps: Steps): Uint8Array {
  const isUsed = usedSteps(factors, sought, steps.count);
  // A step moves the symbols that it takes out of each class into a new one, and so costs nothing for the others.
  const labels = new Int32Array(SYMBOL_COUNT);
  const moved = new Map<number, number>();
  let labelCount = 1;
  for (let step = isUsed.indexOf(1); step >= 0; step = isUsed.indexOf(1, step + 1)) {
    const taken = steps.symbolsOf(step);
    moved.clear();
    for (let symbol = taken.indexOf(1); symbol >= 0; symbol = taken.indexOf(1, symbol + 1)) {
      if (!moved.has(labels[symbol])) moved.set(labels[symbol], labelCount++);
      labels[symbol] = moved.get(labels[symbol]) as number;
    }
  }
  const distinct = [...new Set(labels)];
  return Uint8Array.from(labels, (label) => distinct.indexOf(label));
}

function usedSteps(factors: readonly Factor[], sought: readonly number[], stepCount: number): Uint8Array {
  const isUsed = new Uint8Array(stepCount);
  for (let i = 0; i < sought.length; i++) {
    const factor = factors[sought[i]];
    for (let j = 0; j < factor.length; j++) isUsed[factor.charCodeAt(j) & ~STAR] = 1;
  }
  return isUsed;
}
