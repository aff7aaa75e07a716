/** An error about one of many patterns has to say which. It keeps its class, and all that it says for a pattern alone. */

export function withPlace(error: unknown, place: string): unknown {
  if (!(error instanceof Error)) return error;
  const { message, stack } = error;
  error.message = `${place}: ${message}`;
  error.stack = stack?.replace(message, () => error.message);
  return error;
}

export function inMember(error: unknown, index: number): unknown {
  if (error instanceof Error) Object.assign(error, { patternIndex: index });
  return withPlace(error, `Pattern ${index} of the set`);
}
