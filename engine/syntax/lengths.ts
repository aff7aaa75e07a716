/**
 * The shortest and longest match as the JDK reckons them, which is not always the truth: sums wrap at 32 bits, a
 * supplementary character counts as one, and nothing after a general loop is counted. Lookbehind and `hitEnd` show it.
 */
import { type Node, type Repeat, UNBOUNDED } from './tree.js';

/** What the JDK puts in place of a minimum that overflowed. */
const HUGE_MINIMUM = 0xfffffff;

export class Lengths {
  min: number;
  max: number;
  /** False if the JDK finds no obvious maximum. */
  bounded = true;
  /** The lengths up to the latest alternation. Overflow is looked for only in what came after it. */
  private settledMin = 0;
  private settledMax = 0;

  /** Measures `node`, counting on from the given lengths. */
  constructor(node: Node, min = 0, max = 0) {
    this.min = min;
    this.max = max;
    this.count(node);
    this.min = (this.min + this.settledMin) | 0;
    this.max = (this.max + this.settledMax) | 0;
  }

  /** Returns whether what follows is counted too. */
  private count(node: Node): boolean {
    switch (node.kind) {
      case 'literal':
        return this.add(node.codePoints.length, node.codePoints.length);
      case 'set':
        return this.add(1, 1);
      case 'lineBreak':
        return this.add(1, 2);
      case 'canonicalSet':
      case 'grapheme':
        return this.add(1, 0);
      case 'sequence':
        for (const item of node.items) if (!this.count(item)) return false;
        return true;
      case 'group':
        return this.count(node.body);
      case 'repeat':
        return this.countRepeat(node);
      case 'alternation':
        return this.countChoice(node.alternatives, UNBOUNDED, -1);
      case 'atomic':
        this.min = this.countEnclosed(node.body);
        return true;
      case 'backReference':
        this.bounded = false;
        return true;
      default:
        return true;
    }
  }

  private add(min: number, max: number): true {
    this.min = (this.min + min) | 0;
    this.max = (this.max + max) | 0;
    return true;
  }

  /** Takes over the body's maximum, and returns the minimum with the body counted. */
  private countEnclosed(body: Node): number {
    const lengths = new Lengths(body, this.min, this.max);
    this.max = lengths.max;
    this.bounded &&= lengths.bounded;
    return lengths.min;
  }

  private countChoice(alternatives: readonly Node[], shortest: number, longest: number): true {
    for (const alternative of alternatives) {
      const { min, max, bounded } = new Lengths(alternative);
      shortest = Math.min(shortest, min);
      longest = Math.max(longest, max);
      this.bounded &&= bounded;
    }
    this.settledMin = (this.settledMin + this.min + shortest) | 0;
    this.settledMax = (this.settledMax + this.max + longest) | 0;
    this.min = this.max = 0;
    return true;
  }

  private countRepeat({ body, min, max, greed, loop }: Repeat): boolean {
    if (loop === 'run') return this.add(min, UNBOUNDED);
    if (loop === 'general') {
      this.bounded = false;
      return false;
    }
    if (loop === 'optional') {
      if (body.kind === 'group' && greed !== 'possessive') return this.countChoice([body], 0, 0);
      this.countEnclosed(body);
      return true;
    }
    const once = new Lengths(body);
    const { min: minBefore, max: maxBefore } = this;
    this.add(Math.imul(once.min, min), Math.imul(once.max, max));
    if (this.min < minBefore) this.min = HUGE_MINIMUM;
    if (this.max < maxBefore || !once.bounded) this.bounded = false;
    return true;
  }
}
