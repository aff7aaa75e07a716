/** The factors as an NFA, in which those that begin alike share their nodes. A node gets its children when it is reached. */
import { type Factor, STAR, type Steps } from './steps.js';
import { SYMBOL_COUNT } from './symbols.js';

const NONE: never[] = [];

export class TrieNode {
  /** The factors that end here, by number. */
  ending: number[] = NONE;
  /** The latest set of nodes that this was put in. */
  mark = 0;
  /** Every child, by its step. */
  children: Map<number, TrieNode> | null = null;
  /** The children that cannot be looked up by a symbol. */
  byClass: TrieNode[] = NONE;
  byStar: TrieNode[] = NONE;
  /** The factors that lead here, until they are handed on to the children. */
  passing: number[] = [];

  /** @param hash A set of nodes is known by the sum of these. */
  constructor(
    readonly step: number,
    readonly depth: number,
    readonly hash: number,
  ) {}
}

export class Trie {
  /** The nodes looked at so far, as a measure of time. */
  work = 0;
  nodeCount = 0;
  private root: TrieNode = new TrieNode(0, 0, 0);
  private mark = 0;

  constructor(
    private readonly factors: readonly Factor[],
    private readonly sought: readonly number[],
    private readonly steps: Steps,
  ) {}

  /** Starts on a new root. Nodes that somebody still holds go on working. */
  forget(): void {
    this.root = new TrieNode(0, 0, 0);
    this.root.passing = this.sought.slice();
    this.expand(this.root);
  }

  /** The nodes that are alive after the symbol. A factor may begin anywhere, so the root always is, and is not listed. */
  advance(nodes: readonly TrieNode[], symbol: number): TrieNode[] {
    const next: TrieNode[] = [];
    this.mark++;
    for (let i = 0; i < nodes.length; i++) this.advanceFrom(nodes[i], symbol, next);
    this.advanceFrom(this.root, symbol, next);
    return next;
  }

  /** Whether these are the nodes that `advance` has just returned, given that they are as many. */
  areLatest(nodes: readonly TrieNode[]): boolean {
    for (let i = 0; i < nodes.length; i++) if (nodes[i].mark !== this.mark) return false;
    return true;
  }

  private advanceFrom(node: TrieNode, symbol: number, next: TrieNode[]): void {
    const { steps } = this;
    const { step, children, byClass } = node;
    this.work += 1 + byClass.length;
    if (step >= STAR && steps.takes(step - STAR, symbol)) this.enter(node, next);
    const child = children?.get(symbol);
    if (child !== undefined) this.enter(child, next);
    for (let i = 0; i < byClass.length; i++) if (steps.takes(byClass[i].step, symbol)) this.enter(byClass[i], next);
  }

  private enter(node: TrieNode, next: TrieNode[]): void {
    if (node.mark === this.mark) return;
    node.mark = this.mark;
    next.push(node);
    if (node.passing !== NONE) this.expand(node);
    for (let i = 0; i < node.byStar.length; i++) this.enter(node.byStar[i], next);
  }

  private expand(node: TrieNode): void {
    const { passing, depth } = node;
    node.passing = NONE;
    for (let i = 0; i < passing.length; i++) {
      const factor = this.factors[passing[i]];
      if (factor.length === depth) node.ending = [passing[i]];
      else this.childOf(node, factor.charCodeAt(depth)).passing.push(passing[i]);
    }
  }

  private childOf(node: TrieNode, step: number): TrieNode {
    node.children ??= new Map();
    let child = node.children.get(step);
    if (child === undefined) {
      const scrambled = Math.imul(++this.nodeCount, 0x9e3779b1);
      child = new TrieNode(step, node.depth + 1, Math.imul(scrambled ^ (scrambled >>> 15), 0x85ebca6b) >>> 3);
      node.children.set(step, child);
      if (step >= STAR) node.byStar = added(node.byStar, child);
      else if (step >= SYMBOL_COUNT) node.byClass = added(node.byClass, child);
    }
    return child;
  }
}

function added(nodes: TrieNode[], node: TrieNode): TrieNode[] {
  if (nodes === NONE) return [node];
  nodes.push(node);
  return nodes;
}
