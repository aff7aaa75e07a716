import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { recordedOutput, TWINS } from './twins.js';

test.each(Object.entries(TWINS))('examples/%s.ts prints what %s prints on JDK 25', (example) => {
  const printed = execFileSync(process.execPath, ['--import', 'tsx', `examples/${example}.ts`], { encoding: 'utf8' });
  expect(printed).toBe(readFileSync(recordedOutput(example), 'utf8'));
});
