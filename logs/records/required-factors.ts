/**
 * Finds factors of a pattern: short, simple patterns of which every match, or the text around it, must hold one.
 * `^(\S+) .*" 5\d\d (\d+)` has the factor `" 5[0-9][0-9] [0-9]`. A text without it needs no search.
 *
 * The tree is flattened into pieces that must follow each other directly, with a gap wherever text of unknown length
 * may come between. Each run of pieces between two gaps is a factor. A factor has no assertion and no loop, so it is
 * found in a block wherever it would be found in one of the block's records.
 */
import { CodePointSet, type Node, type Repeat } from '../../engine/internal.js';

/** @internal */
export interface Factor {
  /** A Java pattern. */
  readonly source: string;
  /** How unlikely it is at a given place, in bits, were all printable characters equally common. */
  readonly rarity: number;
}

const GAP = null;
type Piece = Factor | typeof GAP;

const PRINTABLE_CHARACTERS = 95;
const LEAST_RARITY = 5;
const MOST_COPIES = 16;
const LONGEST_SOURCE = 1 << 12;

const ASCII = CodePointSet.range(0, 0x7f);
const SINGLE_UNITS = CodePointSet.fromRanges([
  [0, 0xd7ff],
  [0xe000, 0xffff],
]);

/**
 * The rarest first.
 * @internal
 */
export function requiredFactors(root: Node): Factor[] {
  return factorsAmong(piecesOf(root)).filter(({ rarity }) => rarity >= LEAST_RARITY);
}

/**
 * Found wherever one of the factors is, unless that would be too long to be of use.
 * @internal
 */
export function anyOf(factors: readonly Factor[]): Factor | null {
  const source = `(?:${factors.map((factor) => factor.source).join('|')})`;
  if (source.length > LONGEST_SOURCE) return null;
  return { source, rarity: -Math.log2(factors.reduce((chance, { rarity }) => chance + 2 ** -rarity, 0)) };
}

function factorsAmong(pieces: readonly Piece[]): Factor[] {
  const factors = [{ source: '', rarity: 0 }];
  for (const piece of pieces) {
    const last = factors[factors.length - 1];
    if (piece === GAP) factors.push({ source: '', rarity: 0 });
    else if (last.source.length > LONGEST_SOURCE) factors.push({ ...piece });
    else {
      last.source += piece.source;
      last.rarity += piece.rarity;
    }
  }
  return factors.sort((one, other) => other.rarity - one.rarity);
}

function piecesOf(node: Node): Piece[] {
  switch (node.kind) {
    case 'literal':
      return node.codePoints.map((codePoint) => pieceOf(casesOf(codePoint, node.folding)));
    case 'set':
      return [pieceOf(node.set)];
    case 'sequence':
      return node.items.flatMap(piecesOf);
    case 'group':
    case 'atomic':
      return piecesOf(node.body);
    case 'alternation':
      return piecesOfChoice(node.alternatives.map(piecesOf));
    case 'repeat':
      return piecesOfRepeat(node);
    case 'lookAhead':
    case 'lookBehind':
      return node.negated ? [] : [GAP, ...piecesOf(node.body), GAP];
    case 'assertion':
      return [];
    default:
      return [GAP];
  }
}

/** The best factor of each alternative. It adjoins its neighbours only if those are the whole alternatives. */
function piecesOfChoice(alternatives: readonly Piece[][]): Piece[] {
  const factors = alternatives.map(factorsAmong);
  const choice = anyOf(factors.map(([best]) => best));
  if (choice === null || choice.rarity <= 0) return [GAP];
  return factors.every(({ length }) => length === 1) ? [choice] : [GAP, choice, GAP];
}

function piecesOfRepeat({ body, min, max }: Repeat): Piece[] {
  if (min === 0) return [GAP];
  if (body.kind !== 'set') return [...piecesOf(body), GAP];
  const copies = Array<Piece>(Math.min(min, MOST_COPIES)).fill(pieceOf(body.set));
  // A run both begins and ends with its least count.
  return max === copies.length ? copies : [...copies, GAP, ...copies];
}

/** All that a literal's character may match, and perhaps more. Under Unicode folding `k` also matches the Kelvin sign. */
function casesOf(codePoint: number, folding: 'none' | 'ascii' | 'unicode'): CodePointSet {
  if (folding === 'unicode' && codePoint > 0x7f) return CodePointSet.ALL;
  const lower = codePoint | 0x20;
  if (folding === 'none' || lower < 0x61 || lower > 0x7a) return CodePointSet.of(codePoint);
  const cases = CodePointSet.of(lower - 0x20, lower);
  return folding === 'ascii' ? cases : cases.union(SINGLE_UNITS.subtract(ASCII));
}

function pieceOf(set: CodePointSet): Piece {
  if (set.isEmpty || !SINGLE_UNITS.contains(set)) return GAP;
  const spell = (unit: number) => `\\x{${unit.toString(16)}}`;
  const ranges = set.ranges().map(([first, last]) => `${spell(first)}-${spell(last)}`);
  const members = Math.min(PRINTABLE_CHARACTERS, set.intersect(ASCII).size || set.size);
  return {
    source: set.size === 1 ? spell(set.single) : `[${ranges.join('')}]`,
    rarity: Math.log2(PRINTABLE_CHARACTERS / members),
  };
}
