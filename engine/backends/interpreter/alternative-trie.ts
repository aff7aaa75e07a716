/**
 * An index of a long alternation, such as a list of host names, that tells which alternatives are worth trying at a
 * position. Trying each in turn would cost a step for every name at every start.
 *
 * It is a trie over the characters that the alternatives begin with. A node holds those that fit the text so far. One
 * whose next instruction is no plain character, such as a loop or its own end, goes no deeper, and is a candidate for
 * any text that reaches its node. The others are sorted into children by that character, and a run such as `\d+` by
 * its first. So an alternative is left out only if it would fail on a character before the end of the region, which
 * leaves no trace, and the rest are tried in their order: the outcome is the JDK's down to `hitEnd`.
 *
 * A node is built when a text first reaches it, so a list that is searched once costs one pass over its first characters.
 */
import { codePointAt, unitCount } from '../../base/units.js';
import { assertionFacts, nextInstruction, Op, type Program } from '../../bytecode/instructions.js';
import { AssertLayout, CharLayout, DispatchLayout, RunLayout, SetLayout } from '../../bytecode/layouts.js';
import { seesEndEarly } from '../../syntax/assertions.js';
import type { TracedInput } from './traced-input.js';

export const NO_ALTERNATIVE = 0x7fffffff;

/** Trying this many alternatives is as quick as telling them apart. */
const FEW = 2;
/** What a node takes besides its alternatives, in units of one of those. So a deep node needs many to pay for it. */
const NODE_WEIGHT = 16;
/** How many characters `chain` compares in one pass. */
const LONGEST_CHAIN = 8;

class TrieNode {
  /** Where each alternative starts, which also names it. Ascending. */
  readonly starts: readonly number[];
  /** The instruction that each has got to. The nodes of a chain share the list of their last, as only that one reads it. */
  readonly reached: number[];
  branching: Branching | null = null;

  constructor(starts: readonly number[], reached: number[]) {
    this.starts = starts;
    this.reached = reached;
  }
}

interface Branching {
  /** The starts of the alternatives that go no deeper, and of the first that does. */
  readonly ended: number[];
  readonly firstUnended: number;
  /** Indexes into the node's lists: by the one character that fits next, or in `bySet` where several do. */
  readonly byCharacter: Map<number, number[]>;
  readonly bySet: number[];
  readonly children: Map<number, TrieNode>;
}

export class AlternativeTrie {
  private readonly program: Program;
  private root: TrieNode;
  private passesAssertions = false;
  /** Sets can put an alternative under many children, so a trie that outweighs its program is started afresh. */
  private weight = 0;

  constructor(program: Program, dispatch: number) {
    const starts = program.chains[program.code[dispatch + DispatchLayout.Chain]];
    this.program = program;
    this.root = new TrieNode(starts, starts.slice());
  }

  /** The start of the first alternative after `previous` that may match at this position, or `NO_ALTERNATIVE`. */
  next(input: TracedInput, start: number, previous: number): number {
    if (this.weight > NODE_WEIGHT * Math.max(1024, this.root.starts.length) + this.program.code.length) this.clear();
    const { units, length, to } = input;
    let best = NO_ALTERNATIVE;
    let position = start;
    for (let node = this.root; ; input.steps++) {
      const first = firstAfter(node.starts, previous, best);
      // The trie is walked again for each candidate, so it goes no deeper than trying an alternative before `best` would.
      if (first === best || node.starts.length <= FEW + (position - start) / NODE_WEIGHT) return first;
      const branching = node.branching ?? this.chain(node) ?? this.branch(node);
      best = firstAfter(branching.ended, previous, best);
      if (position >= to) {
        // All that go deeper would only note that the text ends here, unless an assertion stops some of them first.
        if (this.passesAssertions) return first;
        return branching.firstUnended > previous ? Math.min(best, branching.firstUnended) : best;
      }
      const character = codePointAt(units, position, length);
      if (position > input.furthest) input.furthest = position;
      position += unitCount(character);
      if (position > to) return first;
      node = branching.children.get(character) ?? this.addChild(node, branching, character);
    }
  }

  private clear(): void {
    this.root = new TrieNode(this.root.starts, this.root.starts.slice());
    this.weight = 0;
  }

