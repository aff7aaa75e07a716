/** A member of a set searches a short text with a Matcher, as it does alone. */
import type { MemberCursor } from '../set/cursor-queue.js';
import { inMember } from '../set/place-error.js';
import type { MatchResult } from './match-result.js';
import type { Matcher } from './matcher.js';
import type { Pattern } from './pattern.js';

/** @internal `matcher.find(start)`, with an error that names the member. */
export function findAs(index: number, matcher: Matcher, start?: number): boolean {
  try {
    return matcher.find(start);
  } catch (error) {
    throw inMember(error, index);
  }
}

/**
 * The match of a matcher that nobody uses again. Unlike `toMatchResult()` it leaves the groups until one is read, and
 * whoever only classifies a line reads none.
 * @internal
 */
export class FinalMatch implements MatchResult {
  /** Hidden from `JSON.stringify` and `console.log`, which would walk the whole engine. */
  readonly #matcher: Matcher;

  constructor(matcher: Matcher) {
    this.#matcher = matcher;
  }

  start(group?: number | string): number {
    return this.#matcher.start(group);
  }

  end(group?: number | string): number {
    return this.#matcher.end(group);
  }

  group(): string;
  group(group: number | string): string | null;
  group(group: number | string = 0): string | null {
    return this.#matcher.group(group);
  }

  groupCount(): number {
    return this.#matcher.groupCount();
  }

  namedGroups(): ReadonlyMap<string, number> {
    return this.#matcher.namedGroups();
  }

  hasMatch(): boolean {
    return true;
  }
}

/** @internal */
export class MatcherCursor implements MemberCursor {
  start = -1;
  private matcher: Matcher;

  /**
   * @param next No match starts before this.
   * @param restarts Whether a new matcher, started where the last one would go on, finds the same as that would.
   */
  constructor(
    readonly index: number,
    private readonly pattern: Pattern,
    private readonly input: string,
    private next: number,
    private readonly restarts: boolean,
  ) {
    this.matcher = pattern.matcher(input);
  }

  advance(): boolean {
    const { input, restarts, next } = this;
    if (next > input.length) return false;
    if (restarts && this.start >= 0) this.matcher = this.pattern.matcher(input);
    const { matcher } = this;
    if (!findAs(this.index, matcher, restarts ? next : undefined)) return false;
    this.start = matcher.start();
    this.next = Math.max(matcher.end(), this.start + 1);
    return true;
  }

  match(): MatchResult {
    return this.restarts ? new FinalMatch(this.matcher) : this.matcher.toMatchResult();
  }
}
