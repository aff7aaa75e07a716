/**
 * The `Run` instruction. One frame stands for all its choices: a greedy run keeps its shortest end there, a lazy one
 * how many more characters it may take.
 *
 * With a memo table a run costs the same however long it is: it looks its end up, and jumps over the ends that failed.
 */

import { codePointAt, splitsPair, unitCount } from '../../base/units.js';
import { type Program, RunFlag } from '../../bytecode/instructions.js';
import { UNBOUNDED } from '../../syntax/tree.js';
import type { CodePointSet } from '../../unicode/code-point-set.js';
import type { Memo, Row } from './memo.js';
import type { Reader } from './reader.js';
import type { Stack } from './stack.js';

enum Operand {
  Set = 1,
  Min,
  Max,
  Flags,
  Point,
}

/** The end of a stretch is noted once for each block of this many units that it enters. */
const BLOCK_BITS = 3;

export class Runs {
  private readonly program: Program;
  private readonly reader: Reader;
  private readonly stack: Stack;
  private readonly registers: Int32Array;
  private readonly memo: Memo | null;
  /** How many characters the latest `take` took. */
  private taken = 0;

  constructor(program: Program, reader: Reader, stack: Stack, registers: Int32Array, memo: Memo | null) {
    this.program = program;
    this.reader = reader;
    this.stack = stack;
    this.registers = registers;
    this.memo = memo;
  }

  /** Returns the first end to try, or -1. */
  enter(pc: number, position: number): number {
    const { code } = this.program;
    const min = code[pc + Operand.Min];
    const max = code[pc + Operand.Max];
    const flags = code[pc + Operand.Flags];
    const shortest = min === 0 ? position : this.take(pc, position, min, this.reader.to);
    if (min > 0 && this.taken < min) return -1;
    if (min === max) return shortest;
    const spare = max === UNBOUNDED ? max : max - min;
    if (flags & RunFlag.Lazy) {
      this.stack.push(pc, shortest, spare);
      return shortest;
    }
    const longest = this.take(pc, shortest, spare, this.reader.to);
    if (longest > shortest && !(flags & RunFlag.Possessive)) this.stack.push(pc, longest, shortest);
    return longest;
  }

  /** Returns the next end to try now that `failedEnd` has failed, or -1. */
  resume(pc: number, failedEnd: number, kept: number): number {
    const { code } = this.program;
    const point = code[pc + Operand.Point];
    const row = point < 0 ? null : (this.memo as Memo).rowOf(point, this.registers, -1);
    const lazy = code[pc + Operand.Flags] & RunFlag.Lazy;
    return lazy ? this.takeMore(pc, failedEnd, kept, row) : this.giveBack(pc, failedEnd, kept, row);
  }

  private giveBack(pc: number, failedEnd: number, shortest: number, row: Row | null): number {
    row?.fail(failedEnd);
    let end = failedEnd - 1;
    for (;;) {
      if (row !== null) end = Math.max(shortest, row.previousOpen(end, shortest));
      if (end === shortest || !splitsPair(this.reader.units, end, failedEnd)) break;
      row?.fail(end);
      end--;
    }
    if (end > shortest) this.stack.push(pc, end, shortest);
    return end;
  }

  private takeMore(pc: number, failedEnd: number, spare: number, row: Row | null): number {
    const { code } = this.program;
    const { units, to } = this.reader;
    const max = code[pc + Operand.Max];
    let position = failedEnd;
    let left = spare;
    if (row !== null) {
      // The shortest end may be in an empty iteration or inside a pair, so its failure says nothing of longer runs.
      if (spare !== (max === UNBOUNDED ? max : max - code[pc + Operand.Min])) row.fail(failedEnd);
      const lastFailed = Math.min(to, row.nextOpen(failedEnd + 1) - 1);
      const stop = splitsPair(units, lastFailed, to) ? lastFailed - 1 : lastFailed;
      if (stop > position) {
        position = this.take(pc, position, left, stop);
        left -= this.taken;
      }
    }
    if (left === 0) return -1;
    const end = this.take(pc, position, 1, to);
    if (end === position) return -1;
    if (end === position + 2) row?.fail(position + 1);
    this.stack.push(pc, end, left - 1);
    return end;
  }

  /** Takes up to `most` characters, and none past `stop`. */
  private take(pc: number, start: number, most: number, stop: number): number {
    const { reader, program } = this;
    const { units, to, length } = reader;
    const set = program.sets[program.code[pc + Operand.Set]];
    const flags = program.code[pc + Operand.Flags];
    const ascii = set.asciiTable();
    const leapt = this.memo === null || most < 1 << BLOCK_BITS ? start : this.leap(pc, set, start, most, stop);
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
        reader.reachEnd(to);
        if (!(flags & RunFlag.Plain)) break;
        character = units[position];
      }
      if (!set.has(character)) break;
      position += unitCount(character);
    }
    if (taken < most && position >= to) reader.reachEnd(to);
    if (taken > 0 && !(flags & RunFlag.Plain)) reader.last = position;
    if (position > reader.furthest) reader.furthest = position;
    reader.steps += (position - leapt) >> 2;
    this.taken = taken;
    return position;
  }

  /** A position that the run is sure to reach. Where the count matters, only single units lie before it. */
  private leap(pc: number, set: CodePointSet, start: number, most: number, stop: number): number {
    const counted = most <= this.reader.length;
    const end = this.stretchEnd(counted ? pc + 1 : pc, set, counted, start);
    return Math.max(start, Math.min(end, stop, start + most));
  }

  private stretchEnd(key: number, set: CodePointSet, singleUnitsOnly: boolean, start: number): number {
    const { units, to, length } = this.reader;
    const ends = (this.memo as Memo).rowOfInstruction(key).notes;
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
    this.reader.steps += (position - start) >> 2;
    const end = known === 0 ? position : known;
    for (; block > start >> BLOCK_BITS; block--) ends.set(block, end);
    return end;
  }
}
