/**
 * What a text must hold for a pattern to match in it: all of some clauses, each of which is met by any of its factors.
 * `(?:GET|PUT) /api/.*\.json` needs one of `GET /api/` and `PUT /api/`, and it needs `.json`.
 *
 * One walk from left to right keeps the open factors: what may have been read since the last gap. A literal or a class
 * lengthens them all, an alternation multiplies them, and whatever cannot be spelled as steps closes them into a clause.
 * Whatever is left out or widened (lookaround, atomic groups, upper counts) only lets more texts through.
 */
import { maxUnits, measure } from '../analysis/measure.js';
import { ASSERTION_FACTS } from '../syntax/assertions.js';
import { type Assertion, type CharSet, type Literal, type Node, type Repeat, UNBOUNDED } from '../syntax/tree.js';
import { anyOf, BEHIND, type Clause, CREDIBLE_RARITY, rarestOf } from './clause.js';
import { type Factor, STAR, type Steps, starred } from './steps.js';

/**
 * - `literal`: characters and small classes. An automaton for any number of such factors has few states.
 * - `shape`: any class and its loops, as in `\d+\.\d+ [A-Z]{3}`. States can multiply, so these are a last resort.
 */
export type FactorKind = 'literal' | 'shape';

const LONGEST_FACTOR: Record<FactorKind, number> = { literal: 12, shape: 48 };
const LARGEST_LITERAL_CLASS = 12;
const MOST_OPEN = 16;
/** Each alternative copies the open factors, so without a bound the walk could take quadratic time. */
const LONGEST_OPEN = 128;
/** Literal factors that are this long gain nothing from being multiplied by an alternation. */
const LONG_ENOUGH = 8;
/** A loop over nearly anything, such as `.*`, would stay alive in every later state of the automaton. */
const LEAST_LOOP_RARITY = 0.1;
const LEAST_RARITY = 4;
/** A counted group is spelled out while that takes no more than so many characters of the pattern. */
const MOST_UNROLLED = 256;

const NOTHING_OPEN: readonly Factor[] = [''];
const EMPTY: Node = { kind: 'sequence', start: 0, end: 0, items: [] };

export function clausesOf(root: Node, kind: FactorKind, steps: Steps): Clause[] {
  const walk = new Walk(kind, steps, NOTHING_OPEN, 0, 1);
  walk.visit(root);
  walk.close();
  return walk.clauses;
}

class Walk {
  readonly clauses: Clause[] = [];
  private hasGap = false;
  /** The most steps that this walk has added to an open factor. */
  private openLength = 0;

  /**
   * @param offset The most units that a match has taken so far.
   * @param copies How many times over the groups around this place are being spelled out.
   */
  constructor(
    private readonly kind: FactorKind,
    private readonly steps: Steps,
    private open: readonly Factor[],
    private offset: number,
    private copies: number,
  ) {}

  visit(node: Node): void {
    if (this.openLength > LONGEST_OPEN) this.close();
    switch (node.kind) {
      case 'literal':
        this.visitLiteral(node);
        break;
      case 'set':
        this.visitRun(node, 1, 1);
        break;
      case 'sequence':
        for (let i = 0; i < node.items.length; i++) this.visit(node.items[i]);
        break;
      case 'group':
      case 'atomic':
        this.visit(node.body);
        break;
      case 'alternation':
        this.visitChoice(node.alternatives);
        break;
      case 'repeat':
        if (node.body.kind === 'set') this.visitRun(node.body, node.min, node.max);
        else this.visitLoop(node);
        break;
      case 'assertion':
        this.visitAssertion(node);
        break;
      case 'lookAhead':
      case 'lookBehind':
        if (!node.negated) this.visitLook(node.body, node.kind === 'lookBehind');
        break;
      default:
        this.close();
        this.offset += maxUnits(node);
    }
  }

