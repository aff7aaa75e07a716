/** A position in a grok expression or definition, shared by the parts of its parser. */
import { errorAt, type GrokError, type Source } from './grok-error.js';

export const DIGITS = '0123456789';
export const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

export class Lexer {
  at = 0;
  readonly source: Source;

  constructor(source: Source) {
    this.source = source;
  }

  get atEnd(): boolean {
    return this.at >= this.source.text.length;
  }

  sees(text: string): boolean {
    return this.source.text.startsWith(text, this.at);
  }

  take(text: string): boolean {
    const present = this.sees(text);
    if (present) this.at += text.length;
    return present;
  }

  /** One code point. The caller knows that there is one. */
  next(): string {
    const char = String.fromCodePoint(this.source.text.codePointAt(this.at) as number);
    this.at += char.length;
    return char;
  }

  takeWhile(allowed: string, maxLength = Number.POSITIVE_INFINITY): string {
    const { text } = this.source;
    const start = this.at;
    while (!this.atEnd && this.at - start < maxLength && allowed.includes(text[this.at])) this.at++;
    return text.slice(start, this.at);
  }

  /** The text before `terminator`, which is stepped over too. Null, with nothing taken, if there is none. */
  takeThrough(terminator: string): string | null {
    const end = this.source.text.indexOf(terminator, this.at);
    if (end < 0) return null;
    const taken = this.takeUpTo(end);
    this.at += terminator.length;
    return taken;
  }

  takeUpTo(end: number): string {
    const taken = this.source.text.slice(this.at, end);
    this.at = end;
    return taken;
  }

  /** Runs the test, and puts back whatever it took. */
  peek(test: () => boolean): boolean {
    const start = this.at;
    const result = test();
    this.at = start;
    return result;
  }

  /** For a slip that Logstash passes over. Pattern files have such slips, and must still load. */
  rejectInExpression(problem: string, index: number): void {
    if (this.source.definition === null) throw this.error(problem, index);
  }

  error(problem: string, index: number): GrokError {
    return errorAt(this.source, index, problem);
  }
}
