/** What the first units of a match can look like. Every match fits one of the shapes; not all that fit are matches. */
import { childrenOf } from '../analysis/measure.js';
import type { Node, Repeat } from '../syntax/tree.js';
import { verticalSpace } from '../unicode/classes.js';
import { CodePointSet } from '../unicode/code-point-set.js';
import type { Width } from './width.js';

export interface Shape {
  /** The units that can stand at each offset. */
  readonly units: readonly CodePointSet[];
  /** Whether the match is exactly this long, so that what comes next continues the shape. */
  readonly exact: boolean;
}

const LONGEST_SHAPE = 24;
const MOST_SHAPES = 48;
const NOTHING: Shape = { units: [], exact: true };
const UNKNOWN: Shape = { units: [], exact: false };

/** One shape that all of these fit. */
export function mergeShapes(shapes: readonly Shape[]): Shape {
  const length = shapes.reduce((least, shape) => Math.min(least, shape.units.length), LONGEST_SHAPE);
  const units = Array.from({ length }, (_, offset) =>
    shapes.reduce((union, shape) => union.union(shape.units[offset]), CodePointSet.EMPTY),
  );
  return { units, exact: shapes.every((shape) => shape.exact && shape.units.length === length) };
}

function limited(shapes: Shape[]): Shape[] {
  return shapes.length > MOST_SHAPES ? [mergeShapes(shapes)] : shapes;
}

function followedBy(heads: readonly Shape[], tails: readonly Shape[]): Shape[] {
  const usedTails = heads.length * tails.length > MOST_SHAPES && heads.length > 1 ? [mergeShapes(tails)] : tails;
  return heads.flatMap((head) =>
    head.exact
      ? usedTails.map((tail) => {
          const units = [...head.units, ...tail.units];
          return { units: units.slice(0, LONGEST_SHAPE), exact: tail.exact && units.length < LONGEST_SHAPE };
        })
      : [head],
  );
}

export function shapesOfSequence(items: readonly Node[], width: Width): Shape[] {
  let shapes = [NOTHING];
  for (let i = 0; i < items.length && shapes.some((shape) => shape.exact); i++) {
    shapes = limited(followedBy(shapes, shapesOf(items[i], width)));
  }
  return shapes;
}

function shapesOf(node: Node, width: Width): Shape[] {
  switch (node.kind) {
    case 'set':
      // Even where no member can occur in this width the shape stays: its earlier units may end an unfinished text.
      return [{ units: [width.unitsOf(node.set)], exact: !width.involvesPairs(node.set) }];
    case 'lineBreak':
      return [{ units: [width.unitsOf(verticalSpace())], exact: false }];
    case 'sequence':
    case 'group':
    case 'atomic':
      return shapesOfSequence(childrenOf(node), width);
    case 'alternation':
      return limited(node.alternatives.flatMap((alternative) => shapesOf(alternative, width)));
    case 'repeat':
      return shapesOfRepeat(node, width);
    case 'assertion':
    case 'lookAhead':
    case 'lookBehind':
      return [NOTHING];
    default:
      return [UNKNOWN];
  }
}

function shapesOfRepeat({ body, min, max }: Repeat, width: Width): Shape[] {
  const once = shapesOf(body, width);
  const inexact = (shapes: Shape[]): Shape[] => shapes.map(({ units }) => ({ units, exact: false }));
  if (min === 0) return [...(max === 1 ? once : inexact(once)), NOTHING];
  const count = Math.min(min, LONGEST_SHAPE);
  if (body.kind === 'set') {
    // Even if some of the characters are pairs, this many units all belong to them.
    return once.map(({ units, exact }) => ({ units: Array(count).fill(units[0]), exact: exact && count === max }));
  }
  // An empty iteration ends a loop short of its minimum.
  if (once.some((shape) => shape.units.length === 0)) return max === 1 ? once : [UNKNOWN];
  let shapes = once;
  for (let i = 1; i < count; i++) shapes = limited(followedBy(shapes, once));
  return count === max ? shapes : inexact(shapes);
}
