/**
 * A record's fields are those that a Matcher finds in its text alone, wherever the record lies and however the work is
 * divided. The patterns and texts are the fuzzer's, on which Matcher is checked against the JDK. Workers need dist/.
 */
import { expect, test } from 'vitest';
import { Pattern } from '../../../index.js';
import { someCases } from '../../fuzz/generators/index.js';
import { Random } from '../../fuzz/random.js';
import { collected, cutUp, file } from '../run-in-process.js';

const { extract } = await import(new URL('../../../dist/logs.js', import.meta.url).href);

/** For a longer run: SEEDS=3000 npx vitest run independence */
const SEEDS = Number(process.env.SEEDS ?? 40);
const LINES = 900;
/** Most lines are one of these, so that few match, and ASCII lies between the others in short runs and long. */
const FILLERS = ['', '~', '~~~~ ~~~~', '~'.repeat(70), '~§~', '~'.repeat(2100)];

function fieldsOf(pattern, line: string): object | null {
  const matcher = pattern.matcher(line);
  if (!matcher.find()) return null;
  const numbered = Array.from({ length: matcher.groupCount() }, (_, index) => [index + 1, index + 1]);
  const groups = [[...pattern.namedGroups()], numbered, [[0, 0]]].find(({ length }) => length > 0);
  // UTF-8 has no half characters: the middle of a surrogate pair counts as its end.
  const whole = (index: number) => index + Number(/[\udc00-\udfff]/.test(line[index] ?? ''));
  const textOf = (group: number) =>
    matcher.start(group) < 0 ? null : line.slice(whole(matcher.start(group)), whole(matcher.end(group)));
  return Object.fromEntries(groups.map(([name, group]) => [name, textOf(group)]));
}

async function expectIndependence(random: Random, source: string, flags: number, texts: string[], withJobs: boolean) {
  const pattern = Pattern.compile(source, flags);
  const fillers = FILLERS.slice(0, random.between(2, FILLERS.length));
  const pick = () =>
    random.chance(0.15) ? random.pick(texts) : random.pick(random.chance(0.9) ? fillers.slice(0, 4) : fillers);
  const lines = ['~~~~', ...random.list(LINES, LINES, pick)];
  const answers = new Map([...new Set(lines)].map((line) => [line, fieldsOf(pattern, line)]));
  const expected = lines.flatMap((line) => answers.get(line) ?? []).map((fields) => `${JSON.stringify(fields)}\n`);

  const lineEnd = random.pick(['\n', '\r\n', '\r']);
  const log = Buffer.from(lines.join(lineEnd) + lineEnd);
  const path = file('lines.log', log);
  const chunks = () =>
    cutUp(
      log,
      random.list(3, 3, () => random.between(20, log.length >> 3)),
    );
  const cuts = [0, ...random.list(2, 2, () => random.below(log.length)).sort((a, b) => a - b), log.length];
  const divisions = {
    whole: [[path]],
    blocks: [[chunks()]],
    ranges: cuts.slice(1).map((end, index) => [path, { byteRange: { start: cuts[index], end } }]),
    ...(withJobs && { jobs: [[chunks(), { jobs: 2 }]] }),
  };
  for (const [name, parts] of Object.entries(divisions)) {
    let [output, unmatched] = ['', 0];
    for (const [input, options] of parts) {
      const { text, summary } = await collected((common) => extract(source, input, { flags, ...options, ...common }));
      output += text;
      unmatched += summary.unmatched;
    }
    const normalized = output.replace(/[^\n]+/g, (row) => JSON.stringify(JSON.parse(row)));
    expect([normalized === expected.join(''), unmatched], `${source} by ${name}`).toEqual([
      true,
      lines.length - expected.length,
    ]);
  }
}

test('a lookbehind whose length wraps around', async () => {
  // JDK 25 finds nothing in this line alone, and a match when the line starts further into a text.
  expect(Pattern.compile('(?<=\\w+(?:ing)? )x').matcher('a x').find()).toBe(false);
  await expectIndependence(new Random(1), '(?<=\\w+(?:ing)? )x', 0, ['a x', 'é a x', 'a long x'], true);
});

test('generated patterns', { timeout: 3000 * SEEDS }, async () => {
  let tried = 0;
  for (let seed = 1; seed <= SEEDS; seed++) {
    const random = new Random(seed);
    const cases = someCases(random, ['constructs', 'control', 'edges', 'fast']);
    const [[source, flags]] = cases;
    const texts = cases.map(([, , input]) => input.toWellFormed().replace(/[\r\n]/g, ''));
    try {
      // One that does not compile has no answer, and one that is slow on a line would make the test slow.
      const bounded = Pattern.compile(source, flags, { maxSteps: 100_000 });
      for (const text of [...texts, ...FILLERS]) bounded.matcher(text).find();
    } catch {
      continue;
    }
    await expectIndependence(random, source, flags, texts, tried++ % 8 === 0);
  }
  expect(tried).toBeGreaterThan(SEEDS / 2);
});

test.each([1, 2, 3])('records of several lines, seed %i', async (seed) => {
  const random = new Random(seed);
  const lineOf = () => random.pick(['', ' at é', '\tat 😀 #', ` ${'x'.repeat(random.below(300))}`]);
  const bodies = random.list(200, 200, () => ['head', ...random.list(0, 5, lineOf), ' end'].join('\n'));
  const expected = bodies.map((body, id) => `${JSON.stringify({ id: String(id), body })}\n`).join('');
  const text = bodies.map((body, id) => `#${id} ${body}\n`).join('');
  const log = Buffer.from(text.replaceAll('\n', ['\n', '\r\n', '\r'][seed % 3]));
  const path = file('traces.log', log);
  let blocks = 0;
  const run = async (input, options = {}) => {
    const given = { recordStart: '^#', onProgress: () => blocks++, ...options };
    return (await collected((common) => extract('^#(?<id>\\d+) (?<body>.*)', input, { ...given, ...common }))).text;
  };

  for (const jobs of [1, 2]) {
    blocks = 0;
    expect(await run(cutUp(log, [random.between(50, 900)]), { jobs })).toBe(expected);
    expect(blocks).toBeGreaterThan(10);
  }
  const cuts = [0, ...random.list(20, 20, () => random.below(log.length)).sort((a, b) => a - b), log.length];
  let joined = '';
  for (const [index, end] of cuts.slice(1).entries())
    joined += await run(path, { byteRange: { start: cuts[index], end } });
  expect(joined).toBe(expected);
});
