/** Seeded tokens in and near the number grammar, leaning to where ranges end and roundings tie. */
import { NumberGrammar, type TokenType } from '../../../scanner/numbers/index.js';
import type { NumberSymbols } from '../../../scanner/numbers/locale-symbols.js';
import type { NumberCase } from './cases.js';

const INTEGER_TYPES: TokenType[] = ['byte', 'short', 'int', 'long', 'bigInteger'];
const DECIMAL_TYPES: TokenType[] = ['float', 'double', 'double', 'bigDecimal'];
const OTHER_ZEROS = [0x660, 0x6f0, 0x966, 0xff10, 0x1d7ce, 0x10d40];
const STRAYS = [...'.,+-eEpPxXfdL0 _\u00a0\u202f\u2212\u066b\u066c\uff21\u212a\u017f\u00b2\u{1d7ce}'];
const EXPONENTS = [0, 22, 38, 45, 260, 308, 324, 2 ** 31, 1e10];

export class CaseGenerator {
  constructor(private state: number) {}

  below(bound: number): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return Math.floor((((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32) * bound);
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  next(locale: string): NumberCase {
    const { symbols } = NumberGrammar.of(locale);
    const kind = this.below(40);
    if (kind === 0) return [locale, 'boolean', 10, this.spoil(this.pick(['true', 'false', 'TRUE', 'fAlSe', 'falſe']))];
    if (kind < 16) {
      const radix = this.pick([10, 10, 10, 2, 8, 16, 36, 2 + this.below(35)]);
      return [locale, this.pick(INTEGER_TYPES), radix, this.spoil(this.sign(symbols) + this.integer(symbols, radix))];
    }
    const type = this.pick(DECIMAL_TYPES);
    let body: string;
    if (kind < 18) body = this.pick(['NaN', 'Infinity', symbols.nan, symbols.infinity]);
    else if (kind < 22) body = this.hexFloat();
    else if (kind < 29) body = this.nearTie(type === 'float').replace('.', symbols.decimal);
    else body = this.decimal(symbols);
    return [locale, type, 10, this.spoil(this.sign(symbols) + body)];
  }

  private sign({ negativePrefix, positivePrefix }: NumberSymbols): string {
    return this.pick(['', '', '', '', '-', '-', '+', negativePrefix, positivePrefix]);
  }

  private digits(radix: number, alphabet = this.below(6) === 0 ? [0, radix - 1] : null): string {
    const length = this.below(this.pick([4, 4, 8, 12, 20, 45]));
    return Array.from({ length }, () => (alphabet ? this.pick(alphabet) : this.below(radix)).toString(radix)).join('');
  }

  private integer({ group }: NumberSymbols, radix: number): string {
    const edge = 2n ** this.pick([7n, 15n, 31n, 32n, 53n, 63n, 64n]) + BigInt(this.below(3) - 1);
    let digits = this.below(4) === 0 ? edge.toString(radix) : this.digits(radix);
    if (this.below(10) === 0) digits = '0'.repeat(this.below(30)) + digits;
    if (this.below(4) === 0) digits = digits.toUpperCase();
    return this.below(3) === 0 ? digits.replace(/\B(?=(?:...)+$)/g, group) : digits;
  }

  private exponent(marks: string, sizes: readonly number[]): string {
    const size = Math.abs(this.pick(sizes) + this.below(41) - 20);
    return this.pick([...marks]) + this.pick(['', '-', '-', '+']) + '0'.repeat(this.pick([0, 0, 0, 1, 12])) + size;
  }

  private decimal(symbols: NumberSymbols): string {
    const fraction = this.below(4) > 0 ? symbols.decimal + this.digits(10) : '';
    return this.integer(symbols, 10) + fraction + (this.below(2) === 0 ? this.exponent('eE', EXPONENTS) : '');
  }

  private hexFloat(): string {
    const tie = this.pick(['1.000001', '1.000003', '1.ffffff', '1.00000000000008', '1.fffffffffffff8', '.8']);
    const body = this.below(2) ? tie + this.pick(['', '0000', '00001']) : `${this.digits(16)}.${this.digits(16)}`;
    const exponent = this.below(8) > 0 ? this.exponent('pP', [0, 0, 127, 149, 1023, 1074, 2 ** 31, 1e12]) : '';
    return this.pick(['0x', '0X']) + body + exponent;
  }

  /** The exact midpoint of two neighbouring floats or doubles, cut short or nudged. */
  private nearTie(float: boolean): string {
    const [precision, lowest, highest] = float ? [24n, -150, 103] : [53n, -1075, 970];
    const power = this.pick([lowest, highest, lowest + this.below(highest - lowest), this.below(90) - 70]);
    const random = (BigInt(this.below(2 ** 30)) << 30n) | BigInt(this.below(2 ** 30));
    const top = power === lowest ? 0n : 1n << precision;
    const odd = top | BigInt.asUintN(Number(precision), this.pick([random, random, random, 0n, -1n])) | 1n;
    const exact = String(power < 0 ? odd * 5n ** BigInt(-power) : odd << BigInt(power));
    const nudge = this.pick(['', '', '1', `${'0'.repeat(this.below(200))}1`]);
    const digits = this.below(2) ? exact.slice(0, 7 + this.below(30)) : exact + nudge;
    return `${digits[0]}.${digits.slice(1)}e${Math.min(power, 0) + exact.length - 1}`;
  }

  /** Now and then writes digits in another script, and adds, drops or changes a character. */
  private spoil(token: string): string {
    const zero = this.pick(OTHER_ZEROS);
    const share = this.pick([0, 0, 0, 0, 0, 0, 1, 10]);
    const chars = [...token].map((char) =>
      char >= '0' && char <= '9' && this.below(10) < share ? String.fromCodePoint(zero + Number(char)) : char,
    );
    if (this.below(5) === 0) chars.splice(this.below(chars.length + 1), this.below(2), this.pick([...STRAYS, '', '']));
    return chars.join('') || '0';
  }
}
