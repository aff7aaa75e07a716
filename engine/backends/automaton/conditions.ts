/**
 * Anchors, `\b` and lookaround of one character depend only on the two characters that meet at a position. Each of the
 * two is summed up as bits, its facts, and a condition is a function of those. A DFA state carries the facts of the
 * character that it came by, and the character that it reads next supplies the rest.
 */

import { CR, LF, lowSurrogateOf } from '../../base/units.js';
import { ASSERTION_FACTS, type LineAnchor, type WordBoundary } from '../../syntax/assertions.js';
import type { Assertion, LookAhead, LookBehind, Node } from '../../syntax/tree.js';
import { word } from '../../unicode/classes.js';
import { CodePointSet } from '../../unicode/code-point-set.js';
import { LINE_TERMINATORS } from '../../unicode/special-sets.js';
import { type WordRule, wordCharacters } from '../../unicode/word-boundary.js';

export type Condition = (before: number, after: number) => boolean;

/** The facts that do not follow from the character alone. */
export enum Fact {
  /** There is no character, as far as anchors can tell. */
  Edge = 1,
  /** The character begins the line terminator that ends the text. */
  FinalTerminator = 2,
}

const FIRST_TEST_BIT = 4;
const MOST_TESTS = 28;

/** Who asks, which decides what is seen past the region: anchors see all, lookaround may, and a run sees nothing. */
export type Asker = 'anchor' | 'lookaround' | 'run';

interface Test {
  readonly asker: Asker;
  readonly subject: CodePointSet | WordRule;
  /** A lookbehind that steps by unit sees only the second half of a pair. */
  readonly byUnit: boolean;
}

/** Thrown while an NFA is built, if the pattern is more than an automaton should take on. */
export class TooLarge extends Error {}

/** The tests that a pattern makes of the character on one side of a position. */
export class Side {
  private readonly tests: Test[] = [];

  get testCount(): number {
    return this.tests.length;
  }

  /** The fact that stands for this test. */
  bitFor(asker: Asker, subject: CodePointSet | WordRule, byUnit = false): number {
    let index = this.tests.findIndex(
      (test) => test.asker === asker && test.byUnit === byUnit && isSameSubject(test.subject, subject),
    );
    if (index < 0) index = this.tests.push({ asker, subject, byUnit }) - 1;
    if (index >= MOST_TESTS) throw new TooLarge();
    return FIRST_TEST_BIT << index;
  }

  factsOf(codePoint: number, sees: (asker: Asker) => boolean = () => true): number {
    let facts = 0;
    this.tests.forEach(({ asker, subject, byUnit }, index) => {
      const seen = byUnit && codePoint > 0xffff ? lowSurrogateOf(codePoint) : codePoint;
      if (sees(asker) && membersOf(subject, seen).has(seen)) facts |= FIRST_TEST_BIT << index;
    });
    return facts;
  }

  /** Whether `\b` would have to look further back than this character, to see what carries it. */
  isCarriedMark(codePoint: number): boolean {
    const isMark = ({ subject }: Test): boolean =>
      typeof subject === 'string' && wordCharacters(subject).ifCarried.has(codePoint);
    return codePoint >= 0x80 && this.tests.some(isMark);
  }
}

function isSameSubject(a: Test['subject'], b: Test['subject']): boolean {
  return typeof a === 'string' || typeof b === 'string' ? a === b : a.equals(b);
}

/** For an ASCII character the Unicode tables can stay packed. */
function membersOf(subject: Test['subject'], codePoint: number): CodePointSet {
  if (typeof subject !== 'string') return subject;
  return codePoint < 0x80 ? word(false) : wordCharacters(subject).always;
}

const has = (facts: number, bit: number): boolean => (facts & bit) !== 0;

/** Turns the nodes of one pattern into conditions, and collects the tests that these need. */
export class Conditions {
  readonly before: Side = new Side();
  readonly after: Side = new Side();
  /** Whether any condition has been made. If not, nothing around a position matters. */
  exist = false;
  needsFinalTerminator = false;

