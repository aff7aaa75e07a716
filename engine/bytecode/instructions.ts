/**
 * The instruction set that the backtracking back ends run. An instruction is its opcode followed by the operands
 * named in `OPERANDS`.
 *
 * Registers 2g and 2g+1 hold the capture of group g; scratch registers follow. A write is undone on backtracking
 * unless a `Cut` or `LookEnd` has dropped the record of it, which is how captures leak in the JDK too.
 */
import { ASSERTION_FACTS, type AssertionFacts } from '../syntax/assertions.js';
import type { AssertionType, CaseFolding, Span } from '../syntax/tree.js';
import type { CodePointSet } from '../unicode/code-point-set.js';

export enum Op {
  /** One given unit. */
  Char,
  /** One unit out of a set. */
  Set,
  /** One code point, of one or two units, out of a set. */
  CodePoint,
  /** Between `min` and `max` characters of a set, with one choice point for all of them. */
  Run,
  /** Goes on with the next instruction, and with `target` if that fails. */
  Fork,
  Jump,
  /** Writes the position to a register. */
  Save,
  /** The same with no undoing, for a register that every match writes. */
  SaveOnce,
  /** Sets a capture in one go, for a group whose old value a backreference inside it must still see. */
  Capture,
  Zero,
  Increment,
  JumpIfBelow,
  /** Jumps if the position equals the register: the iteration that began there was empty. */
  JumpIfAt,
  /** Opens an atomic scope by noting the height of the stack. */
  Mark,
  /** Closes it, dropping the choices made inside. */
  Cut,
  Look,
  LookEnd,
  /** Tries each start of a lookbehind, nearest first. It may stop at a unit outside `set`, which the body cannot take. */
  StepBack,
  Assert,
  BackReference,
  Grapheme,
  CanonicalSet,
  Fail,
  Match,
  /** A `Fork` that skips its first choice where that has failed before, as the JDK's outermost loops do. */
  ForkUntried,
  /** Keeps the first capture of a fixed-length loop, for `Unpin` to put back when the scope ends. */
  Pin,
  Unpin,
  /** Notes an iteration's length and jumps, unless it differs from the one before: then, if `back`, it goes to its start. */
  JumpIfEven,
  /** Looks this state up in the memo table. */
  Memo,
  /** Answers a long lookbehind from one pass over the text, shared by all positions. */
  Sweep,
  SweepEnd,
  /** A hint that a chain of `Fork`s follows that is long enough to be worth an index. It may be ignored. */
  Dispatch,
}

export const OPERANDS = {
  [Op.Char]: ['unit'],
  [Op.Set]: ['set'],
  [Op.CodePoint]: ['set', 'inLiteral'],
  [Op.Run]: ['set', 'min', 'max', 'flags', 'point'],
  [Op.Fork]: ['target'],
  [Op.Jump]: ['target'],
  [Op.Save]: ['register'],
  [Op.SaveOnce]: ['register'],
  [Op.Capture]: ['register', 'opened'],
  [Op.Zero]: ['register'],
  [Op.Increment]: ['register'],
  [Op.JumpIfBelow]: ['register', 'count', 'target'],
  [Op.JumpIfAt]: ['register', 'target'],
  [Op.Mark]: ['register'],
  [Op.Cut]: ['register'],
  [Op.Look]: ['register', 'flags', 'target'],
  [Op.LookEnd]: ['register', 'flags'],
  [Op.StepBack]: ['min', 'max', 'byCodePoint', 'set'],
  [Op.Assert]: ['assertion'],
  [Op.BackReference]: ['register', 'folding'],
  [Op.Grapheme]: [],
  [Op.CanonicalSet]: ['set'],
  [Op.Fail]: [],
  [Op.Match]: [],
  [Op.ForkUntried]: ['target'],
  [Op.Pin]: ['register', 'pin'],
  [Op.Unpin]: ['register', 'pin'],
  [Op.JumpIfEven]: ['register', 'opened', 'back', 'target'],
  [Op.Memo]: ['point'],
  [Op.Sweep]: ['max', 'set', 'verify', 'target'],
  [Op.SweepEnd]: ['sweep'],
  [Op.Dispatch]: ['chain'],
} as const satisfies Record<Op, readonly string[]>;

export enum RunFlag {
  Lazy = 1,
  Possessive = 2,
  ByCodePoint = 4,
  /** The JDK's plain greedy run: it takes half a pair at the region's end, and leaves the last match's end alone. */
  Plain = 8,
  /** Opens the pattern, so that when an attempt fails no other can start inside the run. */
  Leading = 16,
}

export enum LookFlag {
  Negated = 1,
  Behind = 2,
  /** Not to be run where what follows it is sure to fail. */
  Costly = 4,
}

/** What a `Look` keeps, as offsets from its register. */
export enum LookSlot {
  Height,
  Position,
  From,
  To,
  /** Tells one execution from the next. */
  Serial,
  Count,
}

/** An `assertion` operand is an index into this list. */
export const ASSERTIONS = /* @__PURE__ */ Object.keys(ASSERTION_FACTS) as readonly AssertionType[];
const FACTS_BY_OPERAND = /* @__PURE__ */ Object.values(ASSERTION_FACTS);

export function assertionFacts(operand: number): AssertionFacts {
  return FACTS_BY_OPERAND[operand];
}

/** A `folding` operand is an index into this list. */
export const FOLDINGS: readonly CaseFolding[] = ['none', 'ascii', 'unicode'];

/**
 * The registers that, besides the instruction and the position, decide how a state turns out: one for each loop around
 * it that counts or can iterate emptily, as a list from the innermost outwards.
 */
export type LoopContext = { readonly register: number; readonly outer: LoopContext | null } & (
  | { readonly kind: 'count'; readonly min: number; readonly max: number; readonly canStopEarly: boolean }
  | { readonly kind: 'iterationStart' }
);

/**
 * - `search`: the first success ends the search, so a state that is met again has failed.
 * - `atomic`: an atomic part or a lookahead, whose states are met again after a success too.
 * - `lookBehind`: outcomes hold for one execution only, as they depend on where it must end.
 */
export interface Scope {
  readonly kind: 'search' | 'atomic' | 'lookBehind';
  readonly register: number;
  /** The instruction that closes the scope. */
  end: number;
  /** The `Pin` registers that belong to it, each after its capture's. */
  readonly pins: [number, number][];
}

export interface MemoPoint {
  readonly scope: Scope;
  readonly context: LoopContext | null;
}

export interface Program {
  readonly code: Int32Array;
  readonly sets: readonly CodePointSet[];
  /** For each `Dispatch`, where its alternatives start. */
  readonly chains: readonly (readonly number[])[];
  readonly captureRegisters: number;
  readonly registerCount: number;
  /** The pins to put back when the whole pattern has matched. */
  readonly pins: Scope['pins'];
  /** Empty unless the program was compiled to memoize. */
  readonly points: readonly MemoPoint[];
  /** The part of the pattern behind each instruction, if that was asked for. */
  readonly spans: ReadonlyMap<number, Span> | null;
}

export function nextInstruction(code: Int32Array, pc: number): number {
  return pc + 1 + OPERANDS[code[pc] as Op].length;
}
