/**
 * Thompson's construction, from the end of the pattern to its start, so that each part is given the state that follows.
 *
 * The JDK ends a loop at an iteration that took nothing, and a plain NFA cannot tell such an iteration from another.
 * So each part is given two states to go on with: `ifEmpty`, for when nothing has been taken since the iteration began,
 * and `next` for when something has. Outside loops whose body can be empty, the two are the same.
 *
 * What is not regular is widened to something that is, and that matches at least wherever it does: lookaround is
 * dropped, an atomic part is made plain, a backreference takes any text. Such an NFA can still say "no".
 *
 * Counts and empty iterations both make copies of a part, and nested ones multiply. The limit on states bounds the time
 * that this takes. Past it the NFA is a rough one that has each part once: every count is open, and an empty iteration is
 * like any other.
 */
import { minUnits, someNode } from '../../analysis/measure.js';
import { CR, LF } from '../../base/units.js';
import { flatten } from '../../rewrite/flatten.js';
import { type Node, type Repeat, UNBOUNDED } from '../../syntax/tree.js';
import { verticalSpace } from '../../unicode/classes.js';
import { CodePointSet } from '../../unicode/code-point-set.js';
import { withoutChoices } from './atomic.js';
import { type Condition, Conditions, TooLarge } from './conditions.js';
import { MATCH, type Nfa, type NfaState } from './nfa.js';

export interface PatternNfa extends Nfa {
  readonly conditions: Conditions;
  /** What was widened first, or null if the NFA has the pattern's matches and its order of preference. */
  readonly widened: string | null;
  /** Whether a part was dropped that reads text, so that an attempt can look further than the NFA does. */
  readonly dropsLookaround: boolean;
  /** A backreference can end between the halves of a pair, where an NFA over code points never is. */
  readonly canSplitPairs: boolean;
}

/** The states of the reversed NFA, twice as many, are numbered in 16 bits. */
const MOST_STATES = 32_000;
const MOST_NODES_VISITED = 4 * MOST_STATES;
/** Counts are written out. A larger one is widened to an open one. */
const LARGEST_COUNT = 1000;

/** Null if the NFA would be too large. */
export function buildNfa(root: Node, isRough = false): PatternNfa | null {
  const builder = new NfaBuilder(isRough);
  try {
    const start = builder.build(root, MATCH, MATCH);
    const { states, conditions, widened, dropsLookaround, canSplitPairs } = builder;
    return { states, start, conditions, widened, dropsLookaround, canSplitPairs };
  } catch (error) {
    if (!(error instanceof TooLarge)) throw error;
    return builder.hasCopies ? buildNfa(root, true) : null;
  }
}

class NfaBuilder {
  readonly states: NfaState[] = [{ kind: 'match' }];
  readonly conditions = new Conditions();
  widened: string | null = null;
  dropsLookaround = false;
  canSplitPairs = false;
  /** Whether a rough NFA would be smaller. */
  hasCopies = false;
  private visited = 0;

  constructor(private readonly isRough: boolean) {
    if (isRough) this.widen('counts or loops that are too much to write out');
  }

  /** Returns the state at which the node begins. */
  build(node: Node, ifEmpty: number, next: number): number {
    if (++this.visited > MOST_NODES_VISITED) throw new TooLarge();
    switch (node.kind) {
      case 'literal':
        return this.build(flatten(node), ifEmpty, next);
      case 'set':
        return this.take(node.set, next);
      case 'sequence':
        return this.sequence(node.items, ifEmpty, next);
      case 'alternation':
        return this.fork(node.alternatives.map((alternative) => this.build(alternative, ifEmpty, next)));
      case 'group':
        return this.build(node.body, ifEmpty, next);
      case 'repeat':
        return this.repeat(node, ifEmpty, next);
      case 'atomic':
        return this.build(this.committed(node.body), ifEmpty, next);
      case 'lineBreak':
        return this.fork([this.crThen(this.take(CodePointSet.of(LF), next)), this.take(verticalSpace(), next)]);
      case 'assertion': {
        const holds = this.conditions.ofAssertion(node);
        if (holds === null) this.dropLookaround('\\G or \\b{g}');
        return this.check(holds, ifEmpty);
      }
      case 'lookAhead':
      case 'lookBehind': {
        const holds = this.conditions.ofLookaround(node);
        if (holds === null) this.dropLookaround('lookaround of more than one character');
        return this.check(holds ?? this.conditions.impliedBy(node), ifEmpty);
      }
      case 'backReference':
        this.canSplitPairs = true;
        this.widen('a backreference');
        return this.fork([this.anyText(next), ifEmpty]);
      case 'grapheme':
      case 'canonicalSet':
        this.widen('\\X or a class under CANON_EQ');
        return this.anyText(next);
    }
  }

