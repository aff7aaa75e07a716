/** Holds every table against digests of JDK 25's answers. `npm run unicode:verify` shows where a difference lies. */
import { describe, expect, test } from 'vitest';
import { toLowerCase, toUpperCase } from '../../../engine/unicode/case.js';
import { digitValue } from '../../../engine/unicode/classes.js';
import { CodePointSet, MAX_CODE_POINT } from '../../../engine/unicode/code-point-set.js';
import { codePointOfName } from '../../../engine/unicode/names.js';
import { combiningClass, toNfc, toNfd } from '../../../engine/unicode/normalize.js';
import { unpack, unpackAscending } from '../../../engine/unicode/packing.js';
import nameTable from '../../../engine/unicode/unicode-names.json' with { type: 'json' };
import { digest } from '../../../scripts/unicode/checks/check.js';
import { tableChecks } from '../../../scripts/unicode/checks/index.js';
import { digestList, readRecord } from '../../../scripts/unicode/checks/record.js';

const record = readRecord();

function listed(entryOf) {
  const entries = [];
  for (let codePoint = 0; codePoint <= MAX_CODE_POINT; codePoint++) {
    const value = entryOf(codePoint);
    if (value !== null) entries.push([codePoint, value]);
  }
  return entries;
}

const unless = (value, usual) => (value === usual ? null : value);

describe('on every code point, as the JDK', () => {
  test.each(tableChecks(record.vocabulary).map((check) => [check.name, check]))('%s', (name, check) => {
    expect(digest(check.fromTables())).toBe(record.checks[name]);
  });

  test.each(
    Object.entries({
      upperCase: (c) => unless(toUpperCase(c), c),
      lowerCase: (c) => unless(toLowerCase(c), c),
      digit: (c) => unless(digitValue(c, 36), -1),
      combiningClass: (c) => (c === 0 ? combiningClass(c) : unless(combiningClass(c), combiningClass(c - 1))),
      decomposition: (c) => {
        const text = String.fromCodePoint(c);
        const decomposed = toNfd(text);
        return decomposed === text ? null : [[...decomposed].map((part) => part.codePointAt(0)), toNfc(text) === text];
      },
    }),
  )('%s', (list, entryOf) => {
    expect(digestList(listed(entryOf))).toBe(record.lists[list]);
  });

  test('names', () => {
    const sharedLengths = unpack(nameTable.sharedLengths);
    let name = '';
    const own = nameTable.endings.split(';').map((ending, i) => (name = name.slice(0, sharedLengths[i]) + ending));
    const numbered = Object.entries(nameTable.numbered).flatMap(([block, bounds]) =>
      [...new CodePointSet(unpackAscending(bounds))].map((c) => `${block} ${c.toString(16).toUpperCase()}`),
    );
    const found = [...own, ...numbered].map((name) => [codePointOfName(name), name]).sort((a, b) => a[0] - b[0]);
    expect(digestList(found)).toBe(record.lists.name);
  });
});

test('a digit must fit its radix, and the radix lie from 2 to 36', () => {
  expect([digitValue(0x38, 8), digitValue(0x667, 8), digitValue(0xff26, 16), digitValue(0xff27, 16)]).toEqual([
    -1, 7, 15, -1,
  ]);
  expect([digitValue(0x30, 1), digitValue(0x30, 37)]).toEqual([-1, -1]);
});
