/** Java's exceptions, under Java's names and in Java's hierarchy, and the one error that is ours. */

/** A method was given an argument that it cannot accept. */
export class IllegalArgumentException extends Error {
  override name = 'IllegalArgumentException';
}

/** A pattern is not valid. The description and the index are those that JDK 25 gives. */
export class PatternSyntaxException extends IllegalArgumentException {
  override name = 'PatternSyntaxException';
  /** Which member it is about, if a `PatternSet` threw it. */
  declare readonly patternIndex?: number;
  private readonly description: string;
  private readonly pattern: string;
  private readonly index: number;

  constructor(description: string, pattern: string, index: number) {
    super(describeSyntaxError(description, pattern, index));
    this.description = description;
    this.pattern = pattern;
    this.index = index;
  }

  /** What is wrong, such as `Unclosed group`. */
  getDescription(): string {
    return this.description;
  }

  /** The pattern that was rejected. */
  getPattern(): string {
    return this.pattern;
  }

  /** Roughly where in the pattern the error lies, or -1 if that is not known. */
  getIndex(): number {
    return this.index;
  }

  /** The description and index, the pattern, and a caret under the error, each on a line. The same as `message`. */
  getMessage(): string {
    return this.message;
  }
}

function describeSyntaxError(description: string, pattern: string, index: number): string {
  if (index < 0) return `${description}\n${pattern}`;
  const lines = `${description} near index ${index}\n${pattern}`;
  if (index >= pattern.length) return lines;
  // Tabs are kept, so that the caret stays under its character.
  const pieces = pattern.slice(0, index).split('\t');
  return `${lines}\n${pieces.map((piece) => ' '.repeat(piece.length)).join('\t')}^`;
}

/** A matcher was changed while `results()` or a replacer function was using it. */
export class ConcurrentModificationException extends Error {
  override name = 'ConcurrentModificationException';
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
  /** Which member it is about, if a `PatternSet` threw it about one. */
  declare readonly patternIndex?: number;

  constructor(limit: string, value: number, advice: string) {
    super(`Limit exceeded: ${limit} is ${value}. ${advice}`);
    this.limit = limit;
    this.value = value;
  }
}
