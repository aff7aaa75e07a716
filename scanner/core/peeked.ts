/**
 * What a `hasNext…` found, which the matching `next…` takes without looking again. That shows in the JDK's answers:
 * on "1 2", hasNextInt(), useDelimiter(",") and nextInt() give 1.
 *
 * As in the JDK, a text and a value can both be waiting, and then share the position that follows them.
 */
import type { Pattern } from '../../engine/internal.js';
import { bigIntOf, type TokenType, type TokenValues } from '../numbers/index.js';

/** @internal */
export class Peeked {
  /** Set if the text is a token that matched this pattern. */
  pattern: Pattern | null = null;
  isLine = false;
  start = 0;
  end = 0;
  positionAfter = 0;

  /** Set if a value is waiting. */
  type: TokenType | null = null;
  /** A field of nothing but numbers takes a double without allocating. */
  number = Number.NaN;
  /** Null if `number` holds the value. */
  private value: TokenValues[TokenType] | null = null;

  get isNumber(): boolean {
    return this.value === null;
  }

  setText(start: number, end: number, positionAfter: number): void {
    this.start = start;
    this.end = end;
    this.positionAfter = positionAfter;
  }

  setValue(type: TokenType, value: TokenValues[TokenType]): void {
    this.type = type;
    this.value = value;
  }

  /** For any type whose value a double holds exactly. */
  setNumber(type: TokenType, number: number, positionAfter: number): void {
    this.forgetText();
    this.positionAfter = positionAfter;
    this.type = type;
    this.value = null;
    this.number = number;
  }

  valueAs<Type extends TokenType>(type: Type): TokenValues[Type] {
    if (this.value !== null) return this.value as TokenValues[Type];
    return (type === 'long' || type === 'bigInteger' ? bigIntOf(this.number) : this.number) as TokenValues[Type];
  }

  forgetText(): void {
    this.pattern = null;
    this.isLine = false;
  }

  forget(): void {
    this.forgetText();
    this.type = null;
  }

  /** Follows the window when it drops `count` units, and forgets what goes with them. */
  shift(count: number): void {
    if (this.start < count) this.forgetText();
    if (this.positionAfter < count) this.type = null;
    this.setText(
      Math.max(0, this.start - count),
      Math.max(0, this.end - count),
      Math.max(0, this.positionAfter - count),
    );
  }
}
