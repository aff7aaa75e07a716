/** A token to read, and our answer for it in the form that NumberOracle.java gives the JDK's. */
import { Pattern } from '../../../engine/api/pattern.js';
import { BigDecimal, Mismatch, NumberGrammar, plainInteger, type TokenType } from '../../../scanner/numbers/index.js';

export type NumberCase = [locale: string, type: TokenType, radix: number, token: string];

function bits(value: number): string {
  return Number.isNaN(value) ? 'NaN' : new BigUint64Array(Float64Array.of(value).buffer)[0].toString(16);
}

function describe(type: TokenType, value: unknown): string {
  if (value instanceof Mismatch) {
    return `mismatch: ${value.message}`.replace(/[\ud800-\udfff]/g, (unit) => `<${unit.charCodeAt(0)}>`);
  }
  if (value instanceof BigDecimal) {
    const plain = Math.abs(value.scale()) < 50 ? value.toPlainString() : '';
    return `${value.unscaledValue()} ${value.scale()} ${value} ${plain} ${bits(value.doubleValue())}`;
  }
  if (type === 'float' || type === 'double') return bits(value as number);
  return Object.is(value, -0) ? '-0' : String(value);
}

export function answerOf([locale, type, radix, token]: NumberCase): string {
  return describe(type, NumberGrammar.of(locale).read(type, token, radix));
}

/** Null where the fast path declines. The token stands between digits, which must not be read. */
export function plainAnswerOf([locale, type, radix, token]: NumberCase): string | null {
  const units = Uint16Array.from(`7${token}7`.split(''), (unit) => unit.charCodeAt(0));
  let value = Number.NaN;
  if (type === 'double') value = NumberGrammar.of(locale).plainDouble(units, 1, units.length - 1);
  if (type === 'float') value = NumberGrammar.of(locale).plainFloat(units, 1, units.length - 1);
  if (type === 'long' && radix === 10) value = plainInteger(units, 1, units.length - 1);
  return Number.isNaN(value) ? null : describe(type, value);
}

const patterns = new Map<string, Pattern>();

export function groupsOf([locale, type, radix, token]: NumberCase): string {
  const source = NumberGrammar.of(locale).groupPattern(type, radix);
  if (!patterns.has(source)) patterns.set(source, Pattern.compile(source, 0, { tier: 'interpreter' }));
  const matcher = (patterns.get(source) as Pattern).matcher(token);
  if (!matcher.matches()) return '';
  let hash = 0;
  for (let i = 1; i <= matcher.groupCount(); i++) hash = ((hash * 31 + matcher.start(i)) * 31 + matcher.end(i)) | 0;
  return `${matcher.groupCount()}:${hash}`;
}
