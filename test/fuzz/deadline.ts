/** Keeps a fault that loops for ever, in JavaScript or WebAssembly, from taking the fuzzer with it. */
import { createContext, Script } from 'node:vm';

const context = createContext({ work: () => {} });
const script = new Script('work()');

/** Whether the work finished. If not, it was cut off at an arbitrary point, and the engine's state is not to be trusted. */
export function finishes(work: () => void): boolean {
  context.work = work;
  try {
    script.runInContext(context, { timeout: 60_000 });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return false;
    throw error;
  }
}
