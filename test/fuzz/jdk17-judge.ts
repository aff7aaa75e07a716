/** Holds `wordBoundary: 'jdk17'` against a live JDK 17, on the generated cases whose patterns have `\b` or `\B`. */
import { type Case, FLAGS, withJdk17Boundaries } from '../jdk/case.js';
import { SEARCH_CALLS } from '../jdk/jdk17.js';
import type { Oracle } from '../jdk/oracle.js';
import type { Judge } from './campaign.js';
import { jdkJudge } from './jdk-judge.js';

const HAS_WORD_BOUNDARY = /(?<!\\)(?:\\\\)*\\(?:B|b(?!\{g))/;

/** The constructs in which JDK 17 differs from 25 whatever `\b` means. docs/compatibility.md lists them. */
function differsOtherwise([pattern, flags]: Case): boolean {
  const hasCanonicalClass = (flags & FLAGS.c || /\(\?[a-zA-Z]*c/.test(pattern)) && /\[|\\[pP]/.test(pattern);
  const foldsBackReference = (flags & FLAGS.i || /\(\?[a-zA-Z]*i/.test(pattern)) && /\\[1-9k]/.test(pattern);
  return hasCanonicalClass || foldsBackReference || /Is(?:Emoji|Extended_Pictographic)|\\$/i.test(pattern);
}

/** Grapheme clusters differ only around a virama, which joins consonants since Unicode 15.1. */
function splitsConjunct([pattern, , input, calls]: Case): boolean {
  return /\\X|\\b\{g/.test(pattern) && `${input}${calls}`.includes('\u094d');
}

export function jdk17Judge(oracle: Oracle): Judge<string> {
  const judge = jdkJudge(oracle);
  return {
    ...judge,
    select: (cases) =>
      HAS_WORD_BOUNDARY.test(cases[0][0]) && !differsOtherwise(cases[0])
        ? cases.filter((one) => !splitsConjunct(one)).map(searchesOf)
        : [],
    fault: (tried, ...rest) => judge.fault(withJdk17Boundaries(tried), ...rest),
  };
}

function searchesOf([pattern, flags, input, calls]: Case): Case {
  const searches = calls.filter(([name]) => SEARCH_CALLS.has(name));
  return [pattern, flags, input, [...searches, ['reset'], ['findsWithEnds', 30]]];
}
