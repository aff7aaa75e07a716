/**
 * What the interpreter works out about a program to skip paths that are sure to fail. It depends on no text, so it is
 * kept for as long as the program is, and each part is built when a search has first done enough work to want it.
 */

import { isLineTerminator, type Units } from '../../base/units.js';
import { decode } from '../../bytecode/decode.js';
import { firstUnits } from '../../bytecode/first-units.js';
import { assertionFacts, FOLDINGS, Op, type Program } from '../../bytecode/instructions.js';
import { AssertLayout } from '../../bytecode/layouts.js';
import type { CodePointSet } from '../../unicode/code-point-set.js';
import { AlternativeTrie } from './alternative-trie.js';
import type { State } from './state.js';

/** The positions at which the program can get anywhere from one instruction. At others it fails and leaves no trace. */
export class Guard {
  private readonly first: CodePointSet;
  private readonly firstAscii: Uint8Array;
  private readonly startsLine: boolean;
  /** If a backreference comes next, the register with the start of its text. */
  private readonly captureStart: number = -1;
  /** Whether that text ends here, as in `(.+)\1`. If not, its end is in the next register. */
  private readonly endsHere: boolean = false;
  private readonly foldsUnicode: boolean = false;

  constructor(program: Program, pc: number) {
    const { code } = program;
    this.first = firstUnits(program, pc, 'traceless');
    this.firstAscii = this.first.asciiTable();
    this.startsLine = code[pc] === Op.Assert && assertionFacts(code[pc + AssertLayout.Assertion]).kind === 'lineStart';
    const first = decode(code, pc);
    let next = first.op === Op.Save ? decode(code, first.next) : first;
    if (next.op === Op.Assert && assertionFacts(next.assertion).kind === 'wordBoundary') next = decode(code, next.next);
    if (next.op !== Op.BackReference) return;
    this.captureStart = next.register;
    this.foldsUnicode = FOLDINGS[next.folding] === 'unicode';
    this.endsHere = first.op === Op.Save && first.register === next.register + 1;
  }

  /**
   * The unit that a backreference wants next, or -1. One that is longer than the rest of the text hits the end whatever
   * the unit, so it can be passed over only once that would be no news.
   */
  capturedUnit({ input, registers }: State): number {
    if (this.captureStart < 0 || !input.hitEnd || !input.sawTextEnd) return -1;
    const start = registers[this.captureStart];
    return start >= 0 && (this.endsHere || registers[this.captureStart + 1] > start) ? input.units[start] : -1;
  }

  /** For a position short of the region's end. */
  admitsUnit(unit: number): boolean {
    return unit < 0x80 ? this.firstAscii[unit] === 1 : this.first.has(unit);
  }

  /** For a position that is also past the region's start, so that the unit before it tells too. */
  admits(units: Units, position: number, capturedUnit = -1): boolean {
    if (capturedUnit >= 0) {
      // The two cases of an ASCII letter differ in one bit. Those of any other letter can differ in many.
      const unit = units[position];
      return (unit | 0x20) === (capturedUnit | 0x20) || (this.foldsUnicode && (unit | capturedUnit) >= 0x80);
    }
    return (!this.startsLine || isLineTerminator(units[position - 1])) && this.admitsUnit(units[position]);
  }
}

export class Shortcuts {
  private readonly program: Program;
  private readonly guards: Guard[] = [];
  private readonly tries: AlternativeTrie[] = [];

  constructor(program: Program) {
    this.program = program;
  }

  guardAt(pc: number): Guard {
    this.guards[pc] ??= new Guard(this.program, pc);
    return this.guards[pc];
  }

  /** For the `Dispatch` at `pc`. */
  trieAt(pc: number): AlternativeTrie {
    this.tries[pc] ??= new AlternativeTrie(this.program, pc);
    return this.tries[pc];
  }
}

const byProgram = /* @__PURE__ */ new WeakMap<Program, Shortcuts>();

export function shortcutsOf(program: Program): Shortcuts {
  let shortcuts = byProgram.get(program);
  if (shortcuts === undefined) {
    shortcuts = new Shortcuts(program);
    byProgram.set(program, shortcuts);
  }
  return shortcuts;
}
