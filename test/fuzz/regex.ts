/** The command line of the regex fuzzer. It exits 1 if any case fails, and 2 if it cannot go on. */
import { Command, InvalidArgumentError } from 'commander';
import { jdk17Oracle } from '../jdk/jdk17.js';
import { Oracle } from '../jdk/oracle.js';
import { CONFIGURATIONS } from '../jdk/run-case.js';
import { positive, wholeNumber } from './arguments.js';
import { Campaign, type Settings } from './campaign.js';
import { FAMILIES } from './generators/index.js';
import { jdkJudge } from './jdk-judge.js';
import { jdk17Judge } from './jdk17-judge.js';
import { prefixJudge } from './prefix-judge.js';

function someOf(known: object): (text: string) => string[] {
  return (text) => {
    const names = text.split(',');
    if (names.every((name) => Object.hasOwn(known, name))) return names;
    throw new InvalidArgumentError(`Expected some of ${Object.keys(known).join(',')}.`);
  };
}

const settings = new Command('npm run fuzz --')
  .description('Compares Pattern and Matcher with a live JDK 25 on generated cases.')
  .option('--seed <n>', 'the same seed gives the same cases', wholeNumber, Date.now() % 1e9)
  .option('--cases <n>', 'a case is a pattern, flags, an input and calls', positive, 100_000)
  .option('--configurations <list>', 'how to run our engine', someOf(CONFIGURATIONS), Object.keys(CONFIGURATIONS))
  .option('--families <list>', 'which generators to use', someOf(FAMILIES), Object.keys(FAMILIES))
  .option('--reuse <n>', 'give each pattern n times the inputs, and so compile less', positive, 1)
  .option('--reports <n>', 'how many failures to shrink and print', wholeNumber, 20)
  .option('--prefixes', 'with no JDK, check searches in prefixes of a text against the whole text')
  .option('--jdk17', "compare wordBoundary: 'jdk17' with a live JDK 17, on patterns with \\b or \\B")
  .option('--scanner', 'fuzz Scanner instead, which has options of its own')
  .option('--sets', 'fuzz PatternSet instead, which has options of its own')
  .parse()
  .opts<Settings & { prefixes?: boolean; jdk17?: boolean }>();

async function againstJdk(): Promise<boolean> {
  const oracle = settings.jdk17 ? jdk17Oracle() : new Oracle(new URL('../jdk/RegexOracle.java', import.meta.url));
  try {
    return await new Campaign((settings.jdk17 ? jdk17Judge : jdkJudge)(oracle), settings).run();
  } finally {
    oracle.close();
  }
}

try {
  const passed = await (settings.prefixes ? new Campaign(prefixJudge, settings).run() : againstJdk());
  process.exitCode = passed ? 0 : 1;
} catch (error) {
  console.error(String(error));
  process.exitCode = 2;
}
