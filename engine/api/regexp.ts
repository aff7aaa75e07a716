/**
 * A Pattern behind JavaScript's RegExp interface: ECMAScript's rules for `lastIndex`, results and String's methods,
 * around Java's matching.
 *
 * It inherits from `RegExp.prototype`, so that `instanceof` holds. It is not a subclass, as that would hold a host
 * regex too, which `RegExp.prototype.exec.call` and `new RegExp` would run in our place without a word. Here the host
 * refuses the first, and `source` the second.
 */
import { requireString } from '../base/arguments.js';
import { IllegalArgumentException } from '../base/errors.js';
import type { Pattern } from './pattern.js';
import { RegExpSearch } from './regexp-search.js';
import { expandTemplate, parseTemplate } from './regexp-template.js';

type Replacer = (...parts: unknown[]) => unknown;

/** @internal `source` is the pattern as one Java expression, its flags included. */
export function asRegExp(pattern: Pattern, source: string, flags: string): RegExp {
  return new JavaRegExp(pattern, source, requireString(flags, 'flags')) as unknown as RegExp;
}

class JavaRegExp {
  declare lastIndex: number;
  // Private at run time too, since a RegExp has no keys to list, compare or freeze.
  readonly #pattern: Pattern;
  readonly #source: string;
  readonly #flags: string;
  readonly #global: boolean;
  readonly #sticky: boolean;
  readonly #search: RegExpSearch;
  /** The short path, for a `test` that needs no offset. */
  readonly #isFoundIn: (text: string) => boolean;
  /** Whether `Symbol.match` has just been read, which is how the host tells a RegExp. */
  #wasProbed = false;

  constructor(pattern: Pattern, source: string, flags: string) {
    this.#pattern = pattern;
    this.#source = source;
    this.#flags = [...'dgy'].filter((flag) => flags.includes(flag)).join('');
    if (this.#flags.length !== flags.length) {
      throw new IllegalArgumentException(
        `Invalid flags '${flags}': they are d, g and y, once each. Give Java's flags to Pattern.compile`,
      );
    }
    this.#global = flags.includes('g');
    this.#sticky = flags.includes('y');
    this.#search = new RegExpSearch(pattern, flags);
    this.#isFoundIn = pattern.asPredicate();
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
    return this.#flags.includes('d');
  }

  exec(input: string): RegExpExecArray | null {
    this.#wasProbed = false;
    return this.#step(`${input}`) ? this.#search.result() : null;
  }

  test(input: string): boolean {
    this.#wasProbed = false;
    return this.#global || this.#sticky ? this.#step(`${input}`) : this.#isFoundIn(`${input}`);
  }

  /** The inherited one reads `source`, which a probe just before would make throw. */
  toString(): string {
    return `/${this.#source}/${this.flags}`;
  }

  get [Symbol.match](): (input: string) => string[] | null {
    this.#wasProbed = true;
    return this.#match;
  }

  /** It has a search of its own, as this object may be used on other texts while the results are read. */
  [Symbol.matchAll](input: string): Iterator<RegExpExecArray> {
    if (!this.#global) return RegExp.prototype[Symbol.matchAll].call(this, input);
    const results = new RegExpSearch(this.#pattern, this.#flags).results(`${input}`, this.#start());
    // Leaving a loop early closes a generator, but not the host's iterator.
    return Object.assign(results, { return: undefined });
  }

  [Symbol.replace](input: string, replacement: string | Replacer): string {
    const text = `${input}`;
    if (typeof replacement === 'function') return this.#replaceByCalls(text, replacement);
    const template = parseTemplate(`${replacement}`, this.#pattern.compiled.tree);
    const search = this.#search;
    let result = '';
    let copiedTo = 0;
    for (let found = this.#beginLoop(text); found; found = this.#global && search.findNext()) {
      result += text.slice(copiedTo, search.matcher.start()) + expandTemplate(template, search.matcher, text);
      copiedTo = search.matcher.end();
    }
    return result + text.slice(copiedTo);
  }

  [Symbol.search](input: string): number {
    return this.#search.find(`${input}`, 0) ? this.#search.matcher.start() : -1;
  }

  /** The host's own would try a sticky copy at every offset. Whether this one is sticky makes no difference. */
  [Symbol.split](input: string, limit = -1): (string | undefined)[] {
    return (this.#sticky ? new RegExpSearch(this.#pattern, '') : this.#search).split(`${input}`, limit >>> 0);
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `${this}`;
  }

  #match(input: string): string[] | null {
    this.#wasProbed = false;
    if (!this.#global) return this.exec(input);
    const search = this.#search;
    const matches: string[] = [];
    for (let found = this.#beginLoop(`${input}`); found; found = search.findNext())
      matches.push(search.matcher.group());
    return matches.length > 0 ? matches : null;
  }

  /** All matches are found before the first call, so the replacer may use this object too. */
  #replaceByCalls(text: string, replacer: Replacer): string {
    const matches: RegExpExecArray[] = [];
    for (let found = this.#beginLoop(text); found; found = this.#global && this.#search.findNext()) {
      matches.push(this.#search.result());
    }
    let result = '';
    let copiedTo = 0;
    for (const match of matches) {
      const { index, groups } = match;
      const replacement = groups ? replacer(...match, index, text, groups) : replacer(...match, index, text);
      result += `${text.slice(copiedTo, index)}${replacement}`;
      copiedTo = index + match[0].length;
    }
    return result + text.slice(copiedTo);
  }

  /** A loop over all matches starts from 0, and leaves `lastIndex` there. */
  #beginLoop(text: string): boolean {
    if (!this.#global) return this.#step(text);
    this.lastIndex = 0;
    return this.#search.find(text, 0);
  }

  /** One search, which reads and moves `lastIndex` as `exec` does. */
  #step(text: string): boolean {
    if (!this.#global && !this.#sticky) return this.#search.find(text, 0);
    const found = this.#search.find(text, this.#start());
    this.lastIndex = found ? this.#search.matcher.end() : 0;
    return found;
  }

  /** `lastIndex` as an offset, whatever was stored in it. */
  #start(): number {
    return Math.max(Math.trunc(this.lastIndex) || 0, 0);
  }
}

Object.setPrototypeOf(JavaRegExp.prototype, RegExp.prototype);
Object.defineProperty(JavaRegExp.prototype, Symbol.toStringTag, { value: 'RegExp' });
// The inherited getters throw on anything but a host regex. Java's flags show in `source`.
for (const flag of ['ignoreCase', 'multiline', 'dotAll', 'unicode', 'unicodeSets']) {
  Object.defineProperty(JavaRegExp.prototype, flag, { value: false });
}

/**
 * The host copies a RegExp by `new species(regexp, flags)`, and libraries by `new regexp.constructor(source, flags)`.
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
