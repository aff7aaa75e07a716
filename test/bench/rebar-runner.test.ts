import { expect, test } from 'vitest';
import { parseBenchmark } from '../../bench/rebar/klv.js';
import { samplesOf } from '../../bench/rebar/samples.js';

const item = (key, value) => [`${key}:${Buffer.byteLength(value)}:`, value, '\n'].map((part) => Buffer.from(part));
const klv = (...items) => Buffer.concat(items.flatMap(([key, value]) => item(key, value)));
const HOUR = String(3600e9);

async function counts(settings) {
  const items = Object.entries({ name: 'test', 'max-iters': '2', 'max-time': HOUR, ...settings });
  return (await samplesOf(parseBenchmark(klv(...items)))).map(({ count }) => count);
}

test.each([
  ['count', 'a*', 'baab', 4],
  ['count-spans', '[0-9]{2}|[a-z]', '12a!!34', 5],
  ['count-spans', '[я😀]', 'я 😀', 3],
  ['count-captures', '([0-9])([0-9])|([a-z])', '12a34', 8],
  ['grep', 'a\\z', 'aa\r\nb\na', 2],
  ['grep', '^$', 'a\n\n', 1],
  ['grep-captures', '(a)|(b)(c)?', 'ab\r\nbc\n', 7],
  ['compile', 'an', 'banana', 2],
])('%s of %s in %j', async (model, pattern, haystack, count) => {
  expect(await counts({ model, pattern, haystack })).toEqual([count, count]);
});

test.each([
  ['false', 'false', 0],
  ['true', 'false', 1],
  ['true', 'true', 2],
])('case-insensitive %s and unicode %s', async (caseInsensitive, unicode, count) => {
  const settings = { model: 'count', pattern: 'a|я', haystack: 'A Я', 'case-insensitive': caseInsensitive, unicode };
  expect(await counts(settings)).toEqual([count, count]);
});

test('the first limit that is reached ends the run, and warming up gives no samples', async () => {
  const settings = { model: 'count', pattern: 'a', haystack: 'a', 'max-warmup-iters': '9', 'max-warmup-time': HOUR };
  expect(await counts({ ...settings, 'max-iters': '3' })).toHaveLength(3);
  expect(await counts({ ...settings, 'max-iters': '0' })).toHaveLength(0);
  expect(await counts({ ...settings, 'max-time': '0' })).toHaveLength(1);
});

test('a value is as many bytes as its length says, whatever they are', () => {
  const haystack = '\ufeffé:1:\nmodel:4:grep\n';
  const benchmark = parseBenchmark(klv(['model', 'count'], ['haystack', haystack], ['new-key', Buffer.of(0xff)]));
  expect(benchmark).toMatchObject({ model: 'count', haystack });
});

test.each([
  ['', 'names no model'],
  ['model', 'Expected KEY:LENGTH:VALUE at byte 0'],
  ['name:1:a\nmodel:x:count\n', 'Expected KEY:LENGTH:VALUE at byte 9'],
  ['model:9:count\n', 'not 9 bytes'],
  ['model:5:count', 'not 5 bytes and then a line feed'],
  ['model:5:count\nunicode:3:yes\n', 'true or false'],
  ['model:5:count\nmax-time:2:3s\n', 'whole number'],
  ['model:5:count\nhaystack:1:\xff\n', 'haystack is not UTF-8'],
  ['model:5:count\n', 'one pattern, not 0'],
  ['model:5:count\npattern:1:a\npattern:1:b\n', 'one pattern, not 2'],
  ['model:11:regex-redux\n', 'regex-redux is not supported'],
  ['model:5:count\npattern:1:(\n', 'Unclosed group'],
])('%j is refused', async (input, message) => {
  await expect(async () => samplesOf(parseBenchmark(Buffer.from(input, 'latin1')))).rejects.toThrow(message);
});
