/** `npm run fuzz -- --sets`: compares sets with their members one by one. It exits 1 if they ever differ. */
import { isDeepStrictEqual } from 'node:util';
import { Command } from 'commander';
import { LimitExceededError } from '../../../engine/index.js';
import { positive, wholeNumber } from '../arguments.js';
import { Random } from '../random.js';
import { Trial } from './compare.js';

const TEXTS_PER_SET = 50;
const MOST_REPORTS = 5;
const SECONDS_BETWEEN_PROGRESS = 10;

const { seed, texts } = new Command('npm run fuzz -- --sets')
  .description('Compares PatternSet with its members one by one, on generated patterns and texts.')
  .option('--seed <n>', 'the same seed gives the same cases', wholeNumber, Date.now() % 1e9)
  .option('--texts <n>', 'each is searched by matching, first and findAll', positive, 100_000)
  .parse()
  .opts<{ seed: number; texts: number }>();

const random = new Random(seed);
const counts = {
  sets: 0,
  texts: 0,
  'members found': 0,
  'members not found': 0,
  'texts over a limit': 0,
  differences: 0,
};

function report(trial: Trial, text: string, expected: object, actual: unknown): void {
  if (++counts.differences > MOST_REPORTS) return;
  console.log(JSON.stringify({ ...trial.description, text, expected, actual }));
}

let progressAt = 0;

function showProgress(): void {
  const seconds = Math.floor(process.uptime());
  if (seconds < progressAt + SECONDS_BETWEEN_PROGRESS) return;
  progressAt = seconds;
  console.log(`${seconds} s: ${counts.texts} of ${texts} texts, ${counts.differences} differences`);
}

console.log(`Seed ${seed}`);
while (counts.texts < texts) {
  const trial = new Trial(random);
  counts.sets++;
  for (let i = 0, previous = ''; i < TEXTS_PER_SET && counts.texts < texts; i++) {
    showProgress();
    const text = trial.text();
    const expected = trial.expected(text);
    if (expected === null) {
      counts['texts over a limit']++;
      break;
    }
    counts.texts++;
    counts['members found'] += expected.matching.length;
    counts['members not found'] += trial.description.members.length - expected.matching.length;
    try {
      const actual = trial.actual(text, previous);
      if (!isDeepStrictEqual(actual, expected)) report(trial, text, expected, actual);
    } catch (error) {
      if (error instanceof LimitExceededError && trial.exceedsLimitAlone(text)) {
        counts['texts over a limit']++;
        break;
      }
      report(trial, text, expected, (error as Error).stack);
    }
    previous = text;
  }
}

for (const [what, count] of Object.entries(counts)) console.log(`${String(count).padStart(10)}  ${what}`);
process.exitCode = counts.differences === 0 ? 0 : 1;
