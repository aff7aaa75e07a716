/** A chain of `Fork`s, from an alternation or a loop. The next unit picks among them, as `UnitDispatch` plans. */
import type { Instruction } from '../../bytecode/decode.js';
import { END_OF_TEXT } from '../../bytecode/first-units.js';
import type { Op } from '../../bytecode/instructions.js';
import { type Branch, UnitDispatch } from '../../prefilter/dispatch.js';
import { BEYOND_ASCII } from '../../prefilter/width.js';
import { CodePointSet } from '../../unicode/code-point-set.js';
import type { Context } from './context.js';
import { type Code, Label } from './encoder.js';
import { block, ge, jump, jumpByIndex, jumpIf, lt, set, when } from './opcodes.js';

/** Up to this many ways on, compares beat a jump table. */
const MOST_COMPARED = 3;
/** Telling apart more ranges beyond ASCII than this would cost more code than it saves time. */
const MOST_WIDE_RANGES = 16;

/** The ways into an alternative, in the order in which they stand. */
interface Entries {
  /** Where backtracking lands when the alternative before has failed. */
  readonly retry: Label;
  readonly withChoice: Label;
  readonly withoutChoice: Label;
}

interface Way {
  readonly units: CodePointSet;
  readonly label: Label;
}

function coarsened(units: CodePointSet): CodePointSet {
  const { bounds } = units;
  return bounds.length > 2 * MOST_WIDE_RANGES && bounds[bounds.length - 2 * MOST_WIDE_RANGES] > 0x80
    ? units.union(BEYOND_ASCII)
    : units;
}

export class ForkChain {
  private readonly context: Context;
  private readonly dispatch: UnitDispatch;
  private readonly entries: Entries[];

  /** Each of the `forks` is the target of the one before. The target of the last has `lastLabel`. */
  constructor(context: Context, forks: readonly Instruction<Op.Fork>[], lastLabel: Label) {
    const alternatives = [...forks.map(({ next }) => next), forks[forks.length - 1].target];
    this.context = context;
    this.dispatch = new UnitDispatch(alternatives.map((pc) => coarsened(context.firstUnits(pc))));
    this.entries = forks.map(() => ({ retry: new Label(), withChoice: new Label(), withoutChoice: new Label() }));
    this.entries.push({ retry: lastLabel, withChoice: lastLabel, withoutChoice: lastLabel });
  }

  /** The code that stands in for the fork with this index. */
  emit(index: number): Code {
    const { context, dispatch, entries } = this;
    const { retry, withChoice, withoutChoice } = entries[index];
    const code: Code[] = [];
    if (index === 0) code.push(this.emitDispatch(0, context.width.units.union(CodePointSet.of(END_OF_TEXT))));
    else {
      const possible = dispatch.contested(index - 1);
      if (!possible.isEmpty) code.push(context.place(retry), this.emitDispatch(index, possible));
    }
    if (!dispatch.contested(index).isEmpty)
      code.push(context.place(withChoice), context.pushChoice(entries[index + 1].retry));
    code.push(context.place(withoutChoice));
    return code;
  }

  private labelOf({ alternative, needsChoice }: Branch): Label {
    if (alternative < 0) return this.context.fail;
    return needsChoice ? this.entries[alternative].withChoice : this.entries[alternative].withoutChoice;
  }

  /** Picks among the alternatives from `index` on, given that the next unit is one of `possible`. */
  private emitDispatch(index: number, possible: CodePointSet): Code {
    const { context } = this;
    const { position, unit, width, to } = context;
    const branches = this.dispatch.branches(index, possible);
    const atEnd = branches.find(({ units }) => units.has(END_OF_TEXT));
    const ways = branches
      .map((branch) => ({ units: width.restrict(branch.units), label: this.labelOf(branch) }))
      .filter(({ units }) => !units.isEmpty);
    return [
      atEnd ? when(ge(position, to), context.noteEnd(position), jump(this.labelOf(atEnd))) : [],
      set(unit, context.load(position)),
      ways.length > MOST_COMPARED ? this.emitTable(ways) : this.emitCompares(ways),
    ];
  }

  private emitCompares(ways: readonly Way[]): Code {
    const { context } = this;
    const tests = ways.slice(0, -1).map(({ units, label }) => jumpIf(label, context.isMember(units, context.unit)));
    return [tests, jump(ways.at(-1)?.label ?? context.fail)];
  }

  private emitTable(ways: readonly Way[]): Code {
    const { unit, fail } = this.context;
    const labels = Array<Label>(0x80).fill(fail);
    const wideRanges: { first: number; label: Label }[] = [];
    for (const { units, label } of ways) {
      for (const [first, last] of units.ranges()) {
        labels.fill(label, first, last + 1);
        if (last >= 0x80) wideRanges.push({ first, label });
      }
    }
    if (wideRanges.length === 0) return jumpByIndex(unit, labels, fail);
    wideRanges.sort((a, b) => a.first - b.first);
    const bisect = (from: number, to: number): Code => {
      if (to - from === 1) return jump(wideRanges[from].label);
      const middle = (from + to) >> 1;
      const isBelow = lt(unit, wideRanges[middle].first);
      // A host's compiler keeps a copy of its state for each block, and a branch needs none.
      const below = middle - from === 1 ? jumpIf(wideRanges[from].label, isBelow) : when(isBelow, bisect(from, middle));
      return [below, bisect(middle, to)];
    };
    const beyondAscii = new Label();
    const ascii = labels.every((label) => label === labels[0])
      ? jumpIf(labels[0], lt(unit, 0x80))
      : block(beyondAscii, jumpByIndex(unit, labels, beyondAscii));
    return [ascii, bisect(0, wideRanges.length)];
  }
}
