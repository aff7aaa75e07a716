import { expect, test, vi } from 'vitest';
import {
  CACHE_SHARE,
  CACHE_SIZE,
  LONGEST_ROW,
  StateCache,
  sharedStateCache,
} from '../../../../engine/backends/automaton/state-cache.js';
import { Pattern } from '../../../../engine/index.js';
import { Random } from '../../../fuzz/random.js';
import { answered, answering } from '../../search/answered.js';

/** One step may add a few rows before anyone looks. */
const SLACK = 64 * 1024;
const EXPONENTIAL = '[ab]*a[ab]{20}';

/** The most bytes that the shared cache holds while `work` runs. */
function peakBytes(work) {
  const cache = sharedStateCache();
  const { allocate } = StateCache.prototype;
  let peak = 0;
  cache.clear();
  cache.allocate = (...args) => {
    const first = allocate.apply(cache, args);
    peak = Math.max(peak, cache.bytes);
    return first;
  };
  try {
    work();
  } finally {
    Reflect.deleteProperty(cache, 'allocate');
  }
  return peak;
}

test('cells are handed out once, zeroed, and never those that stand for a missing table', () => {
  const cache = new StateCache();
  const tenant = { evict: vi.fn() };
  cache.admit(tenant, 100);
  const [first, second] = [cache.allocate(10, 0), cache.allocate(10, 0)];
  expect([first, second]).toEqual([LONGEST_ROW, LONGEST_ROW + 10]);
  cache.cells.fill(7, first, second + 10);
  cache.clear();
  expect(tenant.evict).toHaveBeenCalledOnce();
  expect(cache.bytes).toBe(0);
  expect(cache.allocate(20, 0)).toBe(first);
  expect(cache.cells.subarray(0, first + 20).every((cell) => cell === 0)).toBe(true);
});

test('a pattern with exponentially many states keeps to its share, gives up once, and gets the answer', () => {
  const text = `${new Random(1).text([...'ab'], 300_000, 300_000)}a${'b'.repeat(25)}`;
  const pattern = Pattern.compile(EXPONENTIAL, 0, { tier: 'automaton' });
  const matcher = pattern.matcher(text);
  const peak = peakBytes(() => expect(matcher.find() && [matcher.start(), matcher.end()]).toEqual([0, 300_021]));
  expect(peak).toBeGreaterThan(CACHE_SHARE / 2);
  expect(peak).toBeLessThan(CACHE_SHARE + SLACK);
  expect(pattern.compiled.strategy.handOvers).toBe(1);
});

test('a pattern that has thrashed is not given to the automaton again at once', () => {
  const pattern = Pattern.compile(EXPONENTIAL, 0, { cacheSize: 20_000 });
  const random = new Random(2);
  for (let i = 0; i < 300; i++) {
    const text = random.text([...'ab'], 200, 200);
    expect(pattern.matcher(text).matches()).toBe(text.at(-21) === 'a');
  }
  expect(answered(pattern).automaton).toBeLessThan(5);
  expect(pattern.compiled.strategy.handOvers).toBeLessThan(5);
});

test('a scan that fills its share slowly goes on with an empty one', () => {
  const pattern = Pattern.compile('x[ab]*a[ab]{6}y', 0, { tier: 'automaton', cacheSize: 4000 });
  const random = new Random(3);
  const text = `x${random.list(30, 30, () => random.text([...'ab'], 7, 7).repeat(200)).join('')}abbbbbby`;
  expect(peakBytes(() => expect(pattern.matcher(text).matches()).toBe(true))).toBeGreaterThan(3 * 4000);
  expect(pattern.compiled.strategy.handOvers).toBe(0);
});

test('ten thousand live patterns keep to the size of the cache together, and still answer', () => {
  const patterns = Array.from({ length: 10_000 }, (_, i) => Pattern.compile(`id${i}=\\d+`, 0, { tier: 'automaton' }));
  const clear = vi.spyOn(sharedStateCache(), 'clear');
  const finds = (pattern, i) => pattern.matcher(`an id${i}=42`).replaceAll('-') === 'an -';
  expect(peakBytes(() => expect(patterns.every(finds)).toBe(true))).toBeLessThan(CACHE_SIZE);
  expect(clear.mock.calls.length).toBeGreaterThan(1);
  expect(patterns.slice(0, 100).every(finds)).toBe(true);
});

test('a pattern that others keep crowding out of the cache goes back to backtracking', () => {
  const pattern = Pattern.compile('\\d+\\.\\d+ [a-z]+');
  const call = () => expect(pattern.matcher('10.4 ms').matches()).toBe(true);
  for (let i = 0; i < 500; i++) call();
  expect(answering(pattern, call)).toEqual(['automaton']);
  for (let i = 0; i < 5; i++) {
    sharedStateCache().clear();
    call();
  }
  expect(answering(pattern, call)).toEqual(['interpreter']);
});

test('a cache that fills with characters, and needs no new state, is emptied too', () => {
  const pattern = Pattern.compile('[^,]*', 0, { tier: 'automaton', cacheSize: 10_000 });
  const onePerPage = String.fromCharCode(...Array.from({ length: 80 }, (_, i) => 0x4e00 + 256 * i));
  const lastPage = onePerPage.at(-1).repeat(1000);
  for (const text of ['a'.repeat(1000), onePerPage]) expect(pattern.matcher(text).matches()).toBe(true);
  const classOf = vi.spyOn(pattern.compiled.strategy.automatonBackend().automaton.alphabet, 'classOf');
  expect(pattern.matcher(lastPage).matches()).toBe(true);
  expect(classOf.mock.calls.length).toBeLessThan(10);
});

test('the classes of supplementary characters count towards the size of the cache', () => {
  const pattern = Pattern.compile('.*', 0, { tier: 'automaton' });
  const text = String.fromCodePoint(...Array.from({ length: 500 }, (_, i) => 0x20000 + i));
  expect(peakBytes(() => expect(pattern.matcher(text).matches()).toBe(true))).toBeGreaterThan(500 * 40);
});
