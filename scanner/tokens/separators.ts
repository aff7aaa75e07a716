/**
 * Most delimiters are a few fixed separators: `,`, `[;|]`, `,|\r\n`, `\r?\n` or `\R`. Such a pattern comes down to a
 * short list, of which the first separator that fits is its match, and tokens can be found with no search.
 */
import {
  CodePointSet,
  CR,
  LF,
  type Node,
  SUPPLEMENTARY,
  SURROGATES,
  type Units,
  verticalSpace,
} from '../../engine/internal.js';

/** A set for each of its units. */
type Separator = readonly CodePointSet[];

const MOST_SEPARATORS = 8;
const LONGEST_SEPARATOR = 8;

/** What `lengthAt` gives when the text ends in the middle of the separator that would win. */
export const CUT_SHORT = -1;

/** @internal */
export class Separators {
  /** The units that one of them starts with. */
  readonly firstUnits: CodePointSet;
  /** 1 for each ASCII unit that is the whole match, whatever follows it. */
  readonly standsAlone: Uint8Array;

  private constructor(private readonly separators: readonly Separator[]) {
    this.firstUnits = separators.reduce((all, [first]) => all.union(first), separators[0][0]);
    this.standsAlone = Uint8Array.from({ length: 0x80 }, (_, unit) =>
      Number(separators.find(([first]) => first.has(unit))?.length === 1),
    );
  }

  /** Null unless the pattern is such a list, and no separator is empty. */
  static of(root: Node): Separators | null {
    const separators = expand(root, 0);
    return separators?.every((separator) => separator.length > 0) ? new Separators(separators) : null;
  }

  /**
   * The length of the match at `at`, 0 if there is none, or `CUT_SHORT`.
   * @param ended Whether to take it that no text follows `length`.
   */
  lengthAt(units: Units, at: number, length: number, ended: boolean): number {
    for (const separator of this.separators) {
      let fitting = 0;
      while (fitting < separator.length && at + fitting < length && has(separator[fitting], units[at + fitting]))
        fitting++;
      if (fitting === separator.length) return fitting;
      if (at + fitting === length && !ended) return CUT_SHORT;
    }
    return 0;
  }
}

function has(set: CodePointSet, unit: number): boolean {
  return unit < 0x80 ? set.asciiTable()[unit] !== 0 : set.has(unit);
}

/** All that a node can match, in the order that a backtracker tries it. Null if that is too much or not so simple. */
function expand(node: Node, depth: number): readonly Separator[] | null {
  if (depth > LONGEST_SEPARATOR) return null;
  const inner = (child: Node) => expand(child, depth + 1);
  switch (node.kind) {
    case 'set':
      return ofSingleUnits([node.set]);
    case 'literal':
      return node.folding === 'none' && node.codePoints.length <= LONGEST_SEPARATOR
        ? ofSingleUnits(node.codePoints.map(single))
        : null;
    case 'lineBreak':
      return [[single(CR), single(LF)], [verticalSpace()]];
    case 'group':
      return inner(node.body);
    case 'alternation':
      return combine(node.alternatives, inner, [], (earlier, later) => [...earlier, ...later]);
    case 'sequence':
      return combine(node.items, inner, [[]], (heads, tails) =>
        heads.flatMap((head) => tails.map((tail) => [...head, ...tail])),
      );
    case 'repeat': {
      const isPlainOptional = node.loop === 'optional' && node.greed === 'greedy' && node.body.kind === 'set';
      const body = isPlainOptional ? inner(node.body) : null;
      return body && [...body, []];
    }
    default:
      return null;
  }
}

function combine(
  nodes: readonly Node[],
  expandOne: (node: Node) => readonly Separator[] | null,
  initial: readonly Separator[],
  join: (sofar: readonly Separator[], next: readonly Separator[]) => readonly Separator[],
): readonly Separator[] | null {
  let all = initial;
  for (const node of nodes) {
    const next = expandOne(node);
    if (next === null) return null;
    all = join(all, next);
    if (all.length > MOST_SEPARATORS || all.some(({ length }) => length > LONGEST_SEPARATOR)) return null;
  }
  return all;
}

function single(codePoint: number): CodePointSet {
  return CodePointSet.range(codePoint, codePoint);
}

function ofSingleUnits(sets: Separator): readonly Separator[] | null {
  return sets.some((set) => set.overlaps(SURROGATES) || set.overlaps(SUPPLEMENTARY)) ? null : [sets];
}
