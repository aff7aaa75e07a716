/**
 * Classes in square brackets. `^` negates all that follows it, and `&&` intersects all before it with all after it.
 * Where an operand is missing or a lone `&` follows, the JDK's answers depend on whether a member was a single
 * Latin-1 character, so those are kept apart from the rest.
 */
import { NOT_A_CHARACTER, readCharacterEscape, UNSUPPORTED_ESCAPE } from './character-escapes.js';
import { AMPERSAND, BACKSLASH, CARET, CLOSE_BRACKET, END, HYPHEN, letterOf, OPEN_BRACKET } from './characters.js';
import { foldingOf } from './flags.js';
import type { PatternCursor } from './pattern-cursor.js';
import { SetUnion } from './set-union.js';
import {
  isPropertyLetter,
  type Members,
  predefinedMembers,
  rangeMembers,
  readProperty,
  singleMembers,
} from './sets.js';

const VERTICAL_TAB = 0x0b;

/** At the opening bracket. */
export function readClass(cursor: PatternCursor): Members {
  cursor.at++;
  // `(?x)[ ^a]` is not negated.
  const negated = cursor.ahead(0) === CARET;
  if (negated) cursor.at++;
  const members = new ClassBody(cursor).read();
  cursor.at++;
  return negated ? { set: members.set.complement(), byCodePoint: true } : members;
}

class ClassBody {
  private readonly cursor: PatternCursor;
  private union: SetUnion;
  /** What the `&&`s since the latest member take away from `union`. Doing each at once would copy it every time. */
  private excluded: SetUnion | null = null;
  /** Every single Latin-1 character so far, including those before an `&&`. */
  private readonly singles: Members[] = [];
  private singlesPending = false;
  /** What stands in for a missing right operand: `[a-cx-z&&]` is `[x-z]`. Null after a Latin-1 single. */
  private latest: Members | null = null;

  constructor(cursor: PatternCursor) {
    this.cursor = cursor;
    this.union = new SetUnion(cursor);
  }

  /** Reads up to the closing bracket, which is a literal if it comes first. */
  read(): Members {
    const { cursor } = this;
    cursor.descend();
    for (let code = cursor.peek(); code !== CLOSE_BRACKET || this.isEmpty(); code = cursor.peek()) {
      if (code === END) throw cursor.error('Unclosed character class');
      cursor.countPart();
      if (code === OPEN_BRACKET) this.add(readClass(cursor));
      else if (code === AMPERSAND) this.readAfterAmpersand();
      else this.readMember();
    }
    cursor.ascend();
    return this.soFar();
  }

  private isEmpty(): boolean {
    return !this.union.started && !this.singlesPending;
  }

  private add(members: Members): void {
    this.exclude();
    this.union.add(members);
    this.latest = members;
  }

  private soFar(): Members {
    this.exclude();
    // All of them, not only the new ones: `[a&&[b]&]` matches `a`.
    if (this.singlesPending) for (const single of this.singles) this.union.add(single);
    this.singlesPending = false;
    return this.union;
  }

  private readAfterAmpersand(): void {
    const { cursor } = this;
    cursor.at++;
    if (cursor.takeIf(AMPERSAND)) {
      this.intersect(readRightOperand(cursor));
    } else {
      // One step back reaches the `&` only if no white space followed it: `(?x)[& a]` does not match `&`.
      cursor.at--;
      this.readMember();
    }
  }

  private intersect(right: Members | null): void {
    if (this.isEmpty()) {
      if (right === null) throw this.cursor.error('Bad class syntax');
      this.add(right);
      return;
    }
    const onlySingles = !this.union.started;
    if (this.singlesPending) this.soFar();
    const operand = right ?? (onlySingles ? this.union : this.latest);
    if (operand === null) throw this.cursor.error('Bad intersection syntax');
    const { set, byCodePoint } = operand;
    this.excluded ??= new SetUnion(this.cursor);
    this.excluded.add({ set: set.complement(), byCodePoint });
    this.latest = operand;
  }

  private exclude(): void {
    const { union, excluded } = this;
    if (excluded === null) return;
    this.union = new SetUnion(this.cursor);
    this.union.add({ set: union.set.subtract(excluded.set), byCodePoint: union.byCodePoint || excluded.byCodePoint });
    this.excluded = null;
  }

  private readMember(): void {
    const { cursor } = this;
    if (cursor.peek() === BACKSLASH && isPropertyLetter(cursor.ahead(1))) {
      this.add(readProperty(cursor));
      return;
    }
    const first = readCharacter(cursor, cursor.ahead(2) === HYPHEN);
    if (first === NOT_A_CHARACTER) {
      this.add(readPredefined(cursor));
    } else if (cursor.peek() === HYPHEN && cursor.ahead(1) !== OPEN_BRACKET && cursor.ahead(1) !== CLOSE_BRACKET) {
      cursor.at++;
      const last = readCharacter(cursor, true);
      if (last === NOT_A_CHARACTER) readPredefined(cursor);
      if (last < first) throw cursor.error('Illegal character range');
      this.add(rangeMembers(cursor, first, last));
    } else {
      this.addSingle(first);
    }
  }

  private addSingle(code: number): void {
    const members = singleMembers(code, foldingOf(this.cursor.flags));
    const { set } = members;
    if (set.bounds[set.bounds.length - 1] > 0x100) {
      this.add(members);
      return;
    }
    this.singles.push(members.byCodePoint ? { set, byCodePoint: false } : members);
    this.singlesPending = true;
    this.latest = null;
  }
}

/** After `&&`: nested classes and bare members, up to a `]` or an `&`. Null if there are none. */
function readRightOperand(cursor: PatternCursor): Members | null {
  const union = new SetUnion(cursor);
  for (let code = cursor.peek(); code !== CLOSE_BRACKET && code !== AMPERSAND; code = cursor.peek()) {
    union.add(code === OPEN_BRACKET ? readClass(cursor) : new ClassBody(cursor).read());
  }
  return union.started ? union : null;
}

/** Stays put at an escape that is no single character. As a bound of a range, `\v` is the vertical tab. */
function readCharacter(cursor: PatternCursor, isBound: boolean): number {
  const code = cursor.peek();
  if (code !== BACKSLASH) {
    cursor.at++;
    cursor.peek();
    return code === END ? 0 : code;
  }
  if (!isBound || letterOf(cursor.ahead(1)) !== 'v') return readCharacterEscape(cursor);
  cursor.at += 2;
  return VERTICAL_TAB;
}

function readPredefined(cursor: PatternCursor): Members {
  const members = predefinedMembers(cursor.ahead(1), cursor.flags);
  cursor.at += 2;
  if (members === null) throw cursor.error(UNSUPPORTED_ESCAPE);
  return members;
}
