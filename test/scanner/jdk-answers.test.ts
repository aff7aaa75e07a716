import { describe, expect, test } from 'vitest';
import { AsyncScanner, Scanner } from '../../scanner/index.js';
import { runScript, runScriptAsync, type Script } from '../fuzz/scanner/run-script.js';
import { printable } from '../jdk/case.js';
import { readRecords } from './records.js';

describe.each(['written', 'generated'])('the JDK’s answers to the %s scripts', (name) => {
  const records = readRecords<Script, unknown[]>(name);

  test.each(['interpreter', 'compiled'] as const)('come from a whole string on the %s tier', (tier) => {
    for (const [[input, calls], answers] of records) {
      expect(runScript(new Scanner(input), calls, { tier }), printable([input, calls])).toEqual(answers);
    }
  });

  test('come from an AsyncScanner that gets one unit at a time', async () => {
    for (const [[input, calls], answers] of records) {
      const scanner = new AsyncScanner(input.split(''));
      expect(await runScriptAsync(scanner, calls), printable([input, calls])).toEqual(answers);
    }
  });
});

test.each([Scanner, AsyncScanner])('$name has every public method of java.util.Scanner', ({ prototype }) => {
  const [[, names]] = readRecords<unknown, string[]>('methods');
  expect(names).toContain('findWithinHorizon');
  expect(names.filter((name) => typeof Reflect.get(prototype, name) !== 'function')).toEqual([]);
});
