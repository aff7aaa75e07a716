/** That the filter rules members out. The fuzzer and pattern-set.test.ts show that it never rules out too many. */
import { expect, test } from 'vitest';
import { PatternSet } from '../../../engine/index.js';
import { Filter } from '../../../engine/set/filter.js';
import { parsePattern } from '../../../engine/syntax/parse.js';
import { Random } from '../../fuzz/random.js';

function candidatesAmong(patterns, memory) {
  const filter = new Filter(patterns.length, (index) => parsePattern(patterns[index], 0).root, memory);
  return (text) => [...filter.candidates.subarray(0, filter.select(text, 0, text.length))];
}

const SHAPES = ['[A-Z]{30}', '[a-z]{30}', '[a-z]{15}[A-Z]{15}'];

test.each([
  ['(?:GET|PUT) /api/.*\\.json', 'PUT /api/a.json', ['PUT /api/a.xml', 'POST /api/a.json']],
  ['(?:iPhone|Windows Phone).*Bot/|Crawler/', 'iPhone Bot/', ['iPhone', 'Bot/']],
  ['(?i)refused', 'REFused', ['refuse']],
  ['Refused', 'Refused', ['refused']],
  ['; {0,2}Acer[ _]', ';  Acer_', ['; Acer-', 'Acer ']],
  ['^(?:talk|teli)', 'teli', [' talk']],
  ['\\bcat\\b', 'a cat', ['concat', 'cats']],
  ['done$', 'done\r\n', ['done.']],
  ['(?<=token=)\\w+', 'token=a', ['taken=a']],
  ['ошибка', 'ошибка', ['улыбка']],
  ['\\b[A-Z]{2}\\d{4}\\b', 'AB1234', ['AB123', 'AB12345', 'ab1234']],
  ['\\d+(?:\\.\\d+){3}', '10.20.30.40', ['10.20.30', '1.2.3.x']],
])('%s is a candidate for %j, but not for %j', (pattern, match, misses) => {
  const candidates = candidatesAmong([pattern, ...SHAPES]);
  expect([match, ...misses].map(candidates)).toEqual([[0], ...misses.map(() => [])]);
});

test('rules are told apart by whichever part differs', () => {
  const rule = (n) => `org\\.example\\.service\\.orders\\.Handler${n} failed to process the request (\\d+)`;
  const candidates = candidatesAmong(Array.from({ length: 2000 }, (_, n) => rule(n + 1000)));
  expect(candidates('org.example.service.orders.Handler1234 failed to process the request 7')).toEqual([234]);
});

test('rules that share their only literal are told apart by their shapes', () => {
  const candidates = candidatesAmong(Array.from({ length: 30 }, (_, n) => `request id=[a-z]{${n + 1}}[A-Z]`));
  expect(candidates('request id=abcdeF')).toEqual([4]);
});

test('a filter that builds states as fast as it reads lets all through for a while, and then tries again', () => {
  const candidates = candidatesAmong(['first rule', 'second rule', 'third rule'], 2000);
  const counts = Array.from({ length: 2000 }, () => candidates('the second rule, not the first').length);
  expect(counts.slice(counts.indexOf(3))).toContain(1);
  expect(counts).toContain(3);
});

test('a scan is given up within a chunk where thousands of factors are alive at once', () => {
  const random = new Random(1);
  const classes = ['\\w', '[a-y]', '[b-z]', '[^c\\W]', '[^d\\W]', '[^e\\W]'];
  const patterns = Array.from({ length: 200 }, () => `${random.text(classes, 24, 24)}=`);
  const filter = new Filter(patterns.length, (index) => parsePattern(patterns[index], 0).root, 2 ** 20);
  const text = random.text([...'abcdefghijklmnopqrstuvwxyz'], 4096, 4096);
  expect(filter.select(text, 0, text.length)).toBe(patterns.length);
  expect(Math.max(...filter.dfas.map(({ bytes }) => bytes))).toBeLessThan(2 ** 24);
});

const compiledIn = (set) => set.members.members.flatMap((member, index) => (typeof member === 'string' ? [] : [index]));

const NUMBERED = Array.from({ length: 100 }, (_, n) => `event ${n} took (\\d+) ms`);

test('only candidates are compiled', () => {
  const set = PatternSet.compile(NUMBERED);
  expect([set.matching('event 42 took 7 ms'), compiledIn(set)]).toEqual([[42], [42]]);
});

test('findAll reads no further than it has to', () => {
  const set = PatternSet.compile(NUMBERED);
  const matches = set.findAll(`event 1 took 7 ms${'\n'.repeat(20_000)}event 2 took 8 ms`);
  expect([matches.next().value.index, compiledIn(set)]).toEqual([1, [1]]);
  expect([matches.next().value.index, matches.next().done]).toEqual([2, true]);
});

test('first does without a scan while the leading members of a list of loose shapes take the texts', () => {
  const rules = Array.from({ length: 200 }, (_, n) =>
    n < 10 ? `#{${n + 5}}` : `[a-z]{${n % 14}}\\W[a-z]{${n % 15}}\\w`,
  );
  const set = PatternSet.compile(rules);
  const text = `${'a'.repeat(20)} ${'b'.repeat(20)}`;
  const indices = () => new Set(Array.from({ length: 100 }, () => set.first(text).index));
  expect(indices()).toEqual(new Set([10]));
  const scans = set.search.filter.hits.round;
  expect([indices(), set.search.filter.hits.round]).toEqual([new Set([10]), scans]);
  // Only 196 has no letter before the gap and one after it.
  expect(set.first('-bb').index).toBe(196);
});
