/** The parts that every match has, in order, and what follows from the first of them. */
import { childrenOf, maxUnits } from '../analysis/measure.js';
import { isSurrogate, LF } from '../base/units.js';
import { ASSERTION_FACTS } from '../syntax/assertions.js';
import { type Node, type Repeat, UNBOUNDED } from '../syntax/tree.js';
import { word } from '../unicode/classes.js';
import { CodePointSet } from '../unicode/code-point-set.js';
import { LINE_TERMINATORS } from '../unicode/special-sets.js';
import type { Width } from './width.js';

export function requiredParts(root: Node): Node[] {
  const parts: Node[] = [];
  const pending = [root];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (node.kind === 'group') pending.push(node.body);
    else if (node.kind === 'sequence') for (let i = node.items.length; i > 0; ) pending.push(node.items[--i]);
    else parts.push(node);
  }
  return parts;
}

/** A lookahead at the end asks as much of the text as its body would: `\w+(?=:)` starts only where `\w+:` does. */
export function withFinalLookAhead(parts: readonly Node[]): readonly Node[] {
  const last = parts.at(-1);
  return last?.kind === 'lookAhead' && !last.negated ? parts.slice(0, -1).concat(requiredParts(last.body)) : parts;
}

/** The unbounded run that opens the pattern. When an attempt fails, no other can succeed from inside that run. */
export function leadingRun(parts: readonly Node[]): Repeat | null {
  const first = parts.find((part) => maxUnits(part) > 0);
  return first?.kind === 'repeat' && first.body.kind === 'set' && first.max === UNBOUNDED ? first : null;
}

/** The one unit that the part matches, or -1. Half a pair does not count, as `indexOf` would find it inside a pair. */
export function unitOf(part: Node): number {
  const unit = part.kind === 'set' ? part.set.single : -1;
  return unit > 0xffff || isSurrogate(unit) ? -1 : unit;
}

export function isLineStart(node: Node | undefined): boolean {
  return node?.kind === 'assertion' && ASSERTION_FACTS[node.type].kind === 'lineStart';
}

/** What the unit before a match must be, unless the match starts the region. Null if it can be any. */
export function unitBefore(
  first: Node | undefined,
  firstUnits: CodePointSet | undefined,
  width: Width,
): CodePointSet | null {
  if (first?.kind === 'assertion') {
    const facts = ASSERTION_FACTS[first.type];
    if (facts.kind === 'lineStart') return facts.unix ? CodePointSet.of(LF) : width.unitsOf(LINE_TERMINATORS);
    // Every rule for `\b` agrees on ASCII.
    const startsWord =
      facts.kind === 'wordBoundary' && !facts.negated && firstUnits && word(false).contains(firstUnits);
    return startsWord ? width.units.subtract(word(false)) : null;
  }
  if (first?.kind !== 'lookBehind' || first.byCodePoint) return null;
  const parts = requiredParts(first.body);
  const last = parts.at(-1);
  if (last?.kind !== 'set' || width.involvesPairs(last.set)) return null;
  if (!first.negated) return width.unitsOf(last.set);
  return parts.length === 1 ? width.units.subtract(last.set) : null;
}

/** Sets that hold between them every unit that a match of the node can take. */
export function setsTaken(root: Node, width: Width): CodePointSet[] {
  const sets: CodePointSet[] = [];
  const pending = [root];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (node.kind === 'set') sets.push(width.unitsOf(node.set));
    else if (maxUnits(node) > 0) {
      const children = childrenOf(node);
      if (children.length === 0) return [width.units];
      for (const child of children) pending.push(child);
    }
  }
  return sets;
}
