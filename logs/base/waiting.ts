/** Ways to wait for more than one thing. None leaves a listener on a promise that stays pending, so none leaks. */

/** Whether the promise settles in time. */
export function settlesWithin(promise: Promise<unknown>, milliseconds: number): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, milliseconds, false);
    const settled = () => {
      clearTimeout(timer);
      resolve(true);
    };
    promise.then(settled, settled);
  });
}

/** What the promise gives, or undefined as soon as the signal aborts. */
export function untilAborted<Value>(promise: Promise<Value>, signal: AbortSignal): Promise<Value | undefined> {
  return new Promise((resolve, reject) => {
    const onAbort = () => resolve(undefined);
    if (signal.aborted) onAbort();
    signal.addEventListener('abort', onAbort);
    promise.then(resolve, reject).finally(() => signal.removeEventListener('abort', onAbort));
  });
}

/** Lets one task sleep until another has changed something. The sleeper checks its condition again on waking. */
export class Wakeup {
  private readonly sleepers: (() => void)[] = [];

  next(): Promise<void> {
    return new Promise((resolve) => this.sleepers.push(resolve));
  }

  notify(): void {
    for (const wake of this.sleepers.splice(0)) wake();
  }
}

/** The items of all the generators, as they come. */
export async function* interleave<Item>(generators: readonly AsyncGenerator<Item>[]): AsyncGenerator<Item> {
  const ready: [AsyncGenerator<Item>, Promise<IteratorResult<Item>>][] = [];
  const arrival = new Wakeup();
  const ask = (generator: AsyncGenerator<Item>): void => {
    const next = generator.next();
    const settled = () => {
      ready.push([generator, next]);
      arrival.notify();
    };
    next.then(settled, settled);
  };
  try {
    generators.forEach(ask);
    for (let running = generators.length; running > 0; ) {
      if (ready.length === 0) await arrival.next();
      const [[generator, next]] = ready.splice(0, 1);
      const { done, value } = await next;
      if (done) running--;
      else {
        yield value;
        ask(generator);
      }
    }
  } finally {
    await Promise.all(generators.map((generator) => generator.return(undefined)));
  }
}