  /** Builds a part a second time, as it has two ways to go on. */
  private copy(node: Node, ifEmpty: number, next: number): number {
    this.hasCopies = true;
    return this.build(node, ifEmpty, next);
  }

  private sequence(items: readonly Node[], ifEmpty: number, next: number): number {
    let [whileEmpty, onceTaken] = [ifEmpty, next];
    for (let i = items.length - 1; i >= 0; i--) {
      const differs = whileEmpty !== onceTaken && minUnits(items[i]) === 0;
      const entry = this.build(items[i], whileEmpty, onceTaken);
      if (i > 0) onceTaken = differs ? this.copy(items[i], onceTaken, onceTaken) : entry;
      whileEmpty = entry;
    }
    return whileEmpty;
  }

  private repeat(node: Repeat, ifEmpty: number, next: number): number {
    const { min, max, greed, body } = this.regularLoop(node);
    if (max === 0) return ifEmpty;
    const mayStop = greed === 'possessive' && body.kind === 'set' ? this.conditions.ofRunEnd(body.set) : null;
    const choices = (iteration: number, exit: number): number[] =>
      greed === 'lazy' ? [exit, iteration] : [iteration, this.check(mayStop, exit)];

    // `rest` is what follows an iteration that took something. An open loop is its own rest, and its last iteration.
    let rest = next;
    let count = max;
    if (max === UNBOUNDED) {
      const targets: number[] = [];
      rest = this.fork(targets);
      const iteration = this.build(body, this.isRough ? rest : next, rest);
      targets.push(...choices(iteration, next));
      if (min <= 1) {
        if (ifEmpty === next) return min === 0 ? rest : iteration;
        const first = minUnits(body) === 0 ? this.copy(body, ifEmpty, rest) : iteration;
        return min === 0 ? this.fork(choices(first, ifEmpty)) : first;
      }
      [rest, count] = [iteration, min - 1];
    }
    this.hasCopies ||= max > 1;
    for (let i = count; i > 0; i--) {
      const exit = i === 1 ? ifEmpty : next;
      const iteration = this.build(body, exit, rest);
      rest = i <= min ? iteration : this.fork(choices(iteration, exit));
    }
    return rest;
  }

  /** The loop as one with small counts that can be backtracked into, and that is possessive only if it is a run. */
  private regularLoop(node: Repeat): Repeat {
    let { min, max, greed, body } = node;
    if (body.kind !== 'set') {
      const isAtomic =
        node.loop === 'optional' ? greed === 'possessive' || body.kind !== 'group' : node.loop !== 'general';
      if (isAtomic) body = this.committed(body);
      if (greed === 'possessive' && min < max) this.widen('a possessive loop');
      if (greed === 'possessive') greed = 'greedy';
      // After an empty iteration the next one can take text, if the first has changed what a backreference reads.
      if (isAtomic && minUnits(body) === 0 && this.readsState(body)) {
        // Building the body would not say so if it has the backreference under `{0}`.
        this.widen('a backreference or \\b{g}');
        min = 0;
      }
    }
    const largest = this.isRough ? 1 : LARGEST_COUNT;
    if (min > largest || (max > largest && max !== UNBOUNDED)) {
      this.widen(`a count over ${largest}`);
      [min, max, greed] = [Math.min(min, largest), UNBOUNDED, 'greedy'];
    }
    return { ...node, min, max, greed, body };
  }

  private readsState(body: Node): boolean {
    return someNode(body, (node) => node.kind === 'backReference' || isGraphemeBoundary(node));
  }

  private committed(body: Node): Node {
    const plain = withoutChoices(body);
    if (plain === null) this.widen('an atomic part with choices in it');
    return plain ?? body;
  }

  private widen(construct: string): void {
    this.widened ??= construct;
  }

  private dropLookaround(construct: string): void {
    this.widen(construct);
    this.dropsLookaround = true;
  }

  /** One character or more. */
  private anyText(next: number): number {
    const targets = [next];
    const take = this.take(CodePointSet.ALL, this.fork(targets));
    targets.push(take);
    return take;
  }

  private crThen(next: number): number {
    return this.take(CodePointSet.of(CR), next);
  }

  private take(set: CodePointSet, next: number): number {
    return this.add({ kind: 'take', set, next });
  }

  private check(holds: Condition | null, next: number): number {
    return holds === null ? next : this.add({ kind: 'check', holds, next });
  }

  private fork(targets: number[]): number {
    return this.add({ kind: 'fork', targets });
  }

  private add(state: NfaState): number {
    if (this.states.length === MOST_STATES) throw new TooLarge();
    return this.states.push(state) - 1;
  }
}

function isGraphemeBoundary(node: Node): boolean {
  return node.kind === 'assertion' && node.type === 'graphemeBoundary';
}
