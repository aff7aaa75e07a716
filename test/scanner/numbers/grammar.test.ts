import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { BigDecimal, languageTag, NumberGrammar } from '../../../scanner/numbers/index.js';
import { answerOf, groupsOf, type NumberCase, plainAnswerOf } from './cases.js';

const fixture = (name: string) => JSON.parse(readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8'));

describe('answers recorded from JDK 25', () => {
  const recorded: [NumberCase, string, string][] = fixture('tokens.json');

  it('gives the value or the message', () => {
    for (const [numberCase, answer] of recorded) expect(answerOf(numberCase), numberCase.join(' ')).toBe(answer);
  });

  it('gives the same from the fast paths', () => {
    const plain = recorded.filter(([numberCase]) => plainAnswerOf(numberCase) !== null);
    expect(plain.length).toBeGreaterThan(100);
    for (const [numberCase, answer] of plain) expect(plainAnswerOf(numberCase), numberCase.join(' ')).toBe(answer);
  });

  it('gives the groups of match()', () => {
    for (const [numberCase, , groups] of recorded) expect(groupsOf(numberCase), numberCase.join(' ')).toBe(groups);
  });

  it('has the symbols of every listed locale, and of unlisted tags', () => {
    for (const [symbols, tags] of fixture('locales.json')) {
      for (const tag of tags.split(' ')) expect(NumberGrammar.of(tag).symbols, tag).toEqual(symbols);
    }
  });

  it.each([
    ['en-US', 'int', 10, '1,000', 1000],
    ['en-US', 'int', 10, '1,00', { message: null }],
    ['en-US', 'int', 10, '١٢', 12],
    ['en-US', 'int', 10, '0,123', { message: null }],
    ['en-US', 'int', 10, '٠,123', 123],
    ['en-US', 'int', 2, '-1,002', { message: 'For input string: "-1002" under radix 2' }],
    ['en-US', 'byte', 10, '+0128', { message: 'Value out of range. Value:"+0128" Radix:10' }],
    ['en-US', 'bigInteger', 8, '9234567012345670123456701', { message: 'For input string: "92345" under radix 8' }],
    ['sv-SE', 'int', 10, '\u221212', { message: 'For input string: "\u221212"' }],
    ['en-US', 'double', 10, '0x1.8p1', 3],
    ['de-DE', 'double', 10, '0x1.8p1', 48],
    ['en-US', 'double', 10, '0x1.8', { message: 'For input string: "0x1.8"' }],
    ['en-US', 'double', 10, '1f', { message: null }],
    ['en-US', 'double', 10, '∞', { message: 'For input string: "∞"' }],
    ['en-US', 'float', 10, '1.00000017881393432617187499', 1.0000001192092896],
    ['en-US', 'bigDecimal', 10, '1.50e3', new BigDecimal(150n, -1)],
    ['en-US', 'bigDecimal', 10, '1e2147483648', new BigDecimal(1n, -(2 ** 31))],
    ['en-US', 'bigDecimal', 10, '1e2147483649', { message: 'Exponent overflow.' }],
  ] as const)('%s %s in radix %i: %s', (locale, type, radix, token, expected) => {
    expect(NumberGrammar.of(locale).read(type, token, radix)).toEqual(expected);
  });
});

it('reads an integer of 200,000 digits', () => {
  const digits = '1234567890'.repeat(20_000);
  expect(NumberGrammar.of('en').read('bigInteger', digits) === BigInt(digits)).toBe(true);
});

describe('BigDecimal', () => {
  it('keeps its digits in JSON', () => {
    expect(JSON.stringify([new BigDecimal(12345678901234567890n, 2)])).toBe('["123456789012345678.90"]');
  });

  it('refuses what is not a bigint and a 32-bit scale', () => {
    expect(() => new BigDecimal('1.5' as never)).toThrow('must be a bigint');
    expect(() => new BigDecimal(1n, 0.5)).toThrow('32-bit integer');
  });
});

describe('languageTag', () => {
  it.each([
    ['DE-ch-U-NU-ARAB', 'de-CH-u-nu-arab'],
    ['de_DE', 'de-DE'],
    ['iw', 'he'],
    ['zh-yue', 'yue'],
    ['sr-latn', 'sr-Latn'],
    ['', 'und'],
    [new Intl.Locale('fr-CA'), 'fr-CA'],
  ])('spells %s as %s', (tag, expected) => {
    expect(languageTag(tag)).toBe(expected);
  });

  it.each(['de DE', 'de-', 'd', 'en_US.UTF-8', 'en-u'])('refuses %s', (tag) => {
    expect(() => languageTag(tag)).toThrow(`"${tag}" is not a locale`);
  });
});
