/**
 * A chain of `Fork`s, as an alternation or a loop compiles to. The next unit picks the first alternative that can
 * match, and a choice is pushed only if a later one can too.
 */
import { END_OF_TEXT } from '../../bytecode/first-units.js';
import { BEYOND_ASCII } from '../../prefilter/width.js';
import { CodePointSet } from '../../unicode/code-point-set.js';
import type { Context } from './context.js';
import { type Code, Label } from './encoder.js';
import { block, either, ge, jump, jumpByIndex, jumpIf, lt, set, when } from './opcodes.js';
import { isMember } from './set-tests.js';

/** Up to this many ways on, compares beat a jump table. */
const MOST_COMPARED = 3;
/** Telling apart more ranges beyond ASCII than this would cost more code than it saves time. */
const MOST_WIDE_RANGES = 16;

interface Alternative {
  readonly first: CodePointSet;
  /** The first units of all that come after it. */
  later: CodePointSet;
  /** Where backtracking lands when the alternative before has failed. */
  readonly retry: Label;
  readonly withChoice: Label;
  readonly withoutChoice: Label;
}

interface Way {
  readonly units: CodePointSet;
  readonly label: Label;
}

export class ForkChain {
  private readonly context: Context;
  private readonly alternatives: Alternative[];

  /** `forks` are the instructions of the chain; the last alternative is at `lastTarget`, which has `lastLabel`. */
  constructor(context: Context, forks: readonly number[], lastTarget: number, lastLabel: Label) {
    this.context = context;
    const alternative = (pc: number, label?: Label): Alternative => {
      let first = context.firstUnits(pc);
      if (first.intersect(BEYOND_ASCII).bounds.length > 2 * MOST_WIDE_RANGES) first = first.union(BEYOND_ASCII);
      const [retry, withChoice, withoutChoice] = [label ?? new Label(), label ?? new Label(), label ?? new Label()];
      return { first, later: CodePointSet.EMPTY, retry, withChoice, withoutChoice };
    };
    this.alternatives = [...forks.map((pc) => alternative(pc + 2)), alternative(lastTarget, lastLabel)];
    for (let i = forks.length - 1; i >= 0; i--) {
      const next = this.alternatives[i + 1];
      this.alternatives[i].later = next.first.union(next.later);
    }
  }

  /** The code that stands in for the fork with this index. */
  emit(index: number): Code {
    const { context, alternatives } = this;
    const { first, later, retry, withChoice, withoutChoice } = alternatives[index];
    const code: Code[] = [];
    if (index === 0) code.push(this.emitDispatch(0, context.width.units.union(CodePointSet.of(END_OF_TEXT))));
    else {
      const before = alternatives[index - 1];
      const possible = before.first.intersect(before.later);
      if (!possible.isEmpty) code.push(context.place(retry), this.emitDispatch(index, possible));
    }
    if (first.overlaps(later)) code.push(context.place(withChoice), context.pushChoice(alternatives[index + 1].retry));
    code.push(context.place(withoutChoice));
    return code;
  }

  /** Picks among the alternatives from `index` on, given that the next unit is one of `possible`. */
  private emitDispatch(index: number, possible: CodePointSet): Code {
    const { context } = this;
    const { position, unit, width, to, fail } = context;
    let left = possible;
    const all: Way[] = [];
    for (let i = index; i < this.alternatives.length && !left.isEmpty; i++) {
      const { first, later, withChoice, withoutChoice } = this.alternatives[i];
      const taken = first.intersect(left);
      if (taken.isEmpty) continue;
      all.push(
        { units: taken.intersect(later), label: withChoice },
        { units: taken.subtract(later), label: withoutChoice },
      );
      left = left.subtract(taken);
    }
    all.push({ units: left, label: fail });
    const atEnd = all.find(({ units }) => units.has(END_OF_TEXT));
    const ways = all
      .map(({ units, label }) => ({ units: units.intersect(width.units), label }))
      .filter(({ units }) => !units.isEmpty);
    return [
      atEnd ? when(ge(position, to), context.noteEnd(position), jump(atEnd.label)) : [],
      set(unit, width.load(position)),
      ways.length > MOST_COMPARED ? this.emitTable(ways) : this.emitCompares(ways),
    ];
  }

  private emitCompares(ways: readonly Way[]): Code {
    const { unit, width, fail } = this.context;
    const tests = ways.slice(0, -1).map(({ units, label }) => jumpIf(label, isMember(units, unit, width)));
    return [tests, jump(ways.at(-1)?.label ?? fail)];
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
      return either(lt(unit, wideRanges[middle].first), bisect(from, middle), bisect(middle, to));
    };
    const beyondAscii = new Label();
    return [block(beyondAscii, jumpByIndex(unit, labels, beyondAscii)), bisect(0, wideRanges.length)];
  }
}
