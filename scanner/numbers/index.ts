/** Scanner's number grammar: from a token to its value, or to the reason that the JDK gives for refusing it. */
export { BigDecimal } from './big-decimal.js';
export { NumberGrammar } from './grammar.js';
export { hostLocale, languageTag } from './language-tag.js';
export { bigIntOf, integerFits, plainInteger } from './plain.js';
export { floatUnlessTie } from './rounding.js';
export { type IntegerType, Mismatch, type TokenType, type TokenValues } from './token-types.js';
