/**
 * Short cuts for a token that is already in a batch, as nearly every token of a long input is. Each leaves the core just
 * as the operation that it stands for would, and is small enough for the host's compiler to put whole into the
 * caller's loop. False always means only that the core must be asked. A closed core knows no token.
 */
import { DECIMAL } from '../base/constants.js';
import { floatUnlessTie, type IntegerType, integerFits, type TokenType } from '../numbers/index.js';
import type { ScanCore } from './core.js';
import { MatchKind } from './last-match.js';

type BinaryFloatType = 'double' | 'float';

/** Whether `nextKnownToken` may be called. */
export function knowsToken(core: ScanCore): boolean {
  return core.tokens.isKnown(core.position);
}

export function hasKnownToken(core: ScanCore): boolean {
  if (!knowsToken(core)) return false;
  core.countChange();
  core.lastMatch.kind = MatchKind.None;
  return true;
}

export function nextKnownToken(core: ScanCore): string {
  core.countChange();
  core.peeked.forget();
  return core.takeToken();
}

/** In the default radix. */
export function hasKnownInteger(core: ScanCore, type: IntegerType): boolean {
  if (core.values.defaultRadix !== DECIMAL || !knowsToken(core)) return false;
  const { tokens, values } = core;
  const number = tokens.hasIntegers() ? tokens.integer : values.plainInteger(tokens.start, tokens.end);
  if (type === 'int' ? (number | 0) !== number : !integerFits(type, number)) return false;
  values.lastRadix = DECIMAL;
  peekNumber(core, type, number);
  return true;
}

export function hasKnownFloat(core: ScanCore, type: BinaryFloatType): boolean {
  if (!knowsToken(core)) return false;
  const { tokens, window } = core;
  const { grammar } = core.values;
  const isBatched = tokens.hasDecimals(grammar.point);
  const nearest = isBatched ? tokens.decimal : grammar.plainDouble(window.units, tokens.start, tokens.end);
  const number = type === 'float' ? floatUnlessTie(nearest) : nearest;
  if (Number.isNaN(number)) return false;
  core.values.prepareBinaryFloat();
  peekNumber(core, type, number);
  return true;
}

/** Whether `nextKnownNumber` may be called for an integer in the default radix. */
export function knowsInteger(core: ScanCore, type: IntegerType): boolean {
  const { peeked, values } = core;
  if (peeked.type !== type) return hasKnownInteger(core, type);
  return peeked.isNumber && values.lastRadix === values.defaultRadix;
}

/** Whether `nextKnownNumber` may be called for a float or a double. */
export function knowsFloat(core: ScanCore, type: BinaryFloatType): boolean {
  return core.peeked.type === type ? core.peeked.isNumber : hasKnownFloat(core, type);
}

export function nextKnownNumber(core: ScanCore): number {
  const { peeked } = core;
  core.position = peeked.positionAfter;
  peeked.forget();
  return peeked.number;
}

function peekNumber(core: ScanCore, type: TokenType, number: number): void {
  const { start, end } = core.tokens;
  core.countChange();
  core.lastMatch.noteValue(start, end, type, DECIMAL, core.values.locale);
  core.peeked.setNumber(type, number, end);
}
