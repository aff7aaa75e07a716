/** Searches from any offset of a text, and gives the match in JavaScript's shapes. It knows nothing of `lastIndex`. */
import type { Matcher } from './matcher.js';
import type { Pattern } from './pattern.js';

/** @internal */
export class RegExpSearch {
  /** Holds the latest match. */
  readonly matcher: Matcher;
  private readonly sticky: boolean;
  private readonly hasIndices: boolean;
  private readonly names: ReadonlyMap<string, number>;
  private text = '';

  constructor(pattern: Pattern, flags: string) {
    this.matcher = pattern.matcher('');
    this.sticky = flags.includes('y');
    this.hasIndices = flags.includes('d');
    this.names = pattern.compiled.tree.namedGroups;
    // A sticky match is sought in a region, whose start must not pass for the start of the text.
    if (this.sticky) this.matcher.useTransparentBounds(true).useAnchoringBounds(false);
  }

  /** Whether there is a match at `start` or, if this is not sticky, after it. */
  find(text: string, start: number): boolean {
    if (start > text.length) return false;
    const { matcher } = this;
    // A loop passes the same text for each match, and a reset might have it copied each time.
    if (text !== this.text) matcher.reset(text);
    // An equal string is kept too: it would otherwise be compared to its end at each call.
    this.text = text;
    return this.sticky ? matcher.region(start, text.length).lookingAt() : matcher.find(start);
  }

  /**
   * Finds the match after the latest one. An empty match is passed by one unit, as in both languages, but `\G` stays at
   * its end: Java's `split("(?<=\\G..)")` relies on that to cut a text into pairs.
   */
  findNext(): boolean {
    if (!this.sticky) return this.matcher.find();
    const end = this.matcher.end();
    return this.find(this.text, end === this.matcher.start() ? end + 1 : end);
  }

  /** Adds every group but the whole match. One that took no part is `undefined`, not Java's `null`. */
  pushGroups(list: (string | undefined)[]): void {
    const { matcher } = this;
    for (let group = 1, last = matcher.groupCount(); group <= last; group++)
      list.push(matcher.group(group) ?? undefined);
  }

  /** The latest match as `exec` returns it. */
  result(): RegExpExecArray {
    const { matcher } = this;
    const result = [matcher.group()] as RegExpExecArray;
    this.pushGroups(result);
    result.index = matcher.start();
    result.input = this.text;
    result.groups = this.byName(result);
    if (this.hasIndices) {
      const spans = result.map((text, group) =>
        text === undefined ? text : [matcher.start(group), matcher.end(group)],
      );
      result.indices = Object.assign(spans, { groups: this.byName(spans) }) as RegExpIndicesArray;
    }
    return result;
  }

  *results(text: string, start: number): Generator<RegExpExecArray> {
    for (let found = this.find(text, start); found; found = this.findNext()) yield this.result();
  }

  /** JavaScript's split: an empty match cuts neither at the start of a piece nor at the end of the text. */
  split(text: string, most: number): (string | undefined)[] {
    if (text === '') return most === 0 || this.find(text, 0) ? [] : [''];
    const { matcher } = this;
    const pieces: (string | undefined)[] = [];
    let from = 0;
    for (let found = this.find(text, 0); found && pieces.length < most; found = this.findNext()) {
      if (matcher.end() === from || matcher.start() === text.length) continue;
      pieces.push(text.slice(from, matcher.start()));
      this.pushGroups(pieces);
      from = matcher.end();
    }
    pieces.push(text.slice(from));
    return pieces.length > most ? pieces.slice(0, most) : pieces;
  }

  private byName<Value>(values: readonly Value[]): Record<string, Value> | undefined {
    if (this.names.size === 0) return undefined;
    const named = Object.create(null);
    for (const [name, group] of this.names) named[name] = values[group];
    return named;
  }
}
