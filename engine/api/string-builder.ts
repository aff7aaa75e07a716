/** As much of Java's StringBuilder as `appendReplacement` and `appendTail` call for. */
import { requireString } from '../base/arguments.js';

/** Anything that text can be appended to. */
export interface Appendable {
  /** Adds the text at the end. What it returns is ignored. */
  append(text: string): unknown;
}

/** Collects text, for `Matcher.appendReplacement` and `Matcher.appendTail`. */
export class StringBuilder implements Appendable {
  private text: string;

  /** Starts with the given text. A number, which is a capacity in Java, is ignored. */
  constructor(text: string | number = '') {
    this.text = typeof text === 'number' ? '' : requireString(text, 'text');
  }

  /** Adds the value's text at the end. */
  append(value: string | number | bigint | boolean | null | StringBuilder): this {
    this.text += String(value);
    return this;
  }

  /** The number of UTF-16 units so far. */
  length(): number {
    return this.text.length;
  }

  /** The text so far. */
  toString(): string {
    return this.text;
  }
}
