import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { recordedOutput, TWINS } from './twins.js';

test.each(Object.entries(TWINS))('examples/%s.ts prints what %s prints on JDK 25', async (example) => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  await import(`../../examples/${example}.ts`);
  expect(log.mock.calls.map(([line]) => `${line}\n`).join('')).toBe(readFileSync(recordedOutput(example), 'utf8'));
});
