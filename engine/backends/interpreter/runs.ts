/**
 * The `Run` instruction. One frame stands for all its choices: a greedy run keeps its shortest end there, a lazy one
 * how many more characters it may take.
 *
 * Without a memo table, a run passes over the ends from which the rest of the pattern cannot even begin. With one, it
 * costs the same however long it is: it looks its end up, and jumps over the ends that have failed.
 */

import { codePointAt, splitsPair, unitCount } from '../../base/units.js';
import { RunFlag } from '../../bytecode/instructions.js';
import { RunLayout } from '../../bytecode/layouts.js';
import { UNBOUNDED } from '../../syntax/tree.js';
import type { CodePointSet } from '../../unicode/code-point-set.js';
import type { Row } from './memo-row.js';
import type { State } from './state.js';

/** The end of a stretch is noted once for each block of this many units that it enters. */
const BLOCK_BITS = 3;

/** A search that is over in fewer steps than this would lose more by working out a guard than the guard saves. */
const GUARDED_AFTER = 48;

/** Returns the first end to try, or -1. */
export function enterRun(state: State, pc: number, position: number): number {
  const { input, stack } = state;
  const { code } = state.program;
  const min = code[pc + RunLayout.Min];
  const flags = code[pc + RunLayout.Flags];
  const shortest = min === 0 ? position : take(state, pc, position, min, input.to);
  if (min > 0 && state.taken < min) return -1;
  const spare = spareOf(code, pc);
  if (spare === 0) return shortest;
  if (flags & RunFlag.Lazy) {
    stack.push(pc, shortest, spare);
    return shortest;
  }
  const longest = take(state, pc, shortest, spare, input.to);
  if (longest > shortest && !(flags & RunFlag.Possessive)) stack.push(pc, longest, shortest);
  return longest;
}

/** Returns the next end to try now that `failedEnd` has failed, or -1. */
export function resumeRun(state: State, pc: number, failedEnd: number, kept: number): number {
  const { code } = state.program;
  const point = code[pc + RunLayout.Point];
  const lazy = code[pc + RunLayout.Flags] & RunFlag.Lazy;
  if (point < 0) return lazy ? takeMore(state, pc, failedEnd, kept) : giveBack(state, pc, failedEnd, kept);
  const row = state.memo.rowOf(point, state.registers, -1);
  return lazy ? takeToUntried(state, pc, failedEnd, kept, row) : giveBackToUntried(state, pc, failedEnd, kept, row);
}

/** How many characters the run may take beyond its minimum. */
function spareOf(code: Int32Array, pc: number): number {
  const max = code[pc + RunLayout.Max];
  return max === UNBOUNDED ? max : max - code[pc + RunLayout.Min];
}

function giveBack(state: State, pc: number, failedEnd: number, shortest: number): number {
  const { input } = state;
  const { units } = input;
  let end = failedEnd - 1;
  if (input.steps > GUARDED_AFTER) {
    const guard = state.shortcuts.guardAt(pc + RunLayout.Next);
    const captured = guard.capturedUnit(state);
    while (end > shortest && !guard.admits(units, end, captured)) end--;
    input.steps += (failedEnd - end) >> 2;
  }
  if (end > shortest && splitsPair(units, end, failedEnd)) end--;
  if (end > shortest) state.stack.push(pc, end, shortest);
  return end;
}

function giveBackToUntried(state: State, pc: number, failedEnd: number, shortest: number, row: Row): number {
  row.fail(failedEnd);
  let end = Math.max(shortest, row.previousOpen(failedEnd - 1, shortest));
  while (end > shortest && splitsPair(state.input.units, end, failedEnd)) {
    row.fail(end);
    end = Math.max(shortest, row.previousOpen(end - 1, shortest));
  }
  if (end > shortest) state.stack.push(pc, end, shortest);
  return end;
}

