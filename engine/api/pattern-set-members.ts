/** The patterns of a set. One that was given as a string is only parsed, until a search or the caller needs it. */
import { wrongType } from '../base/arguments.js';
import { checkLimit } from '../base/limits.js';
import type { CompiledPattern } from '../search/compiled-pattern.js';
import { inMember } from '../set/place-error.js';
import type { Patterns } from '../set/set-search.js';
import { CANON_EQ } from '../syntax/flags.js';
import { parsePattern, parseRoot } from '../syntax/parse.js';
import type { Node, SyntaxTree } from '../syntax/tree.js';
import { checkOptions, type PatternOptions } from './options.js';
import { Pattern } from './pattern.js';

/** Only a far longer pattern, or one that CANON_EQ spells out, can parse and then pass the limit on its program. */
const LONGEST_DEFERRED = 4096;

/** @internal */
export class SetMembers implements Patterns {
  readonly size: number;
  private readonly members: (string | Pattern)[] = [];
  private readonly options: PatternOptions | undefined;

  constructor(
    patterns: Iterable<string | Pattern>,
    private readonly flags: number,
    options: PatternOptions | undefined,
  ) {
    if (typeof patterns === 'string' || typeof patterns?.[Symbol.iterator] !== 'function') {
      throw wrongType(patterns, 'patterns', 'a list of strings and Patterns');
    }
    this.options = options === undefined ? undefined : checkOptions(options);
    // Bad flags are an error even if no string is there to take them.
    if (flags !== 0) Pattern.compile('', flags);
    let length = 0;
    for (const member of patterns) {
      if (typeof member !== 'string' && !(member instanceof Pattern)) {
        throw wrongType(member, `patterns[${this.members.length}]`, 'a string or a Pattern');
      }
      length += member.toString().length;
      checkLimit('setSize', this.members.push(member));
      checkLimit('setLength', length);
    }
    this.size = this.members.length;
  }

  pattern(index: number): Pattern {
    const member = this.members[index];
    if (typeof member !== 'string') return member;
    const pattern = Pattern.compile(member, this.flags, this.options);
    this.members[index] = pattern;
    return pattern;
  }

  compiled(index: number): CompiledPattern {
    return this.pattern(index).compiled;
  }

  root(index: number): Node {
    const member = this.members[index];
    try {
      const isDeferred = typeof member === 'string' && member.length <= LONGEST_DEFERRED && !(this.flags & CANON_EQ);
      return isDeferred ? parseRoot(member, this.flags, this.options?.wordBoundary) : this.compiled(index).tree.root;
    } catch (error) {
      throw inMember(error, index);
    }
  }

  tree(index: number): SyntaxTree {
    const member = this.members[index];
    return typeof member === 'string'
      ? parsePattern(member, this.flags, this.options?.wordBoundary)
      : member.compiled.tree;
  }

  maxSteps(index: number): number {
    const member = this.members[index];
    if (typeof member === 'string') return this.options?.maxSteps ?? Infinity;
    return member.compiled.strategy.allowances.fixedLimit;
  }
}
