/**
 * A Pattern behind JavaScript's RegExp interface: ECMAScript's rules for `lastIndex`, results and String's methods,
 * around Java's matching.
 *
 * It inherits from `RegExp.prototype`, so `instanceof` holds and the host expands `$1` in a replacement. It is not a
 * subclass, as that would hold a host regex too, which `RegExp.prototype.exec.call` and `new RegExp` would run in our
 * place without a word. Here the host refuses the first, and `source` the second.
 */
import { requireString } from '../base/arguments.js';
import { IllegalArgumentException } from '../base/errors.js';
import type { Matcher } from './matcher.js';
import type { Pattern } from './pattern.js';
import { execResult, type GroupNames, pushGroups } from './regexp-result.js';

/** @internal `source` is the pattern as one Java expression, its flags included. */
export function asRegExp(pattern: Pattern, source: string, flags: string): RegExp {
  return new JavaRegExp(pattern, source, requireString(flags, 'flags')) as unknown as RegExp;
}

class JavaRegExp {
  declare lastIndex: number;
  // Private at run time too, since a RegExp has no keys to list, compare or freeze.
  readonly #source: string;
  readonly #flags: string;
  readonly #global: boolean;
  readonly #sticky: boolean;
  readonly #hasIndices: boolean;
  readonly #names: GroupNames;
  readonly #matcher: Matcher;
  /** Whether the latest thing asked of this object was whether it is a RegExp. */
  #wasProbed = false;

  constructor(pattern: Pattern, source: string, flags: string) {
    this.#source = source;
    this.#flags = [...'dgy'].filter((flag) => flags.includes(flag)).join('');
    if (this.#flags.length !== flags.length) {
      throw new IllegalArgumentException(
        `Invalid flags '${flags}': they are d, g and y, once each. Give Java's flags to Pattern.compile`,
      );
    }
    this.#global = flags.includes('g');
    this.#sticky = flags.includes('y');
    this.#hasIndices = flags.includes('d');
    this.#names = [...pattern.namedGroups()];
    this.#matcher = pattern.matcher('');
    // A sticky match is sought in the region from lastIndex on, which must not pass for the start of the text.
    if (this.#sticky) this.#matcher.useTransparentBounds(true).useAnchoringBounds(false);
    Object.defineProperties(this, {
      lastIndex: { value: 0, writable: true },
      constructor: { value: copyingConstructor(pattern, source) },
    });
  }

  /** `new RegExp(this)` reads `Symbol.match` and then this at once, which no method of String does. */
  get source(): string {
    if (!this.#wasProbed) return this.#source;
    this.#wasProbed = false;
    throw new TypeError(`new RegExp would match ${this} by JavaScript's rules. For a copy, call asRegExp again`);
  }

  get flags(): string {
    this.#wasProbed = false;
    return this.#flags;
  }

  get global(): boolean {
    return this.#global;
  }

  get sticky(): boolean {
    return this.#sticky;
  }

  get hasIndices(): boolean {
    return this.#hasIndices;
  }

  exec(input: string): RegExpExecArray | null {
    const text = `${input}`;
    return this.#step(text) ? execResult(this.#matcher, text, this.#names, this.#hasIndices) : null;
  }

  test(input: string): boolean {
    return this.#step(`${input}`);
  }

  get [Symbol.match](): (input: string) => string[] | null {
    this.#wasProbed = true;
    return this.#match;
  }

  /** The host's own would find each match through `exec`, and so read groups that plain text has no use for. */
  [Symbol.replace](input: string, replacement: unknown): string {
    if (typeof replacement !== 'string' || replacement.includes('$')) {
      return RegExp.prototype[Symbol.replace].call(this, input, replacement as () => string);
    }
    const text = `${input}`;
    let result = '';
    let copiedTo = 0;
    for (let found = this.#first(text); found; found = this.#global && this.#next(text)) {
      result += text.slice(copiedTo, this.#matcher.start()) + replacement;
      copiedTo = this.#matcher.end();
    }
    return result + text.slice(copiedTo);
  }

  [Symbol.search](input: string): number {
    return this.#matchFrom(`${input}`, 0) ? this.#matcher.start() : -1;
  }

  /** The host's own would try a sticky copy at every offset. */
  [Symbol.split](input: string, limit = -1): (string | undefined)[] {
    const text = `${input}`;
    const matcher = this.#matcher.reset(text);
    const most = limit >>> 0;
    if (text === '') return most === 0 || matcher.find(0) ? [] : [''];
    const pieces: (string | undefined)[] = [];
    let from = 0;
    for (let at = 0; pieces.length < most && matcher.find(at) && matcher.start() < text.length; ) {
      if (matcher.end() === from) at++;
      else {
        pieces.push(text.slice(from, matcher.start()));
        pushGroups(pieces, matcher);
        at = from = matcher.end();
      }
    }
    pieces.push(text.slice(from));
    return pieces.length > most ? pieces.slice(0, most) : pieces;
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `${this}`;
  }

  #match(input: string): string[] | null {
    this.#wasProbed = false;
    if (!this.#global) return this.exec(input);
    const text = `${input}`;
    const matches: string[] = [];
    for (let found = this.#first(text); found; found = this.#next(text)) matches.push(this.#matcher.group());
    return matches.length > 0 ? matches : null;
  }

  /** Begins a loop over the matches. */
  #first(text: string): boolean {
    if (this.#global) this.lastIndex = 0;
    return this.#step(text);
  }

  /** Goes on with a loop, past an empty match. */
  #next(text: string): boolean {
    if (this.#matcher.start() === this.lastIndex) this.lastIndex++;
    return this.#step(text);
  }

  /** One search, which reads and moves `lastIndex` as `exec` does. */
  #step(text: string): boolean {
    if (!this.#global && !this.#sticky) return this.#matchFrom(text, 0);
    const start = Math.max(Math.trunc(this.lastIndex) || 0, 0);
    const found = start <= text.length && this.#matchFrom(text, start);
    this.lastIndex = found ? this.#matcher.end() : 0;
    return found;
  }

  #matchFrom(text: string, start: number): boolean {
    const matcher = this.#matcher.reset(text);
    return this.#sticky ? matcher.region(start, text.length).lookingAt() : matcher.find(start);
  }
}

Object.setPrototypeOf(JavaRegExp.prototype, RegExp.prototype);
Object.defineProperty(JavaRegExp.prototype, Symbol.toStringTag, { value: 'RegExp' });
// The inherited getters throw on anything but a host regex. Java's flags show in `source`.
for (const flag of ['ignoreCase', 'multiline', 'dotAll', 'unicode', 'unicodeSets']) {
  Object.defineProperty(JavaRegExp.prototype, flag, { value: false });
}

/**
 * `matchAll` copies a RegExp by `new species(regexp, flags)`, and libraries by `new regexp.constructor(source, flags)`.
 * A source does not hold the pattern's options, so each pattern has a constructor of its own that knows them.
 */
function copyingConstructor(pattern: Pattern, source: string): object {
  function copy(original: RegExp | string, flags?: string | null): JavaRegExp {
    const given = typeof original === 'string' ? { source: original, flags: '' } : original;
    if (given.source !== source) throw new TypeError(`This constructor only makes copies of /${source}/`);
    return new JavaRegExp(pattern, source, `${flags ?? given.flags}`);
  }
  return Object.assign(copy, { [Symbol.species]: copy });
}
