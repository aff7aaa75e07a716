/** A decimal that loses no digit: what `nextBigDecimal()` returns. It is a value to carry and print, with no arithmetic. */
import { IllegalArgumentException } from '../../engine/internal.js';

/** An immutable decimal number, `unscaledValue() × 10 ** -scale()`, as Java's `BigDecimal` without its arithmetic. */
export class BigDecimal {
  private readonly unscaled: bigint;
  private readonly places: number;

  /** The number `unscaledValue × 10 ** -scale`: `new BigDecimal(150n, 2)` is 1.50. */
  constructor(unscaledValue: bigint, scale = 0) {
    if (typeof unscaledValue !== 'bigint') throw new IllegalArgumentException('The unscaled value must be a bigint');
    if ((scale | 0) !== scale) throw new IllegalArgumentException(`The scale must be a 32-bit integer, not ${scale}`);
    this.unscaled = unscaledValue;
    this.places = scale | 0;
  }

  /** The digits as an integer: `150n` for 1.50. */
  unscaledValue(): bigint {
    return this.unscaled;
  }

  /** How many digits follow the decimal point: 2 for 1.50, and -3 for 1E+3. */
  scale(): number {
    return this.places;
  }

  /** The nearest `number`. */
  doubleValue(): number {
    return Number(`${this.unscaled}e${-this.places}`);
  }

  /** The digits with no exponent: `1500` for 1.50E+3. */
  toPlainString(): string {
    const scale = this.places;
    if (scale <= 0) return this.unscaled === 0n ? '0' : `${this.unscaled}${'0'.repeat(-scale)}`;
    const [sign, digits] = signAndDigits(this.unscaled);
    const padded = digits.padStart(scale + 1, '0');
    return `${sign}${padded.slice(0, -scale)}.${padded.slice(-scale)}`;
  }

  /** Java's form, which keeps the scale: `1.50`, `1.50E+3`, `1E-7`. */
  toString(): string {
    const [sign, digits] = signAndDigits(this.unscaled);
    const exponent = digits.length - 1 - this.places;
    if (this.places >= 0 && exponent >= -6) return this.toPlainString();
    const fraction = digits.length > 1 ? `.${digits.slice(1)}` : '';
    return `${sign}${digits[0]}${fraction}E${exponent < 0 ? '' : '+'}${exponent}`;
  }

  /** `toString()`, so that `JSON.stringify` keeps every digit. */
  toJSON(): string {
    return this.toString();
  }
}

function signAndDigits(value: bigint): [sign: string, digits: string] {
  return value < 0n ? ['-', String(-value)] : ['', String(value)];
}
