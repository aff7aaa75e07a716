/** Which unit must come next for the program to get anywhere from a given instruction. Always a superset. */

import { CodePointSet } from '../unicode/code-point-set.js';
import { GrowingSet } from '../unicode/growing-set.js';
import { LINE_TERMINATORS, SUPPLEMENTARY } from '../unicode/special-sets.js';
import { decode, unknownInstruction } from './decode.js';
import { assertionFacts, Op, type Program } from './instructions.js';

/** Stands in a set of units for "there is no next unit". */
export const END_OF_TEXT = 0x10000;
const ANY_UNIT_OR_END: CodePointSet = /* @__PURE__ */ CodePointSet.range(0, END_OF_TEXT);

/**
 * Keeps a query cheap however large the program is. A list of words is worth a long walk, but along a row of optional
 * parts each would make its own. So a walk earns its length by the forks that it meets.
 */
const MOST_INSTRUCTIONS_VISITED = 400;
const VISITS_WITHOUT_FORK = 32;
const VISITS_PER_FORK = 8;

/**
 * - `traceless`: on any other unit, the path fails without setting a flag or a capture.
 * - `find`, `matches`: on any other unit, the path fails. They differ in whether a match must reach the end.
 */
export type Strictness = 'traceless' | 'find' | 'matches';

/** The units with which a member of the set can begin. */
function leadingUnits(set: CodePointSet): CodePointSet {
  if (!set.overlaps(SUPPLEMENTARY)) return set;
  return set.subtract(SUPPLEMENTARY).union(CodePointSet.range(0xd800, 0xdbff));
}

export function firstUnits({ code, sets }: Program, start: number, strictness: Strictness): CodePointSet {
  const units = new GrowingSet();
  const pending = [start];
  const seen = new Set<number>();
  let earned = VISITS_WITHOUT_FORK;
  for (let pc = pending.pop(); pc !== undefined; pc = pending.pop()) {
    if (seen.has(pc)) continue;
    if (seen.add(pc).size > Math.min(earned, MOST_INSTRUCTIONS_VISITED)) return ANY_UNIT_OR_END;
    const instruction = decode(code, pc);
    const { next } = instruction;
    switch (instruction.op) {
      case Op.Char:
        units.add(CodePointSet.of(instruction.unit));
        break;
      case Op.Set:
      case Op.CodePoint:
      case Op.Run:
        units.add(leadingUnits(sets[instruction.set]));
        if (instruction.op === Op.Run && instruction.min === 0) pending.push(next);
        break;
      case Op.Fork:
      case Op.JumpIfBelow:
      case Op.JumpIfAt:
        pending.push(instruction.target, next);
        earned += VISITS_PER_FORK;
        break;
      case Op.Jump:
        pending.push(instruction.target);
        break;
      case Op.Save:
      case Op.SaveOnce:
      case Op.Capture:
      case Op.Zero:
      case Op.Increment:
      case Op.Mark:
      case Op.Memo:
      case Op.Pin:
      case Op.Dispatch:
        pending.push(next);
        break;
      case Op.Fail:
        break;
      case Op.Look:
        if (strictness === 'traceless') return ANY_UNIT_OR_END;
        pending.push(instruction.target);
        break;
      case Op.Assert: {
        const { kind } = assertionFacts(instruction.assertion);
        if (strictness === 'traceless' && kind === 'graphemeBoundary') return ANY_UNIT_OR_END;
        const atLineEnd = kind === 'lineEnd' || kind === 'lastLineEnd';
        if (atLineEnd) units.add(LINE_TERMINATORS);
        if (atLineEnd || kind === 'inputEnd') units.add(CodePointSet.of(END_OF_TEXT));
        else pending.push(next);
        break;
      }
      case Op.Match:
        if (strictness !== 'matches') return ANY_UNIT_OR_END;
        units.add(CodePointSet.of(END_OF_TEXT));
        break;
      case Op.Cut:
      case Op.LookEnd:
      case Op.StepBack:
      case Op.BackReference:
      case Op.Grapheme:
      case Op.CanonicalSet:
      case Op.ForkUntried:
      case Op.Unpin:
      case Op.JumpIfEven:
      case Op.Sweep:
      case Op.SweepEnd:
        return ANY_UNIT_OR_END;
      default:
        return unknownInstruction(instruction);
    }
  }
  return units.toSet();
}
