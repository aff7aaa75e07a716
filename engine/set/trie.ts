/** The factors as an NFA, in which those that begin alike share their nodes. A node gets its children when it is reached. */
import { type Factor, STAR, type Steps } from './steps.js';

export const NO_FACTOR = -1;
/** From this many children on, a node remembers which of them take a symbol. The root is asked for every transition. */
const MANY_CHILDREN = 6;
const BYTES_PER_NODE = 160;
const BYTES_PER_LOOKUP = 100;

const NO_NODES: readonly TrieNode[] = [];

export class TrieNode {
  /** The factor that ends here, by number. */
  ending: number = NO_FACTOR;
  /** The latest set of nodes that this was put in. */
  mark = 0;
  /** Two lists, linked by `sibling`: the children whose steps take one symbol, and those whose steps are starred. */
  firstChild: TrieNode | null = null;
  firstStar: TrieNode | null = null;
  sibling: TrieNode | null = null;
  childrenBySymbol: Map<number, readonly TrieNode[]> | null = null;

  /**
   * @param takes 1 at each symbol that the node's step takes.
   * @param hash A set of nodes is known by the sum of these.
   * @param passing The factors that lead here, until they are handed on to the children.
   */
  constructor(
    readonly takes: Uint8Array,
    readonly repeats: boolean,
    readonly depth: number,
    readonly hash: number,
    public passing: readonly number[] | null,
  ) {}
}

export class Trie {
  /** The nodes looked at so far, as a measure of time, and an estimate of the memory taken so far. */
  work = 0;
  bytes = 0;
  /** Of the nodes that `advance` has just reached. */
  latestHash = 0;
  private latestCount = 0;
  /** Most sets of nodes turn out to be known, so each is gathered here and only a new one is copied. */
  private readonly latest: TrieNode[] = [];
  private nodeCount = 0;
  private mark = 0;
  private root: TrieNode;

  constructor(
    private readonly factors: readonly Factor[],
    private readonly sought: readonly number[],
    private readonly steps: Steps,
  ) {
    this.root = this.newRoot();
  }

  /** Starts on a new root. Nodes that somebody still holds go on working. */
  forget(): void {
    this.root = this.newRoot();
    this.latest.length = 0;
  }

  /** Finds the nodes that are alive after the symbol. A factor may begin anywhere, so the root always is, unlisted. */
  advance(nodes: readonly TrieNode[], symbol: number): void {
    this.mark++;
    this.latestCount = this.latestHash = 0;
    this.work += nodes.length;
    for (let i = 0; i <= nodes.length; i++) {
      const node = i < nodes.length ? nodes[i] : this.root;
      if (node.repeats && node.takes[symbol] === 1) this.enter(node);
      if (node.childrenBySymbol === null) {
        for (let child = node.firstChild; child !== null; child = child.sibling) {
          if (child.takes[symbol] === 1) this.enter(child);
        }
      } else {
        const children = node.childrenBySymbol.get(symbol) ?? this.lookUp(node, symbol);
        for (let j = 0; j < children.length; j++) this.enter(children[j]);
      }
    }
    this.work += this.latestCount;
  }

  /** Whether these are the nodes that `advance` has just reached. */
  areLatest(nodes: readonly TrieNode[]): boolean {
    const { mark } = this;
    if (nodes.length !== this.latestCount) return false;
    for (let i = 0; i < nodes.length; i++) if (nodes[i].mark !== mark) return false;
    return true;
  }

  copyLatest(): TrieNode[] {
    return this.latest.slice(0, this.latestCount);
  }

  private newRoot(): TrieNode {
    const root = new TrieNode(this.steps.symbolsOf(0), false, 0, 0, null);
    this.expand(root, this.sought);
    return root;
  }

  private lookUp(node: TrieNode, symbol: number): readonly TrieNode[] {
    const children: TrieNode[] = [];
    for (let child = node.firstChild; child !== null; child = child.sibling) {
      if (child.takes[symbol] === 1) children.push(child);
      this.work++;
    }
    node.childrenBySymbol?.set(symbol, children.length === 0 ? NO_NODES : children.slice());
    this.bytes += BYTES_PER_LOOKUP + 8 * children.length;
    return children;
  }

  private enter(node: TrieNode): void {
    if (node.mark === this.mark) return;
    node.mark = this.mark;
    this.latest[this.latestCount++] = node;
    this.latestHash = (this.latestHash + node.hash) & 0x1fffffff;
    if (node.passing !== null) this.expand(node, node.passing);
    for (let star = node.firstStar; star !== null; star = star.sibling) this.enter(star);
  }

  private expand(node: TrieNode, passing: readonly number[]): void {
    const { depth } = node;
    node.passing = null;
    // Most nodes lie on the tail of a single factor.
    if (passing.length === 1) {
      const factor = this.factors[passing[0]];
      if (factor.length === depth) node.ending = passing[0];
      else this.addChild(node, factor.charCodeAt(depth), passing);
      return;
    }
    const byStep = new Map<number, number[]>();
    for (let i = 0; i < passing.length; i++) {
      const number = passing[i];
      const factor = this.factors[number];
      if (factor.length === depth) {
        node.ending = number;
        continue;
      }
      const step = factor.charCodeAt(depth);
      const others = byStep.get(step);
      if (others === undefined) {
        const own = [number];
        byStep.set(step, own);
        this.addChild(node, step, own);
      } else others.push(number);
    }
    if (byStep.size >= MANY_CHILDREN) node.childrenBySymbol = new Map();
  }

  private addChild(node: TrieNode, step: number, passing: readonly number[]): void {
    const scrambled = Math.imul(++this.nodeCount, 0x9e3779b1);
    const hash = Math.imul(scrambled ^ (scrambled >>> 15), 0x85ebca6b) >>> 3;
    const child = new TrieNode(this.steps.symbolsOf(step & ~STAR), step >= STAR, node.depth + 1, hash, passing);
    child.sibling = child.repeats ? node.firstStar : node.firstChild;
    if (child.repeats) node.firstStar = child;
    else node.firstChild = child;
    this.bytes += BYTES_PER_NODE;
  }
}
