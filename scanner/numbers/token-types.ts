/** What a token can be read as, and what comes back when it cannot. A refusal is a value, so `hasNextInt` throws nothing. */
import type { BigDecimal } from './big-decimal.js';

export interface TokenValues {
  boolean: boolean;
  byte: number;
  short: number;
  int: number;
  long: bigint;
  bigInteger: bigint;
  float: number;
  double: number;
  bigDecimal: BigDecimal;
}

export type TokenType = keyof TokenValues;
export type IntegerType = 'byte' | 'short' | 'int' | 'long' | 'bigInteger';

export class Mismatch {
  /** Null when the token is outside the grammar; else the JDK's account of why a well-formed token has no value. */
  readonly message: string | null;

  constructor(message: string | null) {
    this.message = message;
  }
}

export function forInputString(text: string, radix = 10): Mismatch {
  return new Mismatch(`For input string: "${text}"${radix === 10 ? '' : ` under radix ${radix}`}`);
}
