/**
 * Lookaround. A lookahead is `Look; body; LookEnd`, with a `Fail` after it if it is negated. A lookbehind has a
 * `StepBack` before its body, to try the starts in the JDK's order. Where a sweep is allowed, a long one becomes:
 *
 *             Look
 *             Sweep -> verify, target
 *             body, without its captures
 *             SweepEnd
 *     verify: StepBack                   these two only if the sweep cannot decide alone
 *             body
 *     target: LookEnd
 */
import { alphabetOf, sweepRole } from '../analysis/lookbehind.js';
import { hasCapture, someNode } from '../analysis/measure.js';
import { endsSubMatch } from '../analysis/moves-last.js';
import { type LookAhead, type LookBehind, UNBOUNDED } from '../syntax/tree.js';
import { CodePointSet } from '../unicode/code-point-set.js';
import type { Compiler } from './compile.js';
import { LookFlag, LookSlot, Op, type Scope } from './instructions.js';
import { SweepLayout } from './layouts.js';
import { Surroundings } from './surroundings.js';

export function compileLook(compiler: Compiler, node: LookAhead | LookBehind, around: Surroundings): void {
  const { out } = compiler;
  const register = out.addRegisters(LookSlot.Count);
  const flags = flagsOf(compiler, node);
  const done = out.jump(Op.Look, register, flags);
  const scope =
    node.kind === 'lookAhead'
      ? out.inScope('atomic', register, () => compiler.enclosed(node.body, around))
      : compileBehind(compiler, node, register, around | Surroundings.Forgetful);
  out.locate(node.start, node.end);
  out.emit(Op.LookEnd, register, flags);
  out.releasePins(scope);
  if (node.negated) {
    out.locate(node.start, node.end);
    out.emit(Op.Fail);
  }
  out.land(done);
}

function flagsOf({ options, traits }: Compiler, node: LookAhead | LookBehind): number {
  const negated = node.negated ? LookFlag.Negated : 0;
  if (node.kind === 'lookAhead') return negated;
  const mayBeSkipped = options.sweep && sweepRole(node) !== 'none' && !(traits.leaksCaptures && hasCapture(node));
  return negated | LookFlag.Behind | (mayBeSkipped ? LookFlag.Costly : 0);
}

function compileBehind(compiler: Compiler, node: LookBehind, register: number, inside: Surroundings): Scope {
  const { out, options } = compiler;
  const alphabet = out.addSet(startsMayBeSkipped(compiler, node) ? alphabetOf(node) : CodePointSet.ALL);
  const stepBack = (): Scope =>
    out.inScope('lookBehind', register, () => {
      out.emit(Op.StepBack, node.minLength, node.maxLength, Number(node.byCodePoint), alphabet);
      compiler.enclosed(node.body, inside);
    });
  const role = options.sweep ? sweepRole(node) : 'none';
  if (role === 'none') return stepBack();

  const sweep = out.here;
  const swept = out.inScope('search', register, () => {
    out.emit(Op.Sweep, node.byCodePoint ? Math.min(2 * node.maxLength, UNBOUNDED) : node.maxLength, alphabet, -1, -1);
    compiler.enclosed(node.body, inside | Surroundings.Sweep);
    out.emit(Op.SweepEnd, sweep);
  });
  out.land(sweep + SweepLayout.Verify);
  // Only the JDK's own search tells what the groups hold, and which starts it takes when it counts code points.
  const alwaysVerifies = hasCapture(node) || node.byCodePoint;
  if (alwaysVerifies) out.land(sweep + SweepLayout.Target);
  const scope = role === 'decides' ? swept : stepBack();
  if (!alwaysVerifies) out.land(sweep + SweepLayout.Target);
  return scope;
}

/** Attempts that fail can still move the end of the latest sub-match, or by a `^` the start of the match. */
function startsMayBeSkipped({ options, traits }: Compiler, node: LookBehind): boolean {
  if (node.minLength === node.maxLength || traits.anchorMovesStart) return false;
  const lastEndShows = options.mirrorFailures || traits.hasBackReference || traits.readsLastEnd;
  return !lastEndShows || !someNode(node.body, endsSubMatch);
}