  /** Ends the open factors. Long ones make several clauses, as any part of them may be what tells two rules apart. */
  close(): void {
    const { open } = this;
    this.hasGap = true;
    this.open = NOTHING_OPEN;
    this.openLength = 0;
    if (open === NOTHING_OPEN) return;
    const width = LONGEST_FACTOR[this.kind];
    if (open.length === 1 && open[0].length <= width) {
      // The usual case, which needs none of the arithmetic below.
      const factor = this.trimmed(open[0], 0, open[0].length);
      this.require({ factors: [factor], rarity: this.steps.rarityOf(factor), reach: this.offset, part: open });
      return;
    }
    for (let from = 0, isLast = false; !isLast; from += width) {
      const factors = open.slice();
      let chance = 0;
      let leastAfter = Infinity;
      isLast = true;
      for (let i = 0; i < open.length; i++) {
        const whole = open[i];
        const end = Math.min(whole.length, from + width);
        const factor = this.trimmed(whole, Math.max(0, end - width), end);
        factors[i] = factor;
        chance += 2 ** -this.steps.rarityOf(factor);
        leastAfter = end === whole.length ? 0 : Math.min(leastAfter, unstarredFrom(whole, end));
        isLast &&= end === whole.length;
      }
      // Rules with a phrase in common are cut alike only at its ends, so the middle can seem rarer than it is.
      const rarity = Math.min(-Math.log2(chance), from === 0 || isLast ? Infinity : CREDIBLE_RARITY - 1);
      this.require({ factors, rarity, reach: this.offset - leastAfter, part: open });
    }
  }

  /** A star at either end asks for nothing. Nor does `\b` unless a word follows it, nor `^` by itself. */
  private trimmed(whole: Factor, from: number, to: number): Factor {
    const { steps } = this;
    let start = from;
    let end = to;
    if (whole[start] === steps.beforeWord && !this.isWordAt(whole, start + 1, 1)) start++;
    while (start < end && whole.charCodeAt(start) >= STAR) start++;
    while (start < end && whole.charCodeAt(end - 1) >= STAR) end--;
    const factor = whole.slice(start, end);
    return factor === steps.textStart || factor === steps.lineStart || factor === steps.beforeWord ? '' : factor;
  }

  /** Whether the first unit that the steps take, going from `index` in that direction, is sure to be part of a word. */
  private isWordAt(factor: Factor, index: number, direction: 1 | -1): boolean {
    for (let i = index; i >= 0 && i < factor.length; i += direction) {
      const step = factor.charCodeAt(i);
      if (!this.steps.isWord(step & ~STAR)) return false;
      if (step < STAR) return true;
    }
    return false;
  }

  private append(steps: Factor): void {
    if (steps === '') return;
    const { open } = this;
    const longer = open.length === 1 ? [open[0] + steps] : open.slice();
    if (open.length > 1) for (let i = 0; i < open.length; i++) longer[i] += steps;
    this.open = longer;
    this.openLength += steps.length;
  }

  private visitLiteral({ codePoints, folding, byCodePoint }: Literal): void {
    this.append(this.steps.ofLiteral(codePoints, folding));
    this.offset += byCodePoint ? 2 * codePoints.length : codePoints.length;
    // The JDK can skip a unit after such a literal: see `attemptInsidePair`.
    if (byCodePoint) this.close();
  }

  private visitRun({ set }: CharSet, min: number, max: number): void {
    const { kind, steps } = this;
    const { bounds } = set;
    const takesPairs = bounds[bounds.length - 1] > 0x10000;
    const width = takesPairs ? 2 : 1;
    const after = max === UNBOUNDED ? Infinity : this.offset + width * max;
    if (kind === 'literal' && !isSmall(bounds)) {
      this.close();
      this.offset = after;
      return;
    }
    const step = steps.ofSet(set);
    const count = Math.min(min, LONGEST_FACTOR[kind]);
    let least = step;
    if (takesPairs) least = set.single < 0 ? step + steps.restOfPair : steps.ofLiteral([set.single], 'none');
    if (count !== 1) least = least.repeat(count);
    this.append(least);
    if (max > count) {
      // A literal factor stops at a long loop, so that its reach stays short.
      if (kind === 'literal' ? max - count <= LONG_ENOUGH : steps.rarityOf(step) >= LEAST_LOOP_RARITY) {
        this.append(starred(step));
      } else {
        this.offset += width * count;
        this.close();
        this.append(least);
      }
    }
    this.offset = after;
  }

  private visitLoop(node: Repeat): void {
    const { body, min, max } = node;
    if (min === 0 && max === 1) {
      this.visitChoice([body, EMPTY]);
      return;
    }
    const { copies } = this;
    const after = this.offset + measure(node).maxUnits;
    const affordable = Math.floor(MOST_UNROLLED / (copies * Math.max(1, body.end - body.start)));
    const count = Math.min(min, Math.max(1, affordable));
    this.copies *= count;
    for (let i = 0; i < count; i++) this.visit(body);
    this.copies = copies;
    if (count < max) this.close();
    this.offset = Math.max(this.offset, after);
  }

