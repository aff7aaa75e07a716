/** Replays JDK 25's recorded answers on every configuration of the engine. It needs no JDK. */
import { isDeepStrictEqual } from 'node:util';
import { describe, expect, test } from 'vitest';
import { asSource } from './case.js';
import { WRITTEN } from './cases/index.js';
import { comparable, crashIn } from './comparable.js';
import { readFixture } from './fixtures.js';
import { CONFIGURATIONS, type Configuration, forcesMemo, runCase } from './run-case.js';

test.each(Object.keys(WRITTEN))('every case in %s is recorded', (name) => {
  const recorded = readFixture(name).map(([one]) => one);
  expect(recorded, 'Run `npm run record`').toEqual(WRITTEN[name]);
});

describe.each([...Object.keys(WRITTEN), 'generated'])('%s', (name) => {
  const recordings = readFixture(name);

  test.each(Object.keys(CONFIGURATIONS) as Configuration[])("give the JDK's answers on %s", (configuration) => {
    for (const [recorded, expected] of recordings) {
      const actual = runCase(recorded, configuration);
      const [theirs, ours] = comparable(recorded, expected, actual, forcesMemo(configuration));
      // `expect` costs more than most cases do, so it is called only to report.
      if (isDeepStrictEqual(ours, theirs) && crashIn(actual) === undefined) continue;
      expect.soft(ours, asSource(recorded)).toEqual(theirs);
      expect.soft(crashIn(actual), asSource(recorded)).toBeUndefined();
    }
  });
});

// A back end that declined everything would pass the tests above on the interpreter's answers.
test.each([
  ['compiled', 'compiled'],
  ['handover', 'compiled'],
  ['automaton', 'automaton'],
  ['thrashing', 'automaton'],
  ['warm', 'automaton'],
] as const)('on %s, the %s back end answers in most recorded cases of matching', (configuration, backEnd) => {
  const recordings = readFixture('matching');
  const answering: string[] = [];
  for (const [recorded] of recordings) runCase(recorded, configuration, undefined, (name) => answering.push(name));
  expect(answering.filter((name) => name === backEnd).length).toBeGreaterThan(recordings.length / 2);
});
