/** Each limit, in a process of its own whose heap, data segment and time are capped. */
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

const LIBRARY = new URL('../../dist/index.js', import.meta.url).href;
const DATA_LIMIT_KB = 2_500_000;

function inCappedProcess(expression) {
  const script = `import { Pattern, PatternSet, Scanner } from '${LIBRARY}';
    try { console.log(${expression}); } catch (error) { console.log(error.name, error.limit, error.message); }`;
  const node = [process.execPath, '--max-old-space-size=512', '--input-type=module', '-e', script];
  const [command, ...rest] =
    process.platform === 'linux' ? ['sh', '-c', `ulimit -d ${DATA_LIMIT_KB}; exec "$@"`, 'sh', ...node] : node;
  const { stdout, stderr, status } = spawnSync(command, rest, { encoding: 'utf8', timeout: 100_000 });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return stdout.trim();
}

test.each([
  ['patternLength', `Pattern.compile('a'.repeat(2 ** 23 + 1))`],
  ['patternParts', `Pattern.compile('a?'.repeat(2 ** 22))`],
  ['nestingDepth', `Pattern.compile('('.repeat(100000) + ')'.repeat(100000))`],
  ['programSize', `Pattern.compile('a'.repeat(2 ** 23))`],
  ['combiningMarks', `Pattern.compile('a' + '\\u0301'.repeat(13), Pattern.CANON_EQ)`],
  [
    // 10,001 rules of 25 parts, each of which spells 16 strings: 400 too many, and far within the other limits on a set.
    'setFactors',
    `PatternSet.compile(Array.from({ length: 10_001 }, (_, rule) =>
      Array.from({ length: 25 }, (_, part) => '(a|b|c|d)(e|f|g|h)' + (25 * rule + part).toString(36)).join('.*')))`,
  ],
  [
    'backtrackMemory',
    `Pattern.compile('(?:()()()()()()(a|a))*\\\\1', 0, { maxSteps: Infinity }).matcher('a'.repeat(1e7)).matches()`,
  ],
  [
    'memoMemory',
    // The DFA would say that there is no match, and needs no table for that.
    `Pattern.compile('(?:a|bc){1,1000000}d', 0, { maxSteps: Infinity, tier: 'interpreter' })
      .matcher('d' + 'a'.repeat(2e6)).find()`,
  ],
  ['maxSteps', `Pattern.compile('(a*)*\\\\1b').matcher('a'.repeat(5000) + '!b').matches()`],
  ['maxBuffer', `new Scanner((function* () { for (;;) yield 'a'.repeat(65536); })()).next()`],
])('%s is refused by name', (limit, expression) => {
  expect(inCappedProcess(expression)).toMatch(
    new RegExp(`^LimitExceededError ${limit} Limit exceeded: ${limit} is \\d+`),
  );
});

test.each([
  ['late in a long text', `'(a+)+\\\\1$'`, `'b '.repeat(1e7) + 'a'.repeat(60) + '!'`],
  [
    'of many starts beside a long list',
    `'(a+)+\\\\1b' + '|cup|pot'.repeat(5000)`,
    `('a'.repeat(17) + ' ').repeat(5000) + 'b'`,
  ],
  ['beside a list of words', `'(a*)*\\\\1b' + '|cup|pot'.repeat(200)`, `'a'.repeat(1e6) + '!b'`],
])(
  'the interpreter does not let a runaway %s spend the billions of steps that the text has earned',
  (_, source, text) => {
    const refusal = inCappedProcess(`Pattern.compile(${source}, 0, { tier: 'interpreter' }).matcher(${text}).find()`);
    expect(Number(refusal.match(/maxSteps is (\d+)/)[1])).toBeLessThan(250_000_000);
  },
);

test.each(['interpreter', 'compiled'])('a quoted string of 50 MB matches on the %s tier', (tier) => {
  const pattern = String.raw`Pattern.compile('"(?:[^"\\\\]|\\\\.)*"', 0, { tier: '${tier}' })`;
  const text = String.raw`'"' + 'abc\\"defgh'.repeat(5e6) + '"'`;
  expect(inCappedProcess(`[...${pattern}.matcher(${text}).results()].map((match) => match.end()).join()`)).toBe(
    '50000002',
  );
});

test.each(['interpreter', 'compiled'])('the deepest nesting allowed runs on the %s tier', (tier) => {
  const source = `'(?:a|'.repeat(249) + 'b' + ')+'.repeat(249) + '$'`;
  expect(
    inCappedProcess(`Pattern.compile(${source}, 0, { tier: '${tier}' }).matcher('ab'.repeat(20) + '!').find()`),
  ).toBe('false');
});
