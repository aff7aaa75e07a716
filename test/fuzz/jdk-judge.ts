/** Holds our answers against a live JDK's. All that is not compared in full is counted by name. */
import { type Answers, type Case, printable } from '../jdk/case.js';
import { comparable, crashIn, JDK_FAULT, thrown } from '../jdk/comparable.js';
import { type Oracle, skipReason } from '../jdk/oracle.js';
import { type Configuration, forcesMemo, runCase } from '../jdk/run-case.js';
import type { Count, Fault, Judge } from './campaign.js';

/** For a case that the JDK did not finish, and so has not shown to be short. */
const UNVETTED_STEPS = 3_000_000;

function brokeOff(line: string): boolean {
  return line.endsWith(`"${JDK_FAULT}"]`);
}

function clipped(answer: unknown): string {
  // A syntax error's full message only repeats its description and index.
  const text = printable(thrown(answer) ? (answer as unknown[]).slice(0, 4) : answer);
  return text.length > 200 ? `${text.slice(0, 200)}...` : text;
}

function firstDifference(expected: Answers, actual: Answers): number {
  return expected.findIndex((answer, index) => JSON.stringify(answer) !== JSON.stringify(actual[index]));
}

function describe([, , , calls]: Case, expected: Answers, actual: Answers): Fault | null {
  const index = firstDifference(expected, actual);
  if (index < 0) return null;
  let [theirs, ours] = [expected[index], actual[index]];
  let where = index === 0 ? 'compile' : `call ${index}, ${calls[index - 1][0]}`;
  let kind = index === 0 ? 'compile' : 'answer';
  if (thrown(theirs) || thrown(ours)) {
    kind += `: ${thrown(ours) ?? 'no error'} for ${thrown(theirs) ?? 'no error'}`;
  } else if (index > 0) {
    if (calls[index - 1][0].startsWith('finds')) {
      const item = firstDifference(theirs as Answers, ours as Answers);
      [theirs, ours] = [(theirs as Answers)[item], (ours as Answers)[item]];
      where += `, item ${item}`;
    }
    if (Array.isArray(theirs) && typeof theirs[0] === 'boolean') kind = '[hitEnd, requireEnd]';
  }
  const onlyMessage = thrown(theirs) && clipped(theirs) === clipped(ours);
  const show = onlyMessage ? printable : clipped;
  return { kind, call: calls[index - 1]?.[0], details: `${where}: JDK ${show(theirs)}, ours ${show(ours)}` };
}

export function jdkJudge(oracle: Oracle): Judge<string> {
  return {
    consult: (cases) => oracle.ask(cases),

    admit(_tried: Case, line: string, count: Count): boolean {
      const reason = skipReason(line);
      if (reason !== null) count(`skipped: ${reason}`);
      else if (brokeOff(line)) count('compared: up to a call in which the JDK breaks');
      else if (line.startsWith('[["throws"')) count('compared: pattern rejected');
      else count(/.\[\d+,\d+/.test(line.slice(1)) ? 'compared: with a match' : 'compared: other');
      // Where the JDK overflows, we must not crash. A runaway with a backreference would cost us seconds as well.
      return reason !== 'runaway';
    },

    fault(tried: Case, line: string, configuration: Configuration, count: Count): Fault | null {
      const actual = runCase(
        tried,
        configuration,
        brokeOff(line) || skipReason(line) ? UNVETTED_STEPS : undefined,
        (backEnd) => count(`on ${configuration}, had a search answered by: ${backEnd}`),
      );
      if (JSON.stringify(actual) === line) return null;
      const crash = crashIn(actual);
      if (crash) return { kind: 'crash', details: clipped(crash) };
      if (skipReason(line) !== null) return null;
      const expected: Answers = JSON.parse(line);
      const exact = describe(tried, ...comparable(tried, expected, actual, false));
      if (exact === null || !forcesMemo(configuration)) return exact;
      const fault = describe(tried, ...comparable(tried, expected, actual, true));
      if (fault === null) count(`differed only in a capture that can leak, on ${configuration}`);
      return fault;
    },
  };
}
