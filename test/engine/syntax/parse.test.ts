/** The tree's shape and the parser's limits. The syntax itself is held to the JDK's answers in test/jdk/. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { limitValue } from '../../../engine/base/limits.js';
import { LimitExceededError, Pattern, PatternSyntaxException } from '../../../engine/index.js';
import { ALL_FLAGS, CANON_EQ, CASE_INSENSITIVE, COMMENTS, UNICODE_CASE } from '../../../engine/syntax/flags.js';
import { parsePattern } from '../../../engine/syntax/parse.js';
import { words } from '../../fuzz/generators/pieces.js';

const FRAGMENTS = [
  ...words`( ( ) ) ) [ [^ ] ] { } {2} {1,} {0,2147483647} , 0 1 a b k x ? * + | ^ $ . - & && # < > = ! : \ \Q \E`,
  ...words`(?: (?> (?= (?<= (?<! (?<a> \k<a> \1 (?x) (?iu) (?c) \p \pL \P{Lu} \p<javaDigit> \x{ \u \N{ \b{g} \c \d \R \X`,
  ...[' ', '\n', '\0', '\xe9', '\u0323', '\u{10400}', '\ud801', '\udc00'],
];
const sources = fc.oneof(
  { weight: 4, arbitrary: fc.string({ unit: fc.constantFrom(...FRAGMENTS), maxLength: 8 }) },
  { weight: 1, arbitrary: fc.string({ unit: 'binary' }) },
);
const flagSets = fc.oneof(fc.constant(0), fc.nat(ALL_FLAGS));

function childrenOf(node) {
  return node.items ?? node.alternatives ?? (node.body ? [node.body] : []);
}

/** The text of each leaf. */
function leavesOf(source, flags = 0) {
  const leaves = (node) => (childrenOf(node).length > 0 ? childrenOf(node).flatMap(leaves) : [node]);
  return leaves(parsePattern(source, flags).root).map(({ start, end }) => source.slice(start, end));
}

function expectNested(node, from, to) {
  expect(from <= node.start && node.start <= node.end && node.end <= to).toBe(true);
  for (const child of childrenOf(node)) expectNested(child, node.start, node.end);
}

function limitPassedBy(source, flags = 0) {
  try {
    parsePattern(source, flags);
    return null;
  } catch (error) {
    if (error instanceof LimitExceededError) return error.limit;
    throw error;
  }
}

test('any string compiles, to nodes whose spans nest, or is refused by one of the two errors', () => {
  let compiled = 0;
  const property = fc.property(sources, flagSets, (source, flags) => {
    let pattern: Pattern;
    try {
      pattern = Pattern.compile(source, flags);
    } catch (error) {
      if (error instanceof PatternSyntaxException || error instanceof LimitExceededError) return;
      throw error;
    }
    compiled++;
    expectNested(pattern.compiled.tree.root, 0, source.length);
    expect(pattern.explain().groups).toHaveLength(pattern.matcher('').groupCount());
  });
  fc.assert(property, { seed: 1, numRuns: 10_000 });
  expect(compiled).toBeGreaterThan(3000);
});

test('a quoted string matches itself', () => {
  const property = fc.property(sources, fc.constantFrom(0, COMMENTS), (text, flags) => {
    expect(Pattern.compile(Pattern.quote(text), flags).matcher(text).matches()).toBe(true);
  });
  fc.assert(property, { seed: 2, numRuns: 2000 });
});

test('a class holds the union of its ranges, however many and in whatever order', () => {
  const ranges = fc.array(fc.tuple(fc.nat(1000), fc.nat(6)), { minLength: 1, maxLength: 150, size: 'max' });
  const property = fc.property(ranges, (pairs) => {
    const escaped = (code) => `\\x{${code.toString(16)}}`;
    const items = pairs.map(([first, more]) => escaped(first) + (more > 0 ? `-${escaped(first + more)}` : ''));
    const members = new Set(pairs.flatMap(([first, more]) => Array.from({ length: more + 1 }, (_, i) => first + i)));
    const { set } = parsePattern(`[${items.join('')}]`, 0).root;
    expect([...set]).toEqual([...members].sort((a, b) => a - b));
    expect(set.bounds.every((bound, i) => i === 0 || bound > set.bounds[i - 1])).toBe(true);
  });
  fc.assert(property, { seed: 3, numRuns: 300 });
});

describe('spans point into the pattern as written', () => {
  test('past supplementary characters', () => {
    expect(leavesOf('\u{10400}a\\d[b]cd+')).toEqual(['\u{10400}a', '\\d', '[b]', 'c', 'd']);
  });

  test('past quotations', () => {
    expect(leavesOf('\\Q1.*\\E\\d.')).toEqual(['1.*\\E', '\\d', '.']);
  });

  test('past comments', () => {
    expect(leavesOf(' a b # c\n \\d', COMMENTS)).toEqual(['a b', '\\d']);
  });

  test('past what CANON_EQ rewrites', () => {
    const { items } = parsePattern('e\u0301\\d', CANON_EQ).root;
    expect(items.flatMap(({ start, end }) => [start, end])).toEqual([0, 2, 2, 4]);
  });
});

test('a tree keeps nothing of the buffer that the next parse reuses', () => {
  for (const flags of [0, Pattern.LITERAL]) {
    const tree = parsePattern('kopi', flags);
    parsePattern('milo', flags);
    expect(String.fromCodePoint(...tree.root.codePoints)).toBe('kopi');
  }
});

describe('limits', () => {
  const depth = limitValue('nestingDepth');
  const length = limitValue('patternLength');

  test('on length', () => {
    expect(limitPassedBy('a'.repeat(length))).toBeNull();
    expect(limitPassedBy('a'.repeat(length + 1))).toBe('patternLength');
  });

  test.each([
    ['(', ')'],
    ['(?:', ')*'],
    ['(?<=', ')'],
    ['[', ']'],
  ])('on nesting %s%s', (open, close) => {
    expect(limitPassedBy(`${open.repeat(depth)}a${close.repeat(depth)}`)).toBeNull();
    expect(limitPassedBy(open.repeat(depth + 1))).toBe('nestingDepth');
  });

  test('on chained intersections, which nest', () => {
    expect(limitPassedBy(`[${'a&&'.repeat(100_000)}a]`)).toBe('nestingDepth');
  });

  test.each(['a|', '(a)', '(?i)', '[a]', 'a{2}'])('leave %s free to repeat side by side', (piece) => {
    expect(limitPassedBy(piece.repeat(100_000))).toBeNull();
  });

  test('on the work that classes take', () => {
    const different = (members) => Array.from({ length: 100_000 }, (_, i) => `[${members}${i}]`).join('');
    expect(limitPassedBy(different('\\pL'))).toBe('programSize');
    expect(limitPassedBy(`[a${'&&[a]&'.repeat(100_000)}]`)).toBe('programSize');
    expect(limitPassedBy(different('a-\uffff'), CASE_INSENSITIVE | UNICODE_CASE)).toBe('programSize');
  });

  test('on the spellings of a character under CANON_EQ', () => {
    expect(limitPassedBy('q\u0301\u0323\u031b\u0345\u0338\u093c\u0f71\u0f72\u0dca', CANON_EQ)).toBe('patternLength');
    expect(limitPassedBy(`q${'\u0301'.repeat(13)}`, CANON_EQ)).toBe('combiningMarks');
  });
});