  /** Null if the assertion depends on more than two characters. */
  ofAssertion({ type }: Assertion): Condition | null {
    const facts = ASSERTION_FACTS[type];
    this.exist = true;
    switch (facts.kind) {
      case 'inputStart':
        return (before) => has(before, Fact.Edge);
      case 'inputEnd':
        return (_, after) => has(after, Fact.Edge);
      case 'lineStart':
      case 'lineEnd':
      case 'lastLineEnd':
        return this.ofLineAnchor(facts);
      case 'wordBoundary':
        return this.ofWordBoundary(facts);
      case 'previousMatchEnd':
      case 'graphemeBoundary':
        return null;
    }
  }

  /** Null unless the body is a choice among single characters and assertions, as in `(?<=^|\s)`. */
  ofLookaround(look: LookAhead | LookBehind): Condition | null {
    const holds = this.ofBody(look.body, look);
    return holds !== null && look.negated ? (before, after) => !holds(before, after) : holds;
  }

  /** What a longer lookaround asks at least: that the adjacent character fits, as the space does in `(?<=" )`. */
  impliedBy(look: LookAhead | LookBehind): Condition | null {
    let body = look.body;
    while (body.kind === 'group') body = body.body;
    const adjacent = body.kind === 'sequence' ? body.items.at(look.kind === 'lookAhead' ? 0 : -1) : undefined;
    if (look.negated || adjacent?.kind !== 'set') return null;
    if (look.kind === 'lookAhead') return this.ofBody(adjacent, look);
    this.exist = true;
    const either =
      this.before.bitFor('lookaround', adjacent.set) | this.before.bitFor('lookaround', adjacent.set, true);
    return (before) => has(before, either);
  }

  /** Holds where a run of the set cannot go on, which is the only place at which a possessive one may stop. */
  ofRunEnd(set: CodePointSet): Condition {
    this.exist = true;
    const goesOn = this.after.bitFor('run', set);
    return (_, after) => !has(after, goesOn);
  }

  private ofBody(body: Node, look: LookAhead | LookBehind): Condition | null {
    switch (body.kind) {
      case 'set': {
        this.exist = true;
        if (look.kind === 'lookAhead') {
          const follows = this.after.bitFor('lookaround', body.set);
          return (_, after) => has(after, follows);
        }
        // The JDK tries the lengths that it has reckoned, and these can have wrapped around.
        if (look.minLength < 0 || look.maxLength !== 1) return null;
        const precedes = this.before.bitFor('lookaround', body.set, !look.byCodePoint);
        return (before) => has(before, precedes);
      }
      case 'assertion':
        return look.kind === 'lookAhead' || look.minLength === 0 ? this.ofAssertion(body) : null;
      case 'group':
        return this.ofBody(body.body, look);
      case 'alternation': {
        const choices: Condition[] = [];
        for (const alternative of body.alternatives) {
          const holds = this.ofBody(alternative, look);
          if (holds === null) return null;
          choices.push(holds);
        }
        return (before, after) => choices.some((holds) => holds(before, after));
      }
      default:
        return null;
    }
  }

  private ofLineAnchor({ kind, unix }: LineAnchor): Condition {
    const terminators = unix ? CodePointSet.of(LF) : LINE_TERMINATORS;
    const terminator = (kind === 'lineStart' ? this.before : this.after).bitFor('anchor', terminators);
    const cr = unix ? 0 : this.before.bitFor('anchor', CodePointSet.of(CR));
    const lf = unix ? 0 : this.after.bitFor('anchor', CodePointSet.of(LF));
    const splitsCrLf: Condition = (before, after) => has(before, cr) && has(after, lf);
    if (kind === 'lineStart') {
      return (before, after) =>
        !has(after, Fact.Edge) && (has(before, Fact.Edge) || (has(before, terminator) && !splitsCrLf(before, after)));
    }
    this.needsFinalTerminator ||= kind === 'lastLineEnd';
    const wanted = kind === 'lastLineEnd' ? terminator | Fact.FinalTerminator : terminator;
    return (before, after) => has(after, Fact.Edge) || ((after & wanted) === wanted && !splitsCrLf(before, after));
  }

  private ofWordBoundary({ rule, negated }: WordBoundary): Condition {
    const wordBefore = this.before.bitFor('lookaround', rule);
    const wordAfter = this.after.bitFor('lookaround', rule);
    return (before, after) => (has(before, wordBefore) !== has(after, wordAfter)) !== negated;
  }
}
