/** What of two lists of answers must be equal. The fuzzer and the recorded tests allow the same exceptions, and no others. */
import type { Answers, Case } from './case.js';
import { withoutLeaks } from './leaks.js';

/** The last answer of a case in which the JDK itself broke, as `\b{g}` can by reading past the end of the text. */
export const JDK_FAULT = 'JDK fault';

/** The name of the error that an answer reports, if it reports one. */
export function thrown(answer: unknown): string | null {
  return Array.isArray(answer) && answer[0] === 'throws' ? answer[1] : null;
}

/** An answer of ours that reports an error which the library does not throw on purpose. */
export function crashIn(answers: Answers): unknown {
  return answers.find((answer) => !/Exception$|^LimitExceededError$/.test(thrown(answer) ?? 'Exception'));
}

export function comparable(
  tried: Case,
  expected: Answers,
  actual: Answers,
  leaksMayDiffer: boolean,
): [Answers, Answers] {
  const length = expected.at(-1) === JDK_FAULT ? expected.length - 1 : undefined;
  const [theirs, ours] = [expected.slice(0, length), actual.slice(0, length)];
  if (!leaksMayDiffer || theirs.length !== ours.length) return [theirs, ours];
  return [withoutLeaks(tried, theirs), withoutLeaks(tried, ours)];
}
