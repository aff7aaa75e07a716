import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromJavaLiteral, toJavaLiteral, typeablePattern } from '../../playground/java-literal.js';

const { raw } = String;

// The meanings are those of the Java Language Specification, 3.10.5 to 3.10.7.
test.each([
  [raw`"\\d+\\.\"x\""`, raw`\d+\."x"`],
  [raw`"\b\t\n\f\r\s\'"`, "\b\t\n\f\r '"],
  [raw`"\0\101\400"`, '\0A 0'],
  ['"\\u00e9\\uuu0041\\\\u0041"', 'éA\\u0041'],
  ['  "a" // the first\n  + "b" +\n"//c";', 'ab//c'],
  ['""', ''],
  ['"""\n    a "b"  \n      \\\\d\\\n    c\\s\n    """', 'a "b"\n  \\dc \n'],
  ['"""\n    a\n\n  """ + "b"', '  a\n\nb'],
])('reads %s', (source, text) => {
  expect(fromJavaLiteral(source)).toBe(text);
});

test.each(['', 'abc', '"abc', '"a" "b"', '"a" +', '"a\nb"', '"a" + b'])('refuses %j', (source) => {
  expect(() => fromJavaLiteral(source)).toThrow('double quotes');
});

test('says how to mend a regex escape that Java source does not allow', () => {
  expect(() => fromJavaLiteral(raw`"\d"`)).toThrow(raw`write \\d`);
});

test('writes a literal that javac accepts', () => {
  expect(toJavaLiteral('\\d"é😀\n\r\t\x01\ud800')).toBe('"\\\\d\\"é😀\\n\\r\\t\\u0001\\ud800"');
});

test('reads back whatever it writes', () => {
  const unit = fc.oneof(fc.constantFrom('\\', '"', 'u', '0', '\n', '+'), fc.nat(0xffff).map(String.fromCharCode));
  const roundTrip = fc.property(fc.string({ unit }), (text) => fromJavaLiteral(toJavaLiteral(text)) === text);
  fc.assert(roundTrip, { seed: 1, numRuns: 1000 });
});

test('spells what a text box cannot hold as regex escapes', () => {
  expect(typeablePattern('a\r\n\ud800😀')).toBe('a\\r\n\\ud800😀');
});
