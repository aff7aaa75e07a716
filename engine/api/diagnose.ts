/**
 * Why a text holds no match. The furthest point reached in the text misleads, as `.*?` always gets to the end, so
 * progress is measured in the pattern: the culprit is the first part that cannot be added to what comes before it.
 *
 * If a prefix of a sequence is not found, no longer one is, so a binary search over prefixes finds the failing item.
 * Each probe compiles a prefix and searches for it. The same is then done inside that item, down to a leaf or a loop.
 */

import { childrenOf } from '../analysis/measure.js';
import { LimitExceededError } from '../base/errors.js';
import { CompiledPattern } from '../search/compiled-pattern.js';
import { Search } from '../search/search.js';
import type { Node, Span, SyntaxTree } from '../syntax/tree.js';
import { textOf } from '../text/text.js';
import { CodePointSet } from '../unicode/code-point-set.js';
import { furthestAttempt } from './furthest-attempt.js';
import type { Pattern } from './pattern.js';

/** @internal */
export interface Diagnosis {
  /** The text from `start` to `reached` matched all that comes before `node`, and perhaps the start of it. */
  readonly start: number;
  readonly reached: number;
  readonly node: Node;
}

/** A prefix of the pattern, and its first match. */
interface MatchedPrefix extends Span {
  readonly steps: readonly Node[];
}

/** Each probe compiles a pattern. After this many, a larger part takes the blame. */
const MOST_PROBES = 300;
const PROBE_STEPS = 5_000_000;
const PROBE_STEPS_PER_UNIT = 1000;
const NOWHERE: Span = { start: 0, end: 0 };

/** @internal For a text in which the pattern is not found. */
export function diagnose(pattern: Pattern, text: string): Diagnosis {
  const { tree } = pattern.compiled;
  return new Prober(tree, text).within(tree.root, { steps: [], ...NOWHERE });
}

const lengthOf = ({ start, reached }: Diagnosis): number => reached - start;

class Prober {
  private probes = 0;

  constructor(
    private readonly tree: SyntaxTree,
    private readonly text: string,
  ) {}

  /** `node` is known not to match after `before`. */
  within(node: Node, before: MatchedPrefix): Diagnosis {
    if (this.probes < MOST_PROBES) {
      if (node.kind === 'sequence' && node.items.length > 0) return this.withinSequence(node.items, before);
      if (node.kind === 'alternation') return this.withinAlternation(node, before);
      if (node.kind === 'group' || (node.kind === 'lookAhead' && !node.negated)) return this.within(node.body, before);
      if (node.kind === 'atomic' && this.extend(before, [node.body]) === null) return this.within(node.body, before);
    }
    return this.furthestIn(node, before);
  }

  private withinSequence(items: readonly Node[], before: MatchedPrefix): Diagnosis {
    let progress = before;
    let fitting = 0;
    for (let failing = items.length; failing - fitting > 1; ) {
      const middle = (fitting + failing) >>> 1;
      const longer = this.extend(before, items.slice(0, middle));
      if (longer === null) failing = middle;
      else [progress, fitting] = [longer, middle];
    }
    const found = this.within(items[fitting], progress);
    // In `a(?:bcd)?e` on "abcx", the optional part that nearly matched is the likelier culprit.
    const previous = items[fitting - 1];
    if (previous?.kind !== 'repeat' || previous.body.kind !== 'group') return found;
    if (this.extend(progress, [previous.body]) !== null) return found;
    const skipped = this.within(previous.body, progress);
    return skipped.start === found.start && skipped.reached > found.reached ? skipped : found;
  }

  private withinAlternation(node: Node, before: MatchedPrefix): Diagnosis {
    let best: Diagnosis = { start: before.start, reached: before.end, node };
    for (const alternative of childrenOf(node)) {
      if (this.probes++ >= MOST_PROBES) break;
      const found = this.within(alternative, before);
      if (lengthOf(found) > lengthOf(best)) best = found;
    }
    return best;
  }

  /** Inside a literal or a loop, the furthest point in the text is the right measure. */
  private furthestIn(node: Node, before: MatchedPrefix): Diagnosis {
    const anywhere = before.steps.length === 0;
    const pattern = this.compile(anywhere ? [node] : [...skipping([...this.text.slice(0, before.end)].length), node]);
    const { start, reached, expected } = furthestAttempt(pattern, this.text);
    return {
      start: anywhere ? start : before.start,
      reached: Math.max(reached, before.end),
      node: smallestAround(node, expected ?? node),
    };
  }

  private extend(before: MatchedPrefix, more: readonly Node[]): MatchedPrefix | null {
    const steps = [...before.steps, ...more];
    const search = new Search(this.compile(steps), textOf(this.text));
    this.probes++;
    try {
      return search.find(0) ? { steps, start: search.start(0), end: search.end(0) } : null;
    } catch (error) {
      if (!(error instanceof LimitExceededError)) throw error;
      this.probes = MOST_PROBES;
      return null;
    }
  }

  private compile(items: readonly Node[]): CompiledPattern {
    const root: Node = { kind: 'sequence', items, ...NOWHERE };
    const maxSteps = PROBE_STEPS + PROBE_STEPS_PER_UNIT * this.text.length;
    return new CompiledPattern({ ...this.tree, root, minLength: 0 }, { tier: 'interpreter', maxSteps });
  }
}

/** `\A` and that many code points. */
function skipping(count: number): Node[] {
  const body: Node = { kind: 'set', set: CodePointSet.ALL, byCodePoint: true, ...NOWHERE };
  return [
    { kind: 'assertion', type: 'inputStart', ...NOWHERE },
    { kind: 'repeat', body, min: count, max: count, greed: 'possessive', loop: 'atomicSteps', ...NOWHERE },
  ];
}

function smallestAround(node: Node, span: Span): Node {
  const inner = childrenOf(node).find(({ start, end }) => start <= span.start && span.end <= end);
  return inner === undefined ? node : smallestAround(inner, span);
}