  /** Each alternative goes on from the open factors. If one has a gap, the clauses of one of them are met. */
  private visitChoice(alternatives: readonly Node[]): void {
    const isLongEnough = this.kind === 'literal' && this.open[0].length >= LONG_ENOUGH;
    if (isLongEnough || (this.open.length > 1 && this.open.length * alternatives.length > MOST_OPEN)) this.close();
    if (this.open.length * alternatives.length <= MOST_OPEN && alternatives.every(isUnitLiteral)) {
      this.visitWords(alternatives);
      return;
    }
    const branches: Walk[] = [];
    const open: Factor[] = [];
    let { offset } = this;
    let hasGap = false;
    let longest = 0;
    for (let i = 0; i < alternatives.length; i++) {
      const branch = this.branch(this.open);
      branch.visit(alternatives[i]);
      branches.push(branch);
      for (let j = 0; j < branch.open.length; j++) open.push(branch.open[j]);
      offset = Math.max(offset, branch.offset);
      hasGap ||= branch.hasGap;
      longest = Math.max(longest, branch.openLength);
    }
    if (hasGap || open.length > MOST_OPEN) {
      this.close();
      this.requireOneOf(branches);
    } else {
      this.open = open;
      this.openLength += longest;
    }
    this.offset = offset;
  }

  /** Most choices are among a few literals, which need no walks of their own. */
  private visitWords(words: readonly Literal[]): void {
    const before = this.open;
    const open = new Array<Factor>(before.length * words.length);
    let mostUnits = 0;
    let mostSteps = 0;
    for (let i = 0; i < words.length; i++) {
      const { codePoints, folding } = words[i];
      const steps = this.steps.ofLiteral(codePoints, folding);
      for (let j = 0; j < before.length; j++) open[i * before.length + j] = before[j] + steps;
      mostUnits = Math.max(mostUnits, codePoints.length);
      mostSteps = Math.max(mostSteps, steps.length);
    }
    this.open = open;
    this.openLength += mostSteps;
    this.offset += mostUnits;
  }

  /** One clause joins the best clause of each branch, and another the best of some other part of each. */
  private requireOneOf(branches: readonly Walk[]): void {
    const firsts: Clause[] = [];
    const seconds: Clause[] = [];
    let differ = false;
    for (let i = 0; i < branches.length; i++) {
      branches[i].close();
      const first = rarestOf(branches[i].clauses, null);
      if (first === null) return;
      const second = rarestOf(branches[i].clauses, first.part);
      firsts.push(first);
      seconds.push(second ?? first);
      differ ||= second !== null;
    }
    this.require(anyOf(firsts));
    if (differ) this.require(anyOf(seconds));
  }

  private require(clause: Clause): void {
    if (clause.rarity >= LEAST_RARITY) this.clauses.push(clause);
  }

  private visitLook(body: Node, isBehind: boolean): void {
    const branch = this.branch(NOTHING_OPEN);
    branch.visit(body);
    branch.close();
    for (const clause of branch.clauses) this.clauses.push(isBehind ? { ...clause, reach: BEHIND } : clause);
  }

  /** The symbol beyond an anchor belongs to no match, so it can only be a factor's first step or its last. */
  private visitAssertion({ type }: Assertion): void {
    const { steps, open } = this;
    const facts = ASSERTION_FACTS[type];
    switch (facts.kind) {
      case 'inputStart':
      case 'lineStart':
        this.close();
        this.append(facts.kind === 'inputStart' ? steps.textStart : steps.lineStart);
        break;
      case 'inputEnd':
      case 'lineEnd':
      case 'lastLineEnd':
        this.append(steps.lineEnd);
        this.close();
        break;
      case 'wordBoundary':
        if (facts.negated) break;
        if (open.every((factor) => factor === '')) this.append(steps.beforeWord);
        else if (open.every((factor) => this.isWordAt(factor, factor.length - 1, -1))) {
          this.append(steps.afterWord);
          this.close();
        }
    }
  }

  private branch(open: readonly Factor[]): Walk {
    return new Walk(this.kind, this.steps, open, this.offset, this.copies);
  }
}

function isUnitLiteral(node: Node): node is Literal {
  return node.kind === 'literal' && !node.byCodePoint;
}

function isSmall(bounds: readonly number[]): boolean {
  let size = 0;
  for (let i = 0; i < bounds.length && size <= LARGEST_LITERAL_CLASS; i += 2) size += bounds[i + 1] - bounds[i];
  return size <= LARGEST_LITERAL_CLASS;
}

/** Counts no further than is worth the time. */
function unstarredFrom(factor: Factor, index: number): number {
  const end = Math.min(factor.length, index + 64);
  let count = 0;
  for (let i = index; i < end; i++) if (factor.charCodeAt(i) < STAR) count++;
  return count;
}
