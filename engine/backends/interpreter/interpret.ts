/** One search on the interpreter: the JDK's choice of start positions, and what the attempts add up to. */

import { Mode, type Query } from '../../base/query.js';
import { codePointAt, splitsPair, unitCount } from '../../base/units.js';
import type { Program } from '../../bytecode/instructions.js';
import { CodePointLayout } from '../../bytecode/layouts.js';
import type { Literal } from '../../syntax/tree.js';
import type { Text } from '../../text/text.js';
import type { CodePointSet } from '../../unicode/code-point-set.js';
import type { Allowance } from '../step-budget.js';
import { Machine, OUT_OF_STEPS } from './machine.js';
import { FAILED } from './state.js';
import { TracedInput } from './traced-input.js';
import { Workspace } from './workspace.js';

/** Which starts a find tries. */
export interface Starts {
  readonly minLength: number;
  readonly byCodePoint: boolean;
  readonly onlyFirst: boolean;
  readonly backwardLiteral: Literal | null;
  /** When an attempt fails, so would those from inside the stretch of these characters that it began at, and from its end. */
  readonly covered: CodePointSet | null;
}

export interface Interpretation {
  readonly status: 'match' | 'noMatch' | 'outOfSteps' | 'paused';
  /** After a match, the captures. Valid until the next search. */
  readonly registers: Int32Array;
  readonly input: TracedInput;
  /** No match can start before this, however the text goes on. */
  readonly undecidedFrom: number;
}

/** Finding the units that a match can start with pays off after this many failed starts. */
const SKIP_STARTS_AFTER = 64;

const MOST_STEPS_PER_UNIT_TO_PAUSE = 16;

/**
 * Comparing backwards, the JDK reads the whole pair that the start cuts, but goes on one unit too far: U+1F600 `aaa`
 * finds 1 to 6 in U+1F600 `aaaa` from 1.
 */
function attemptInsidePair(machine: Machine, input: TracedInput, { codePoints }: Literal, start: number): number {
  let position = start - 1;
  for (const codePoint of codePoints) {
    if (position >= input.to || codePointAt(input.units, position, input.length) !== codePoint) return FAILED;
    position += unitCount(codePoint);
  }
  const afterLiteral = codePoints.length * CodePointLayout.Next;
  return position < input.to ? machine.attempt(afterLiteral, position + 1) : FAILED;
}

/** Nothing that the search has learnt lies ahead, and it has come far enough to pay for learning it again. */
function hasEarnedPause({ furthest, sawTextEnd, steps, query }: TracedInput, start: number): boolean {
  return start > furthest && !sawTextEnd && steps <= MOST_STEPS_PER_UNIT_TO_PAUSE * (start - query.start);
}

/** See `Traits.anchorMovesStart`. A `^` outside every atomic part has the last word. */
function movedStart(registers: Int32Array, start: number): number {
  return registers[1] < 0 && registers[0] >= 0 ? registers[0] : start;
}

export function interpret(
  program: Program,
  starts: Starts,
  text: Text,
  query: Query,
  allowance: Allowance,
  /** Told of each attempt that fails. The search pauses if it returns true. */
  onFailure?: (machine: Machine, start: number) => unknown,
): Interpretation {
  const workspace = Workspace.acquire(program.registerCount);
  const { registers } = workspace;
  const input = new TracedInput(text, query);
  const machine = new Machine(program, input, allowance, workspace);
  const scans = query.mode === Mode.Find && !starts.onlyFirst;
  const lastStart = scans ? Math.min(query.to, (query.to - starts.minLength) | 0) : query.start;
  let start = query.start;
  let undecidedFrom = start;
  let end = FAILED;
  let paused = false;
  while (start <= lastStart) {
    if (!input.sawTextEnd) undecidedFrom = start;
    paused = start > (query.pauseAfter ?? start) && hasEarnedPause(input, start);
    if (paused) break;
    const literal = scans && splitsPair(input.units, start, text.length) ? starts.backwardLiteral : null;
    end = literal === null ? machine.attempt(0, start) : attemptInsidePair(machine, input, literal, start);
    if (end !== FAILED) break;
    paused = onFailure?.(machine, start) === true;
    if (paused) break;
    while (start < lastStart && input.units[start] < 0xd800 && starts.covered?.has(input.units[start])) start++;
    start += starts.byCodePoint && splitsPair(input.units, start + 1, text.length) ? 2 : 1;
    if (start - query.start > SKIP_STARTS_AFTER) {
      const guard = machine.shortcuts.guardAt(0);
      // Surrogates are left to the step above, which knows whether a start may lie inside a pair.
      while (start < lastStart && input.units[start] < 0xd800 && !guard.admits(input.units, start)) start++;
    }
  }
  workspace.release();
  if (end === FAILED) {
    if (!input.sawTextEnd) undecidedFrom = Math.min(scans ? start : query.start, query.to);
    if (scans) input.reachEnd(query.to);
  }
  registers[0] = query.mode === Mode.Find ? start : movedStart(registers, start);
  registers[1] = end;
  return {
    status: end === OUT_OF_STEPS ? 'outOfSteps' : end >= 0 ? 'match' : paused ? 'paused' : 'noMatch',
    registers,
    input,
    undecidedFrom,
  };
}
