/** Gives a test file modules of its own, in a process that it shares, and leaves no mock behind for the next. */
import { afterAll, vi } from 'vitest';

vi.resetModules();
afterAll(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  vi.unstubAllEnvs();
  vi.useRealTimers();
});