  /**
   * Names in a list often go on alike, as with `https://`, and a pass over a long list misses the processor's caches. So
   * the nodes for several shared characters are made in one. Returns null if not even the next is shared.
   */
  private chain(node: TrieNode): Branching | null {
    const { code } = this.program;
    const { starts, reached } = node;
    const [first] = reached;
    let words = 0;
    while (words < LONGEST_CHAIN * CharLayout.Next && code[first + words] === Op.Char) words += CharLayout.Next;
    for (let i = 1; i < reached.length && words > 0; i++) {
      let same = 0;
      while (same < words && code[reached[i] + same] === code[first + same]) same++;
      words = same - (same % CharLayout.Next);
    }
    if (words === 0) return null;
    for (let i = 0; i < reached.length; i++) reached[i] += words;
    for (let pc = first, parent = node; pc < first + words; pc += CharLayout.Next) {
      const child = new TrieNode(starts, reached);
      const children = new Map([[code[pc + CharLayout.Unit], child]]);
      parent.branching = { ended: [], firstUnended: starts[0], byCharacter: new Map(), bySet: [], children };
      parent = child;
      this.weight += NODE_WEIGHT;
    }
    return node.branching;
  }

  private branch(node: TrieNode): Branching {
    const { code, sets } = this.program;
    const { starts, reached } = node;
    const ended: number[] = [];
    const byCharacter = new Map<number, number[]>();
    const bySet: number[] = [];
    let firstUnended = NO_ALTERNATIVE;
    for (let i = 0; i < starts.length; i++) {
      const pc = this.skipTraceless(reached[i]);
      const op = code[pc];
      reached[i] = pc;
      const takesOne = op === Op.Char || op === Op.Set || op === Op.CodePoint;
      if (!takesOne && !(op === Op.Run && code[pc + RunLayout.Min] > 0)) {
        ended.push(starts[i]);
        continue;
      }
      firstUnended = Math.min(firstUnended, starts[i]);
      const character = op === Op.Char ? code[pc + CharLayout.Unit] : sets[code[pc + SetLayout.Set]].single;
      const others = character < 0 ? bySet : byCharacter.get(character);
      if (others === undefined) byCharacter.set(character, [i]);
      else others.push(i);
    }
    node.branching = { ended, firstUnended, byCharacter, bySet, children: new Map() };
    return node.branching;
  }

  /** Moves over what takes no text and, short of the region's end, leaves nothing behind if the alternative fails. */
  private skipTraceless(from: number): number {
    const { code } = this.program;
    for (let pc = from; ; pc = nextInstruction(code, pc)) {
      if (code[pc] === Op.Assert) {
        if (seesEndEarly(assertionFacts(code[pc + AssertLayout.Assertion]))) return pc;
        this.passesAssertions = true;
      } else if (code[pc] !== Op.Save) return pc;
    }
  }

  private addChild({ starts, reached }: TrieNode, branching: Branching, character: number): TrieNode {
    const { code, sets } = this.program;
    const bySet = branching.bySet.filter((i) => sets[code[reached[i] + SetLayout.Set]].has(character));
    const plain = branching.byCharacter.get(character) ?? [];
    const fitting = bySet.length === 0 ? plain : bySet.concat(plain).sort((a, b) => a - b);
    // Where a run ends is not known, so its alternative is sent to an instruction that goes no deeper.
    const finalMatch = code.length - 1;
    const child = new TrieNode(
      fitting.length === starts.length ? starts : fitting.map((i) => starts[i]),
      fitting.map((i) => (code[reached[i]] === Op.Run ? finalMatch : nextInstruction(code, reached[i]))),
    );
    branching.children.set(character, child);
    this.weight += NODE_WEIGHT + fitting.length;
    return child;
  }
}

/** The first of the ascending `starts` that is after `previous`, or `best` if that is lower. */
function firstAfter(starts: readonly number[], previous: number, best: number): number {
  let low = 0;
  let high = starts.length > 0 && starts[0] > previous ? 0 : starts.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (starts[middle] <= previous) low = middle + 1;
    else high = middle;
  }
  return low < starts.length && starts[low] < best ? starts[low] : best;
}
