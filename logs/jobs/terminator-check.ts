/**
 * Java's `.`, `^` and `$` take three characters for line terminators at which a log's lines do not end. So `(.*)` may
 * give half a value. This tries a line that holds one both with and without `(?d)`, and warns if the answers differ.
 */

import type { Buffer } from 'node:buffer';
import { CR, LF, LimitExceededError, Pattern } from '../../engine/internal.js';
import { afterLastLineEnd, countLineEnds } from '../base/line-ends.js';
import { codePointAt } from '../base/utf8.js';
import type { BlockResult } from './job.js';
import { compilePattern } from './patterns.js';
import type { CommonPlan } from './plan.js';

/** Bounds the cost for a log that is full of them, under patterns that do not care. */
const MOST_LINES = 1000;

function nameOfTerminator(codePoint: number): string | undefined {
  if (codePoint === 0x85) return 'U+0085 (next line)';
  if (codePoint === 0x2028) return 'U+2028 (line separator)';
  return codePoint === 0x2029 ? 'U+2029 (paragraph separator)' : undefined;
}

/** @internal */
export class TerminatorCheck {
  private linesLeft: number;
  /** The patterns as they are, and with `(?d)`. */
  private readings: readonly (readonly Pattern[])[] | undefined;

  /** @param matches Which of a line's matches the job uses. */
  constructor(
    private readonly sources: readonly string[],
    private readonly plan: CommonPlan,
    private readonly matches: 'first' | 'all',
  ) {
    this.linesLeft = plan.grok || plan.flags & Pattern.UNIX_LINES ? 0 : MOST_LINES;
  }

  /** @param leads Where each character of the block that is outside ASCII starts. */
  check(bytes: Buffer, leads: Int32Array, result: BlockResult): void {
    let end = 0;
    for (let each = 0; each < leads.length && this.linesLeft > 0; each++) {
      const at = leads[each];
      const name = nameOfTerminator(codePointAt(bytes, at));
      if (name === undefined || at < end) continue;
      const start = afterLastLineEnd(bytes.subarray(0, at + 1), 0);
      for (end = at; end < bytes.length && bytes[end] !== LF && bytes[end] !== CR; ) end++;
      this.linesLeft--;
      if (!this.differs(bytes.toString('utf8', start, end))) continue;
      const message = `For . ^ and $, ${name} ends a line, which changes the match here. Put (?d) first in the pattern to make it an ordinary character.`;
      result.caution = { line: countLineEnds(bytes.subarray(0, start)), message };
      this.linesLeft = 0;
    }
  }

  private differs(line: string): boolean {
    const { plan } = this;
    this.readings ??= [plan.flags, plan.flags | Pattern.UNIX_LINES].map((flags) =>
      this.sources.map((source) => compilePattern(source, { ...plan, flags }).pattern),
    );
    try {
      const [usual, unix] = this.readings.map((patterns) => this.answerTo(line, patterns));
      return usual !== unix;
    } catch (error) {
      // The job's own search reports it.
      if (error instanceof LimitExceededError) return false;
      throw error;
    }
  }

  /** Which pattern matches, and where its groups lie. */
  private answerTo(line: string, patterns: readonly Pattern[]): string {
    for (const [index, pattern] of patterns.entries()) {
      const matcher = pattern.matcher(line);
      const places: number[] = [];
      while ((this.matches === 'all' || places.length === 0) && matcher.find()) {
        for (let group = 0; group <= matcher.groupCount(); group++)
          places.push(matcher.start(group), matcher.end(group));
      }
      if (places.length > 0) return `${index}:${places}`;
    }
    return '';
  }
}
