/** The attempt of a failed find that got furthest in the text, and the part of the pattern that stopped it. */

import { interpret } from '../backends/interpreter/interpret.js';
import { fixedAllowance } from '../backends/step-budget.js';
import { Mode } from '../base/query.js';
import { compile } from '../bytecode/compile.js';
import type { CompiledPattern } from '../search/compiled-pattern.js';
import type { Span } from '../syntax/tree.js';
import { textOf } from '../text/text.js';

/** @internal */
export interface Attempt {
  readonly start: number;
  readonly reached: number;
  readonly expected: Span | null;
}

/** A diagnosis is advice, so after this much work it settles for the best so far. */
const MOST_STEPS = 20_000_000;

/** @internal */
export function furthestAttempt({ tree, traits, strategy }: CompiledPattern, input: string): Attempt {
  const { memoizes } = strategy.allowances;
  const { starts } = strategy.interpreter;
  const program = compile(tree, traits, { memoize: memoizes, sweep: memoizes, keepSpans: true });
  const query = { mode: Mode.Find, start: 0, from: 0, to: input.length, previousEnd: 0, last: 0 };
  let best: Attempt = { start: 0, reached: 0, expected: null };
  let bestInstruction = -1;
  interpret(
    program,
    { ...starts, minLength: 0 },
    textOf(input),
    { ...query, transparent: false, anchoring: true },
    fixedAllowance(MOST_STEPS),
    ({ failedAt, failedInstruction }, start) => {
      const gain = failedAt - start - (best.reached - best.start);
      if (failedAt < 0 || gain < 0 || (gain === 0 && failedInstruction <= bestInstruction)) return;
      best = { start, reached: failedAt, expected: program.spans?.get(failedInstruction) ?? null };
      bestInstruction = failedInstruction;
    },
  );
  return best;
}
