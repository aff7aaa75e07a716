/**
 * Holds `Pattern` against a live JDK 25 on all of Unicode, and exits with 1 on any difference.
 *
 *   npm run unicode:verify -- [--record] [--exhaustive] [part of a check's name ...]
 *
 * --record rewrites the digests of the JDK's answers that the tests hold the tables against.
 * --exhaustive is far slower. It tries every cased character on every code point, where the default tries a sample, and
 * gives the interpreter every spelling of a class, where the default gives it one.
 */
import { parseArgs } from 'node:util';
import { Pattern, PatternSyntaxException } from '../../index.js';
import { type Check, digest } from './checks/check.js';
import { allChecks } from './checks/index.js';
import { updateRecord } from './checks/record.js';
import { type Answer, askFacts, askMatches } from './java.js';

type Tier = 'interpreter' | 'compiled';

const MOST_DIFFERENCES_SHOWN = 5;
const LONG_TEXT = 1_000_000;

function findAll(source: string, text: string, tier: Tier): Answer {
  try {
    const matcher = Pattern.compile(source, 0, { tier, maxSteps: Number.POSITIVE_INFINITY }).matcher(text);
    const offsets: number[] = [];
    while (matcher.find()) offsets.push(matcher.start(), matcher.end());
    return offsets;
  } catch (error) {
    if (error instanceof PatternSyntaxException) return null;
    throw error;
  }
}

function describeDifference(ours: Answer, theirs: Answer, text: string): string | null {
  if (ours === null || theirs === null)
    return ours === theirs ? null : `only ${ours ? 'the JDK rejects' : 'we reject'} it`;
  let i = 0;
  while (i < ours.length && ours[i] === theirs[i]) i++;
  if (i === ours.length && i === theirs.length) return null;
  const [ourMatch, theirMatch] = [ours, theirs].map((offsets) => offsets.slice(i & ~1, (i & ~1) + 2));
  const offset = Math.min(ours[i] ?? text.length, theirs[i] ?? text.length);
  const units = Buffer.from(text.slice(offset, offset + 4), 'utf16le').swap16();
  return `we find [${ourMatch}], the JDK [${theirMatch}]; the units from ${offset} are ${units.toString('hex')}`;
}

function run(check: Check, exhaustive: boolean): { differences: number; jdkDigest: string } {
  const sheets = check.sheets();
  const jdk = askMatches(sheets);
  const counts = { accepted: 0, rejected: 0, interpreter: 0, compiled: 0, matches: 0, differences: 0 };
  function* compareAll(): Generator<Answer> {
    for (const { text, patterns } of sheets) {
      const answersSeen = new Set<string>();
      for (const pattern of patterns) {
        const theirs = jdk.next().value;
        if (theirs === undefined) throw new Error(`The JDK gave no answer for ${pattern}`);
        counts[theirs === null ? 'rejected' : 'accepted']++;
        counts.matches += (theirs?.length ?? 0) / 2;
        const tiers: Tier[] = check.interpreterOnly ? [] : ['compiled'];
        const answer = digest([theirs]);
        if (check.interpreterOnly || exhaustive || text.length < LONG_TEXT || !answersSeen.has(answer))
          tiers.push('interpreter');
        answersSeen.add(answer);
        for (const tier of tiers) {
          if (theirs !== null) counts[tier]++;
          const difference = describeDifference(findAll(pattern, text, tier), theirs, text);
          if (difference !== null && ++counts.differences <= MOST_DIFFERENCES_SHOWN) {
            console.log(`  ${pattern.slice(0, 80)} (${tier}): ${difference}`);
          }
        }
        yield theirs;
      }
    }
  }
  const jdkDigest = digest(compareAll());
  const figures = Object.entries(counts).map(([what, count]) => `${what} ${count}`);
  console.log(`${check.name}: ${figures.join(', ')}`);
  return { differences: counts.differences, jdkDigest };
}

const { values, positionals } = parseArgs({
  options: { record: { type: 'boolean' }, exhaustive: { type: 'boolean', default: false } },
  allowPositionals: true,
});
const facts = askFacts();
const checks = allChecks(facts, values.exhaustive).filter(
  ({ name }) => positionals.length === 0 || positionals.some((part) => name.includes(part)),
);
if (checks.length === 0) throw new Error(`No check has ${positionals.join(' or ')} in its name.`);
for (const check of checks) {
  const { differences, jdkDigest } = run(check, values.exhaustive);
  if (differences > 0) process.exitCode = 1;
  if (values.record && 'fromTables' in check) updateRecord(facts, { [check.name]: jdkDigest });
}
console.log(process.exitCode ? 'There are differences.' : `No difference in ${checks.length} checks.`);
