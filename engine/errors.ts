/** Java's exceptions, under Java's names and in Java's hierarchy, and the one error that is ours. */

/** A method was given an argument that it cannot accept. */
export class IllegalArgumentException extends Error {
  override name = 'IllegalArgumentException';
}

/** A method was called at a time when it cannot answer, such as `group()` before a match. */
export class IllegalStateException extends Error {
  override name = 'IllegalStateException';
}

/** A group number or text index is out of range. */
export class IndexOutOfBoundsException extends Error {
  override name = 'IndexOutOfBoundsException';
}

/** A required argument was `null` or `undefined`. */
export class NullPointerException extends Error {
  override name = 'NullPointerException';
}

/** A stated limit was passed. The message names the limit, its value and the option that raises it, if one does. */
export class LimitExceededError extends Error {
  override name = 'LimitExceededError';
  /** The limit's name, such as `maxSteps`. */
  readonly limit: string;
  /** The limit's value when it was passed. */
  readonly value: number;

  constructor(limit: string, value: number, advice: string) {
    super(`Limit exceeded: ${limit} is ${value}. ${advice}`);
    this.limit = limit;
    this.value = value;
  }
}
