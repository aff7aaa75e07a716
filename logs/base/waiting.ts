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

/** The items of all the generators, as they come. */
export async function* interleave<Item>(generators: readonly AsyncGenerator<Item>[]): AsyncGenerator<Item> {
  const ready: [AsyncGenerator<Item>, Promise<IteratorResult<Item>>][] = [];
  let wake = () => {};
  const ask = (generator: AsyncGenerator<Item>): void => {
    const next = generator.next();
    const settled = () => {
      ready.push([generator, next]);
      wake();
    };
    next.then(settled, settled);
  };
  try {
    generators.forEach(ask);
    for (let running = generators.length; running > 0; ) {
      if (ready.length === 0) await new Promise<void>((resolve) => (wake = resolve));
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
