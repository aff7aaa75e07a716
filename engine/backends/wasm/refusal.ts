/** Hosts refuse WebAssembly in many ways, and the answer is another back end. A stack overflow is not a refusal. */

/** V8 and JavaScriptCore throw a `RangeError`, as they do for a lack of memory, and Firefox an error of its own. */
function isStackOverflow(error: unknown): boolean {
  const { name, message } = Object(error);
  return name === 'InternalError' || (name === 'RangeError' && String(message).includes('call stack'));
}

/** Returns null if the host has no such thing, forbids it, or has no memory for it. */
export function ifOffered<T>(make: () => T): T | null {
  try {
    return make();
  } catch (error) {
    if (isStackOverflow(error)) throw error;
    return null;
  }
}

/** Returns null only if the host has no memory for it. Anything else, such as an invalid module, is a fault of ours. */
export function ifAffordable<T>(make: () => T): T | null {
  try {
    return make();
  } catch (error) {
    if (isStackOverflow(error) || Object(error).name !== 'RangeError') throw error;
    return null;
  }
}
