/** A match that outlives its matcher, and the rules for naming a group, which the matcher shares. */
import { requireInteger, wrongType } from '../base/arguments.js';
import { IllegalArgumentException, IllegalStateException, IndexOutOfBoundsException } from '../base/errors.js';
import type { SyntaxTree } from '../syntax/tree.js';

/**
 * The result of a match. A group is given by number or by name; left out, it is the whole match. Asking for a group
 * throws `IllegalStateException` if there is no match, `IndexOutOfBoundsException` for a number that the pattern
 * does not have, and `IllegalArgumentException` for such a name.
 */
export interface MatchResult {
  /** The UTF-16 offset at which the group starts, or -1 if it took no part. */
  start(group?: number | string): number;
  /** The UTF-16 offset after the group, or -1 if it took no part. */
  end(group?: number | string): number;
  /** The text that was matched. */
  group(): string;
  /** The text that the group captured, or `null` if it took no part. */
  group(group: number | string): string | null;
  /** The number of capturing groups in the pattern, the whole match not counted. */
  groupCount(): number;
  /** The number of each named group, in the pattern's order. */
  namedGroups(): ReadonlyMap<string, number>;
  /** Whether there is a match to ask about. */
  hasMatch(): boolean;
}

/** @internal */
export type Groups = Pick<SyntaxTree, 'groupCount' | 'namedGroups'>;

/** @internal The error for asking about a group when there is no match. The JDK complains of a null name first. */
export function noMatch(group?: number | string): Error {
  if (group === null) return wrongType(group, 'group', 'a number or a name');
  return new IllegalStateException('No match found');
}

/** @internal The number of a group that the pattern has. */
export function groupNumber(groups: Groups, group: number | string): number {
  if (typeof group === 'number' && group >>> 0 === group && group <= groups.groupCount) return group;
  if (typeof group !== 'string') throw new IndexOutOfBoundsException(`No group ${requireInteger(group, 'group')}`);
  const number = groups.namedGroups.get(group);
  if (number === undefined) throw new IllegalArgumentException(`No group with name <${group}>`);
  return number;
}

/** @internal */
export class MatchSnapshot implements MatchResult {
  private readonly groups: Groups;
  private readonly bounds: ArrayLike<number> | null;
  private readonly text: string;
  private readonly textStart: number;
  private readonly base: number;

  /**
   * @param bounds start and end pairs as from `Search.copyGroups()`, or null for no match
   * @param text holds every group that took part
   * @param textStart where `text` begins, counted as `bounds` are
   * @param base added to each offset that is reported; it may exceed 32 bits
   */
  constructor(groups: Groups, bounds: ArrayLike<number> | null, text: string, textStart = 0, base = 0) {
    this.groups = groups;
    this.bounds = bounds;
    this.text = text;
    this.textStart = textStart;
    this.base = base;
  }

  start(group: number | string = 0): number {
    const start = this.bound(group, 0);
    return start < 0 ? -1 : start + this.base;
  }

  end(group: number | string = 0): number {
    const end = this.bound(group, 1);
    return end < 0 ? -1 : end + this.base;
  }

  group(): string;
  group(group: number | string): string | null;
  group(group: number | string = 0): string | null {
    const number = typeof group === 'string' ? groupNumber(this.groups, group) : group;
    const start = this.bound(number, 0);
    return start < 0 ? null : this.text.slice(start - this.textStart, this.bound(number, 1) - this.textStart);
  }

  groupCount(): number {
    return this.groups.groupCount;
  }

  namedGroups(): ReadonlyMap<string, number> {
    return new Map(this.groups.namedGroups);
  }

  hasMatch(): boolean {
    return this.bounds !== null;
  }

  private bound(group: number | string, side: 0 | 1): number {
    if (this.bounds !== null) return this.bounds[2 * groupNumber(this.groups, group) + side];
    // Unlike its Matcher, the JDK's snapshot complains of an unknown name before it does of no match.
    if (typeof group !== 'number') groupNumber(this.groups, group);
    throw noMatch();
  }
}

/** @internal A match that has lost its groups, as after `usePattern`: `start()` still answers, and `start(0)` is -1. */
export class OffsetsSnapshot extends MatchSnapshot {
  private readonly first: number;
  private readonly last: number;

  constructor(groups: Groups, first: number, last: number) {
    super(groups, new Int32Array(2 * groups.groupCount + 2).fill(-1), '');
    this.first = first;
    this.last = last;
  }

  override start(group?: number | string): number {
    return group === undefined ? this.first : super.start(group);
  }

  override end(group?: number | string): number {
    return group === undefined ? this.last : super.end(group);
  }
}