function takeMore(state: State, pc: number, failedEnd: number, spare: number): number {
  const { input, program } = state;
  const { units, to } = input;
  if (spare === 0) return -1;
  const set = program.sets[program.code[pc + RunLayout.Set]];
  const ascii = set.asciiTable();
  const isPlainMember = failedEnd < to && units[failedEnd] < 0x80 && ascii[units[failedEnd]] === 1;
  const next = isPlainMember ? failedEnd + 1 : take(state, pc, failedEnd, 1, to);
  if (next === failedEnd) return -1;
  let end = next;
  if (input.steps > GUARDED_AFTER) {
    const guard = state.shortcuts.guardAt(pc + RunLayout.Next);
    const captured = guard.capturedUnit(state);
    const stop = next + Math.min(to - next, spare - 1);
    for (; end < stop && !guard.admits(units, end, captured); end++) {
      const unit = units[end];
      if (unit < 0x80 ? ascii[unit] === 0 : unit >= 0xd800 || !set.has(unit)) break;
    }
    input.steps += (end - next) >> 2;
  }
  input.last = end;
  state.stack.push(pc, end, spare - 1 - (end - next));
  return end;
}

function takeToUntried(state: State, pc: number, failedEnd: number, spare: number, row: Row): number {
  const { units, to } = state.input;
  let position = failedEnd;
  let left = spare;
  // The shortest end may be in an empty iteration or inside a pair, so its failure says nothing of longer runs.
  if (spare !== spareOf(state.program.code, pc)) row.fail(failedEnd);
  const lastFailed = Math.min(to, row.nextOpen(failedEnd + 1) - 1);
  const stop = splitsPair(units, lastFailed, to) ? lastFailed - 1 : lastFailed;
  if (stop > position) {
    position = take(state, pc, position, left, stop);
    left -= state.taken;
  }
  const end = left === 0 ? position : take(state, pc, position, 1, to);
  if (end === position) return -1;
  if (end === position + 2) row.fail(position + 1);
  state.stack.push(pc, end, left - 1);
  return end;
}

/** Takes up to `most` characters, and none past `stop`. Leaves their number in `state.taken`. */
function take(state: State, pc: number, start: number, most: number, stop: number): number {
  const { input, program } = state;
  const { units, to, length } = input;
  const set = program.sets[program.code[pc + RunLayout.Set]];
  const flags = program.code[pc + RunLayout.Flags];
  const ascii = set.asciiTable();
  const leapt = state.memoizes && most >= 1 << BLOCK_BITS ? leap(state, set, start, most, stop) : start;
  let position = leapt;
  let taken = leapt - start;
  for (; taken < most && position < stop; taken++) {
    let character = units[position];
    if (character < 0x80) {
      if (ascii[character] === 0) break;
      position++;
      continue;
    }
    if (flags & RunFlag.ByCodePoint) character = codePointAt(units, position, length);
    if (position + unitCount(character) > to) {
      input.reachEnd(to);
      if (!(flags & RunFlag.Plain)) break;
      character = units[position];
    }
    if (!set.has(character)) break;
    position += unitCount(character);
  }
  if (taken < most && position >= to) input.reachEnd(to);
  if (taken > 0 && !(flags & RunFlag.Plain)) input.last = position;
  if (position > input.furthest) input.furthest = position;
  input.steps += (position - leapt) >> 2;
  state.taken = taken;
  return position;
}

/** A position that the run is sure to reach. Where the count matters, only single units lie before it. */
function leap(state: State, set: CodePointSet, start: number, most: number, stop: number): number {
  const end = stretchEnd(state, set, most <= state.input.length, start);
  return Math.max(start, Math.min(end, stop, start + most));
}

function stretchEnd(state: State, set: CodePointSet, singleUnitsOnly: boolean, start: number): number {
  const { input } = state;
  const { units, to, length } = input;
  const ends = state.memo.stretchEndsOf(set, singleUnitsOnly, to < length);
  let position = start;
  let block = start >> BLOCK_BITS;
  let known = 0;
  const ascii = set.asciiTable();
  while (position < to && known === 0) {
    const character = codePointAt(units, position, length);
    const size = unitCount(character);
    if (character < 0x80 ? ascii[character] === 0 : !set.has(character)) break;
    if (size === 2 && (singleUnitsOnly || position + 2 > to)) break;
    position += size;
    if (position >> BLOCK_BITS !== block) known = ends.get(++block);
  }
  input.steps += (position - start) >> 2;
  const end = known === 0 ? position : known;
  for (; block > start >> BLOCK_BITS; block--) ends.set(block, end);
  return end;
}
