/** Vitest fails a worker that leaves its messages unread for a minute, as a run of synchronous tests can on a busy machine. */
import { setImmediate } from 'node:timers/promises';
import { afterEach } from 'vitest';

afterEach(() => setImmediate());
